package org.rastrum.internal.ground.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.kernel.Twins;

/** What a task needs from whoever runs it: kernels and working memory. One thread at a time uses a worker. */
public final class Worker {
    private static final int PADDING = 16;
    /** The compiler must see every alias at a call, but the processor mispredicts each change from one to another. */
    private static final int CALLS_PER_ALIAS = 256;

    private static final int SCRAMBLE = 0x9E37_79B9;
    private static final int CALLS = PADDING;
    private static final int KEPT = PADDING + 1;

    private final KernelMode mode;
    private @Nullable Object[] scratch = new Object[0];

    /** Two numbers between two cache lines of padding: workers lie side by side, and each writes its own often. */
    private final int[] padded = new int[2 * PADDING + 2];

    public Worker(KernelMode mode) {
        this.mode = mode;
    }

    public KernelMode mode() {
        return mode;
    }

    public <K> K kernels(Twins<K> twins) {
        // A slow count, scrambled so that no call site falls into step with the choice.
        return twins.select(mode, (padded[CALLS]++ / CALLS_PER_ALIAS * SCRAMBLE) >>> 16);
    }

    /**
     * Takes the sum of words that were read only to bring them into the cache. Java has no prefetch instruction, and
     * the compiler drops a load whose value goes nowhere.
     */
    public void keep(int readAhead) {
        padded[KEPT] = readAhead;
    }

    /** Returns this worker's memory for {@code key}, made on first use. It is thrown away after a task has failed. */
    public <T> T scratch(Scratch<T> key) {
        Object held = key.slot < scratch.length ? scratch[key.slot] : null;
        return held != null ? key.type.cast(held) : create(key);
    }

    private <T> T create(Scratch<T> key) {
        T made = key.factory.apply(this);
        scratch = Arrays.copyOf(scratch, Math.max(scratch.length, key.slot + 1));
        scratch[key.slot] = made;
        return made;
    }

    void dropScratch() {
        Arrays.fill(scratch, null);
    }
}
