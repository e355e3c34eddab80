package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/** Threads, kernels, clips and flushes never change a visible pixel. */
class SamePixelsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final int WIDTH = 203;
    private static final int HEIGHT = 171;

    @Test
    void sixteenThreadsNeverSkipATile() {
        try (Renderer renderer =
                Renderer.builder().threads(16).kernels(Kernels.SCALAR).build()) {
            for (int frame = 0; frame < 25 * ROUNDS; frame++) {
                Consumer<Canvas> program = RandomShapes.program(frame, 60, false);
                Drawing many = Drawing.of(renderer, new Framebuffer(WIDTH, HEIGHT), program);
                assertThat(many.distanceTo(Drawing.of(WIDTH, HEIGHT, program))).isZero();
            }
        }
    }

    @Test
    void vectorKernelsGiveTheScalarPixels() {
        try (Renderer renderer = vectorRenderer()) {
            for (int seed = 0; seed < 30 * ROUNDS; seed++) {
                Consumer<Canvas> program = RandomShapes.program(seed, 20, seed % 3 == 0);
                Drawing vector = Drawing.of(renderer, new Framebuffer(WIDTH, HEIGHT), program);
                assertThat(vector.distanceTo(Drawing.of(WIDTH, HEIGHT, program)))
                        .as("seed %d", seed)
                        .isZero();
            }
        }
    }

    private static Renderer vectorRenderer() {
        try {
            return Renderer.builder().kernels(Kernels.VECTOR).build();
        } catch (UnsupportedOperationException e) {
            return abort(e.getMessage());
        }
    }

    @Test
    void clipsAndSmallerFramesOnlyHidePixels() {
        for (int seed = 0; seed < 40 * ROUNDS; seed++) {
            Consumer<Canvas> program = RandomShapes.program(seed, 20, false);
            Consumer<Canvas> clip = canvas -> canvas.clipRect(71, 67, 50, 90);
            Drawing whole = Drawing.of(WIDTH, HEIGHT, program);
            Drawing clipped = Drawing.of(WIDTH, HEIGHT, clip.andThen(program));
            Drawing small = Drawing.of(70, 50, program);
            int wrong = 0;
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                int x = i % WIDTH;
                int y = i / WIDTH;
                boolean inside = x >= 71 && x < 121 && y >= 67 && y < 157;
                wrong += clipped.at(x, y) == (inside ? whole.at(x, y) : 0) ? 0 : 1;
                wrong += x < 70 && y < 50 && small.at(x, y) != whole.at(x, y) ? 1 : 0;
            }
            assertThat(wrong).as("seed %d", seed).isZero();
        }
    }

    @Test
    void skippingHiddenShapesChangesNothing() {
        Framebuffer flushed = new Framebuffer(WIDTH, HEIGHT);
        Framebuffer batched = new Framebuffer(WIDTH, HEIGHT);
        try (Renderer renderer = Renderer.builder().kernels(Kernels.SCALAR).build()) {
            for (Framebuffer target : new Framebuffer[] {flushed, batched}) {
                try (RenderPass pass = renderer.begin(target)) {
                    for (int i = 0; i < 60; i++) {
                        RandomShapes.program(i, 1, false).accept(pass.canvas());
                        pass.canvas().setAntialias(Antialias.CONE);
                        pass.canvas().setColor(0xFF000000 | i * 7919);
                        pass.canvas().fillCircle(i * 37 % WIDTH, i * 53 % HEIGHT, i % 9 == 0 ? 90 : 5);
                        if (target == flushed) {
                            pass.flush();
                        }
                    }
                }
            }
        }
        assertThat(batched.pixels()).isEqualTo(flushed.pixels());
    }

    @Test
    void shapesKeepTheirOrderWithOtherCommands() {
        Framebuffer target = new Framebuffer(3, 1);
        try (Renderer renderer = Renderer.create();
                RenderPass pass = renderer.begin(target)) {
            pass.canvas().fillRect(0, 0, 3, 1);
            pass.setScissor(1, 0, 2, 1);
            pass.clear(0xFF00FF00);
            pass.canvas().setColor(0xFFFF0000);
            pass.canvas().plotPoint(2, 0);
        }
        assertThat(target.pixels()).containsExactly(0xFF000000, 0xFF00FF00, 0xFFFF0000);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void extremeNumbersNeverHangOrWriteOutside() {
        int[] pixels = new int[140 * 120];
        Arrays.fill(pixels, 7);
        Framebuffer target = Framebuffer.wrap(pixels, 140 * 10 + 10, 140, 100, 100);
        for (int seed = 0; seed < 100 * ROUNDS; seed++) {
            Drawing.on(target, RandomShapes.program(seed, 20, true));
        }
        for (int y = 10; y < 110; y++) {
            Arrays.fill(pixels, y * 140 + 10, y * 140 + 110, 7);
        }
        assertThat(pixels).containsOnly(7);
    }
}
