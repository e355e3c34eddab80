package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.internal.ground.kernel.VectorSupport;

/**
 * Random sequences of calls with extreme numbers. They end, write only inside the target, throw only at the call and
 * with a cause, and give the same pixels on any renderer. {@code -Dwild.sequences=N} runs more of them.
 */
class WildCallsTest {
    private static final int SEQUENCES = Integer.getInteger("wild.sequences", 150);
    private static final int CALLS = 40;
    private static final Duration HANG = Duration.ofMinutes(1);

    private static final int GUARD = 0x12345678;
    private static final int MARGIN = 70;

    @Test
    void onAnyNumberOfThreads() {
        compare(Renderer.builder().threads(1).kernels(Kernels.SCALAR).build(), SEQUENCES);
    }

    @Test
    void onVectorKernels() {
        assumeTrue(VectorSupport.obstacle().isEmpty());
        compare(Renderer.builder().threads(2).kernels(Kernels.VECTOR).build(), SEQUENCES / 3);
    }

    private static void compare(Renderer other, int sequences) {
        int drawnOn = 0;
        try (other) {
            for (int seed = 0; seed < sequences; seed++) {
                int[] expected = runToTheEnd(Draws.RENDERER, seed);
                assertArrayEquals(expected, runToTheEnd(other, seed), "seed " + seed);
                drawnOn += Arrays.stream(expected).distinct().limit(3).count() == 3 ? 1 : 0;
            }
        }
        assertThat(drawnOn).as("sequences that leave a picture").isGreaterThan(sequences / 2);
    }

    private static int[] runToTheEnd(Renderer renderer, int seed) {
        try {
            return assertTimeoutPreemptively(HANG, () -> run(renderer, seed));
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError("seed " + seed, e);
        }
    }

    /** Returns the target's pixels with the guard cells around them. */
    static int[] run(Renderer renderer, int seed) {
        WildValues any = new WildValues(seed);
        int width = any.random.nextInt(1, 140);
        int height = any.random.nextInt(1, 100);
        int stride = width + MARGIN;
        int offset = MARGIN * stride + MARGIN / 2;
        int[] cells = new int[stride * (height + 2 * MARGIN)];
        Arrays.fill(cells, GUARD);
        Framebuffer.Option[] options = Arrays.stream(Framebuffer.Option.values())
                .filter(option -> any.random.nextInt(3) == 0)
                .toArray(Framebuffer.Option[]::new);

        try (RenderPass pass = renderer.begin(Framebuffer.wrap(cells, offset, stride, width, height, options))) {
            pass.clear(0xFF808080);
            List<Runnable> calls = new ArrayList<>(new WildPassCalls(any, pass).all());
            if (seed % 2 == 0) {
                calls.addAll(new WildCanvasCalls(any, pass.canvas()).all());
            }
            for (int i = 0; i < CALLS; i++) {
                attempt(calls.get(any.random.nextInt(calls.size())));
                if (any.random.nextInt(10) == 0) {
                    pass.flush();
                }
            }
        }

        int[] outside = cells.clone();
        for (int y = 0; y < height; y++) {
            Arrays.fill(outside, offset + y * stride, offset + y * stride + width, GUARD);
        }
        assertThat(Arrays.stream(outside).filter(cell -> cell != GUARD).count())
                .as("guard cells written")
                .isZero();
        return cells;
    }

    private static void attempt(Runnable call) {
        try {
            call.run();
        } catch (IllegalArgumentException | IllegalStateException refusal) {
            // One that a library throws on our behalf would not name the caller's mistake.
            assertThat(refusal.getStackTrace()[0].getClassName())
                    .as("the source of %s", refusal)
                    .startsWith("org.rastrum.");
            assertThat(refusal.getMessage()).contains(" ");
        }
    }
}
