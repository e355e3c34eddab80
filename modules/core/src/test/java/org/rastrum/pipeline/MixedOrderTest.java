package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.rastrum.pipeline.Draws.draw;
import static org.rastrum.pipeline.Draws.render;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Connectivity;
import org.rastrum.Framebuffer;
import org.rastrum.Framebuffer.Option;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.internal.ground.kernel.VectorSupport;
import org.rastrum.paint.PorterDuff;
import org.rastrum.state.Blend;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Topology;

/** 2D shapes, 3D draws and clears in one pass take effect in the order given. */
class MixedOrderTest {
    private static final int WIDTH = 203;
    private static final int HEIGHT = 141;
    private static final int BLACK = 0xFF000000;
    private static final int WHITE = 0xFFFFFFFF;

    /** A plain painter, which does to two arrays what each command should do to the framebuffer. */
    private static final class Painter {
        final int[] colors = new int[WIDTH * HEIGHT];
        final double[] depths = new double[WIDTH * HEIGHT];
        private int left;
        private int top;
        private int right;
        private int bottom;

        Painter() {
            Arrays.fill(colors, BLACK);
            Arrays.fill(depths, 1);
        }

        /** Paints a box of whole pixels, often over whole tiles. Runs of 2D are long enough to hide each other. */
        void paintAny(RenderPass pass, Random random) {
            int kind = random.nextInt(5);
            for (int i = kind < 2 ? random.nextInt(1, 14) : 1; i > 0; i--) {
                left = Math.max(0, random.nextInt(-60, WIDTH));
                top = Math.max(0, random.nextInt(-60, HEIGHT));
                right = Math.min(WIDTH, left + random.nextInt(1, 160));
                bottom = Math.min(HEIGHT, top + random.nextInt(1, 160));
                int color = BLACK | random.nextInt();
                switch (kind) {
                    case 0, 1 -> shape(pass.canvas(), color, random.nextBoolean());
                    case 2, 3 -> quad(pass, color, random.nextInt(1, 64) / 64.0, kind == 2);
                    default -> clear(pass, color);
                }
            }
        }

        private void shape(Canvas canvas, int color, boolean xor) {
            canvas.setColor(color);
            canvas.setComposite(xor ? (source, destination) -> BLACK | (source ^ destination) : PorterDuff.SRC_OVER);
            canvas.fillRect(left, top, right - left, bottom - top);
            inBox(at -> colors[at] = BLACK | (xor ? color ^ colors[at] : color));
        }

        /** A draw that tests "less" is shaded late, and one that tests "greater" in order. */
        private void quad(RenderPass pass, int color, double depth, boolean less) {
            pass.setState(RenderState.DEFAULT.withDepthTest(less ? Compare.LESS : Compare.GREATER));
            draw(pass, Topology.TRIANGLE_STRIP, depth, color, left, bottom, right, bottom, left, top, right, top);
            inBox(at -> {
                if (less ? depth < depths[at] : depth > depths[at]) {
                    depths[at] = depth;
                    colors[at] = color;
                }
            });
        }

        private void clear(RenderPass pass, int color) {
            pass.setScissor(left, top, right - left, bottom - top);
            pass.clear(color);
            pass.resetScissor();
            inBox(at -> {
                depths[at] = 1;
                colors[at] = color;
            });
        }

        private void inBox(IntConsumer action) {
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    action.accept(y * WIDTH + x);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Option.class)
    void boxesOfEveryKindAgreeWithAPlainPainter(Option option) {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Painter painter = new Painter();
            Framebuffer target = render(Draws.RENDERER, new Framebuffer(WIDTH, HEIGHT, option), pass -> {
                pass.clear(BLACK);
                for (int i = 0; i < 20; i++) {
                    painter.paintAny(pass, random);
                }
            });
            assertArrayEquals(painter.colors, target.pixels(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(Option.class)
    void flushesThreadsAndKernelsDoNotShowOnSoftEdges(Option option) {
        Kernels kernels = VectorSupport.obstacle().isEmpty() ? Kernels.VECTOR : Kernels.SCALAR;
        try (Renderer other = Renderer.builder().threads(3).kernels(kernels).build()) {
            for (int seed = 0; seed < 6; seed++) {
                int[] expected = softScene(Draws.RENDERER, option, seed, true);
                assertArrayEquals(expected, softScene(other, option, seed, false), "seed " + seed);
            }
        }
    }

    private static int[] softScene(Renderer renderer, Option option, int seed, boolean flushEach) {
        Random random = new Random(seed);
        Framebuffer target = render(renderer, new Framebuffer(WIDTH, HEIGHT, option), pass -> {
            pass.canvas().setAntialias(Antialias.CONE);
            for (int i = 0; i < 30; i++) {
                drawSoft(pass, random);
                if (flushEach) {
                    pass.flush();
                }
            }
        });
        return target.pixels();
    }

    private static void drawSoft(RenderPass pass, Random random) {
        double[] xy = random.doubles(6, -20, WIDTH).toArray();
        int color = random.nextInt() | (random.nextBoolean() ? BLACK : 0);
        pass.canvas().setColor(color);
        switch (random.nextInt(4)) {
            case 0 -> pass.canvas().fillPolygon(xy);
            case 1 -> pass.canvas().fillCircle(xy[0], xy[1], Math.abs(xy[2]) / 2);
            default -> {
                pass.setState(color >>> 24 == 255 ? RenderState.DEFAULT : RenderState.DEFAULT.withBlend(Blend.ALPHA));
                draw(pass, Topology.TRIANGLES, random.nextDouble(), color, xy);
            }
        }
    }

    @Test
    void aShapeReplacesTheSamplesOfThePixelsThatItChangesAndNoOthers() {
        Framebuffer target = render(Draws.RENDERER, new Framebuffer(8, 2, Option.MULTISAMPLE), pass -> {
            pass.clear(BLACK);
            // Two quads meet in the middle of column 3, and between them a shape paints that column's top pixel.
            draw(pass, Topology.TRIANGLE_STRIP, 0.5, WHITE, 0, 2, 3.5, 2, 0, 0, 3.5, 0);
            pass.canvas().setColor(0xFFFF0000);
            pass.canvas().plotPoint(3, 0);
            draw(pass, Topology.TRIANGLE_STRIP, 0.5, WHITE, 3.5, 2, 8, 2, 3.5, 0, 8, 0);
        });
        assertThat(target.getPixel(3, 0)).isEqualTo(0xFFFF8080);
        assertThat(target.getPixel(3, 1)).isEqualTo(WHITE);
    }

    @Test
    void aFloodFillStopsAtAnEarlierDrawAndLiesUnderALaterOne() {
        Framebuffer target = render(4, 1, pass -> {
            pass.clear(BLACK);
            draw(pass, Topology.TRIANGLE_STRIP, 0.5, WHITE, 2, 1, 3, 1, 2, 0, 3, 0);
            pass.canvas().setColor(0xFFFF0000);
            pass.canvas().floodFill(0, 0, Connectivity.FOUR);
            draw(pass, Topology.TRIANGLE_STRIP, 0.5, 0xFF0000FF, 0, 1, 1, 1, 0, 0, 1, 0);
        });
        assertThat(target.pixels()).containsExactly(0xFF0000FF, 0xFFFF0000, WHITE, BLACK);
    }
}
