package org.rastrum.internal.ground.kernel;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;

/**
 * Drills the vector twin of one kernel set until the JIT compiler has compiled all of it. A kernel shows that by no
 * longer allocating: only C2 keeps vectors in registers.
 */
final class Training<K> {
    /** Few enough that one step of interpreted vector code stays near a millisecond. */
    private static final int CALLS_PER_STEP = 64;

    /**
     * C2 takes a method after 5,000 calls, and trusts a profile after 1,000. So only one call in four needs to do any
     * work, and an empty call costs next to nothing.
     */
    private static final int CALLS_PER_REAL_CALL = 4;

    /** Past C2's thresholds with room to spare. From here on a drill mostly waits for the compiler's queue. */
    private static final int CALLS_TO_QUEUE = 8_000;

    /** Stands in for the allocation check on a runtime that cannot count allocated bytes. */
    private static final int CALLS_WHEN_BLIND = 40_000;

    /** A kernel that still allocates after this many calls always will. */
    private static final int CALLS_TO_GIVE_UP = 2_000_000;

    private final Twins<K> twins;
    private final Queue<Progress<K>> cold = new ArrayDeque<>();

    Training(Twins<K> twins) {
        this.twins = twins;
        twins.drills(new Random(0)).forEach(drill -> cold.add(new Progress<>(drill)));
    }

    /** What one step found. */
    enum Outcome {
        DRILLING,
        WAITING,
        CHANGED_OVER,
        FAILED
    }

    /** Runs the next cold drill a few times. Taking them in turn keeps the compiler's queue full. */
    Outcome step() {
        Progress<K> next = cold.poll();
        if (next == null) {
            twins.changeOver();
            return Outcome.CHANGED_OVER;
        }
        long before = HotSpot.allocatedBytes();
        for (int i = 0; i < CALLS_PER_STEP; i++) {
            int length = i % CALLS_PER_REAL_CALL == 0 ? Drill.LENGTH : 0;
            next.drill.call().accept(twins.select(KernelMode.VECTOR, i), length);
        }
        next.calls += CALLS_PER_STEP;
        boolean compiled =
                before == HotSpot.UNKNOWN ? next.calls >= CALLS_WHEN_BLIND : HotSpot.allocatedBytes() == before;
        if (compiled) {
            return Outcome.DRILLING;
        }
        cold.add(next);
        if (next.calls >= CALLS_TO_GIVE_UP) {
            return Outcome.FAILED;
        }
        return next.calls < CALLS_TO_QUEUE ? Outcome.DRILLING : Outcome.WAITING;
    }

    String name() {
        return twins.type().getSimpleName();
    }

    private static final class Progress<K> {
        final Drill<K> drill;
        int calls;

        Progress(Drill<K> drill) {
            this.drill = drill;
        }
    }
}
