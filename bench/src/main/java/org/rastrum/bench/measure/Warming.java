package org.rastrum.bench.measure;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Consumer;
import org.rastrum.Kernels;
import org.rastrum.Renderer;
import org.rastrum.internal.ground.kernel.WarmUp;

/** Draws frames until they are worth timing. */
public final class Warming {
    private static final long SECOND = 1_000_000_000;

    /** A compiler that has finished no more than this in a second counts as idle. One method can take half of that. */
    private static final long IDLE_COMPILE_MILLIS = 40;

    private static final long MAX_SETTLING = 10 * SECOND;

    private Warming() {}

    /**
     * Draws until {@link Kernels#AUTO} runs the vector twin of every kernel set that the frame uses. The change-over
     * holds for the whole JVM.
     *
     * @return false if it has given up, because this JVM cannot run or does not compile them
     */
    public static boolean changeOver(Consumer<Renderer> frame) {
        // With one thread a renderer would drill only now and then, between frames.
        try (Renderer renderer = Renderer.builder().threads(2).build()) {
            Patience patience = new Patience();
            do {
                frame.accept(renderer);
            } while (renderer.activeKernels() != Kernels.VECTOR && patience.lasts());
            return renderer.activeKernels() == Kernels.VECTOR;
        }
    }

    /** As {@link #changeOver} if the kernels are not scalar, but fails where scalar ones would be timed instead. */
    public static void require(Kernels kernels, Consumer<Renderer> frame) {
        if (kernels != Kernels.SCALAR && !changeOver(frame)) {
            throw new IllegalStateException(
                    "no vector kernels to time: " + WarmUp.scalarReason().orElse("unknown"));
        }
    }

    /** Draws for at least the given time, and on until the JIT compiler is idle. */
    static void settle(Runnable frame, double seconds) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long earliest = System.nanoTime() + (long) (seconds * SECOND);
        boolean idle = seconds == 0;
        while (System.nanoTime() < earliest + (idle ? 0 : MAX_SETTLING)) {
            long before = compiler.getTotalCompilationTime();
            for (long end = System.nanoTime() + SECOND; System.nanoTime() < end; ) {
                frame.run();
            }
            idle = compiler.getTotalCompilationTime() - before <= IDLE_COMPILE_MILLIS;
        }
    }

    /** Lasts while kernels are being drilled, and for enough time and frames besides to start the drills. */
    static final class Patience {
        private long lastDrill = System.nanoTime();
        private int framesSince;

        /** Ask once after each frame. */
        boolean lasts() {
            if (WarmUp.isUnderWay()) {
                lastDrill = System.nanoTime();
                framesSince = 0;
            }
            return ++framesSince < 5 || System.nanoTime() - lastDrill < 2 * SECOND;
        }
    }
}
