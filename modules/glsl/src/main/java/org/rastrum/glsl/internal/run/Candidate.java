package org.rastrum.glsl.internal.run;

import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.kernel.WarmUp;

/** A formula that gets a kernel once it has run enough, and may use it once the JIT compiler has finished that. */
final class Candidate {
    /** A call costs about as much as this many lanes. */
    private static final int LANES_PER_CALL = 64;

    final Formula formula;

    /** The kernel, once it no longer allocates. */
    volatile @Nullable Kernel ready;

    /** Set if its compiled kernel still allocates. */
    volatile boolean failed;

    private @Nullable Kernel generated;

    /** The lanes that are left to run before it is worth a kernel. Races on it only change when that is. */
    private int untilHot;

    private volatile boolean requested;

    Candidate(Formula formula, int lanesUntilHot) {
        this.formula = formula;
        untilHot = lanesUntilHot;
    }

    /** Returns the kernel if it is ready, and otherwise counts the lanes that will do without. */
    @Nullable
    Kernel readyFor(int lanes) {
        Kernel kernel = ready;
        if (kernel == null && !requested) {
            untilHot -= lanes + LANES_PER_CALL;
            if (untilHot < 0) {
                request();
            }
        }
        return kernel;
    }

    /** Returns the kernel, however slow it may be as yet. */
    synchronized Kernel kernel() {
        if (generated == null) {
            generated = KernelWriter.generate(formula);
        }
        return generated;
    }

    private synchronized void request() {
        if (!requested) {
            requested = true;
            WarmUp.request(new KernelLesson(this));
        }
    }
}
