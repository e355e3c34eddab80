package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rastrum.pipeline.Draws.render;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Pixel;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Topology;

/** Topologies, instances, lines and points. */
class PrimitiveTest {
    private static final int SIZE = 128;

    private static int[] count(RenderState state, Topology topology, double... xy) {
        return render(SIZE, SIZE, pass -> {
                    pass.setState(state);
                    Draws.draw(pass, topology, 0.5, 1, xy);
                })
                .pixels();
    }

    private static int[] count(Topology topology, double... xy) {
        return count(Draws.COUNTING, topology, xy);
    }

    @Test
    void aMeshWithOtherIndicesSharesItsVerticesAndCanBeReordered() {
        Mesh points = Mesh.builder(Topology.POINTS, new float[6]).build();
        Mesh one = points.withIndices(0);
        points.update(Vertices.POSITION, new float[] {-0.5f, 0, 0, 0.5f, 0, 0});
        one.updateIndices(new int[] {1});
        Framebuffer target = new Framebuffer(2, 1);
        try (Renderer renderer = Renderer.builder().threads(1).build();
                RenderPass pass = renderer.begin(target)) {
            pass.draw(one, Shaders.transform(new Matrix4f()), Shaders.solid(-1));
        }
        assertThat(target.pixels()).containsExactly(0, -1);
        assertThatThrownBy(() -> one.updateIndices(new int[] {2})).hasMessageContaining("has 2 vertices");
        assertThatThrownBy(() -> one.updateIndices(new int[2])).hasMessageContaining("1 indices, not 2");
        assertThatThrownBy(() -> points.updateIndices(new int[2])).hasMessageContaining("no indices");
    }

    @Test
    void stripsFansAndLoopsEqualTheirLists() {
        RenderState culling = Draws.COUNTING.withCull(Cull.BACK);
        int[] square = count(culling, Topology.TRIANGLES, 10, 10, 10, 90, 90, 10, 90, 10, 10, 90, 90, 90);
        assertThat(Arrays.stream(square).sum()).isEqualTo(80 * 80);
        assertThat(count(culling, Topology.TRIANGLE_STRIP, 10, 10, 10, 90, 90, 10, 90, 90))
                .isEqualTo(square);
        assertThat(count(culling, Topology.TRIANGLE_FAN, 10, 10, 10, 90, 90, 90, 90, 10))
                .isEqualTo(square);
        assertThat(count(culling.withClockwiseFront(true), Topology.TRIANGLE_FAN, 10, 10, 10, 90, 90, 90))
                .containsOnly(0);

        int[] outline = count(Topology.LINES, 5.5, 5.5, 99.5, 20.5, 99.5, 20.5, 40.5, 90.5, 40.5, 90.5, 5.5, 5.5);
        assertThat(outline[20 * SIZE + 99]).as("a joint is lit once").isEqualTo(1);
        assertThat(count(Topology.LINE_LOOP, 5.5, 5.5, 99.5, 20.5, 40.5, 90.5)).isEqualTo(outline);
        assertThat(count(Topology.LINE_STRIP, 5.5, 5.5, 99.5, 20.5, 40.5, 90.5, 5.5, 5.5))
                .isEqualTo(outline);
        assertThat(count(Draws.COUNTING.withWireframe(true), Topology.TRIANGLES, 5.5, 5.5, 99.5, 20.5, 40.5, 90.5))
                .isEqualTo(outline);
    }

    @Test
    void instancesAreDrawnInOrderInsideTheViewport() {
        Mesh point = Mesh.builder(Topology.POINTS, new float[3]).build();
        VertexShader alongARow = VertexShader.of(1, vertices -> {
            vertices.project(new Matrix4f().translate((vertices.instance() % 8 + 0.5f) / 4 - 1, 0, 0));
            vertices.lanes().fill(vertices.instance(), vertices.varying(0));
        });
        Framebuffer target = render(12, 3, pass -> {
            pass.setViewport(2, 1, 8, 1);
            pass.setState(Draws.COUNTING.withBlend(Blend.REPLACE));
            pass.drawInstanced(point, 1000, alongARow, FragmentShader.perPixel(pixel -> (int) pixel.varying(0)));
        });
        assertThat(Arrays.copyOfRange(target.pixels(), 12, 24))
                .containsExactly(0, 0, 992, 993, 994, 995, 996, 997, 998, 999, 0, 0);
    }

    /** Tells whether a segment meets a pixel's open diamond and ends outside it, by clipping it to the four sides. */
    private static boolean exitsDiamond(double[] line, int x, int y) {
        double enter = 0;
        double exit = Double.POSITIVE_INFINITY;
        for (int side = 0; side < 4; side++) {
            int signX = side % 2 == 0 ? 1 : -1;
            int signY = side < 2 ? 1 : -1;
            double room = 0.5 - signX * (line[0] - x - 0.5) - signY * (line[1] - y - 0.5);
            double speed = signX * (line[2] - line[0]) + signY * (line[3] - line[1]);
            enter = speed < 0 ? Math.max(enter, room / speed) : enter;
            exit = speed > 0 ? Math.min(exit, room / speed) : speed == 0 && room < 0 ? -1 : exit;
        }
        return enter < exit && exit <= 1;
    }

    @Test
    void linesFollowTheDiamondExitRule() {
        Random random = new Random(4);
        for (int i = 0; i < 150; i++) {
            double reach = i % 2 == 0 ? 3 : 150;
            double[] line = new double[4];
            for (int k = 0; k < 4; k++) {
                // Odd subpixels in x and even ones in y keep the ends off the diamonds' sides.
                line[k] = (2 * Math.floor(128 * (64 + random.nextDouble(-reach, reach))) + 1 - k % 2) / 256;
            }
            int[] lit = count(Topology.LINES, line);
            int wrong = 0;
            for (int pixel = 0; pixel < lit.length; pixel++) {
                wrong += lit[pixel] == (exitsDiamond(line, pixel % SIZE, pixel / SIZE) ? 1 : 0) ? 0 : 1;
            }
            assertThat(wrong).as(Arrays.toString(line)).isZero();
        }
    }

    @Test
    void aLineBetweenTwoPixelsLightsTheLaterUnlessOpenGlChooses() {
        int[][] directions = {{1, 0}, {0, 1}, {2, 1}, {2, -1}, {1, 2}, {1, -2}};
        for (int i = 0; i < 2 * directions.length; i++) {
            // It ends outside the picture, and has a tie in every column or every other.
            int x = directions[i / 2][0] * (i % 2 == 0 ? 100 : -100);
            int y = directions[i / 2][1] * (i % 2 == 0 ? 100 : -100);
            double middle = x == 0 || y == 0 ? 64 : 64.5;
            double[] line = {middle - x, middle - y, middle + x, middle + y};
            double[] moved = {line[0] - 1e-3, line[1] - 1e-6, line[2] - 1e-3, line[3] - 1e-6};
            int[] wanted = new int[SIZE * SIZE];
            Arrays.setAll(wanted, pixel -> exitsDiamond(moved, pixel % SIZE, pixel / SIZE) ? 1 : 0);
            assertThat(count(Draws.COUNTING.withOpenGlLineTies(true), Topology.LINES, line))
                    .as(Arrays.toString(line))
                    .isEqualTo(wanted);
        }
        assertThat(count(Topology.LINES, 0, 3, 9, 3)[3 * SIZE + 5]).isEqualTo(1);
        assertThat(count(Topology.LINES, 3, 0, 3, 9)[5 * SIZE + 3]).isEqualTo(1);
    }

    @Test
    void wideLinesAndPointsHaveTheirSizeAndAreDepthTested() {
        int[] wide = count(Draws.COUNTING.withLineWidth(3), Topology.LINES, 60.5, 63.5, 70.5, 63.5);
        assertThat(wide).isEqualTo(count(Topology.TRIANGLE_FAN, 60, 62, 70, 62, 70, 65, 60, 65));
        int[] point = count(Draws.COUNTING.withPointSize(4), Topology.POINTS, 64.2, 0.9);
        assertThat(point).isEqualTo(count(Topology.TRIANGLE_FAN, 62, 0, 66, 0, 66, 3, 62, 3));
        assertThat(count(Topology.POINTS, 2.0, 1.9)[SIZE + 2]).isEqualTo(1);

        Framebuffer target = render(SIZE, SIZE, pass -> {
            Draws.draw(pass, Topology.TRIANGLE_FAN, 0.4, 1, 0, 0, 64, 0, 64, SIZE, 0, SIZE);
            pass.setState(RenderState.DEFAULT.withLineWidth(5).withPointSize(9));
            Draws.draw(pass, Topology.LINES, 0.6, 2, 0, 10, SIZE, 10);
            Draws.draw(pass, Topology.POINTS, 0.6, 3, 64, 64);
        });
        assertThat(new int[] {target.getPixel(63, 11), target.getPixel(64, 11)}).containsExactly(1, 2);
        assertThat(new int[] {target.getPixel(63, 66), target.getPixel(64, 66)}).containsExactly(1, 3);
    }

    @Test
    void aLineThroughTheNearPlaneIsInterpolatedWithPerspective() {
        // From behind the eye to distance 9, one unit to the right: at distance d it is at x = 1 / d.
        Mesh line = Mesh.builder(Topology.LINES, new float[] {1, 0, 1, 1, 0, -9})
                .attribute(Vertices.COLOR, 1, new float[] {-1, 9})
                .build();
        Matrix4f camera = new Matrix4f().frustum(-0.5f, 0.5f, -0.5f, 0.5f, 0.5f, 20);
        Framebuffer target = render(
                200,
                1,
                pass -> pass.draw(
                        line,
                        Shaders.transform(camera, Vertices.COLOR, 1),
                        FragmentShader.perPixel(pixel -> Math.round(1000 * pixel.varying(0)))));
        for (int x = 112; x < 200; x++) {
            assertThat((double) target.getPixel(x, 0)).isCloseTo(1000 / ((x + 0.5) / 100 - 1), within(3.0));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AREA", "CONE", "GAUSSIAN"})
    void filteredLinesAndPointsMatchTheCanvas(Antialias filter) {
        Random random = new Random(5);
        for (int i = 0; i < 20; i++) {
            double[] p = random.ints(4, 50 * 256, 80 * 256)
                    .mapToDouble(v -> v / 256.0)
                    .toArray();
            float size = random.nextFloat(0.8f, i % 2 == 0 ? 3 : 14);
            RenderState state = RenderState.DEFAULT.withLineWidth(size).withPointSize(size);
            assertAlike(filter, state, Topology.LINES, p, canvas -> canvas.strokeLine(p[0], p[1], p[2], p[3], size));
            assertAlike(
                    filter,
                    state,
                    Topology.POINTS,
                    Arrays.copyOf(p, 2),
                    canvas -> canvas.fillCircle(p[0], p[1], size / 2));
        }
    }

    private static void assertAlike(
            Antialias filter, RenderState state, Topology topology, double[] xy, Consumer<Canvas> shape) {
        int[] actual = render(SIZE, SIZE, pass -> {
                    pass.setState(state);
                    pass.setLineAntialias(filter);
                    Draws.draw(pass, topology, 0.5, -1, xy);
                })
                .pixels();
        int[] expected = render(SIZE, SIZE, pass -> {
                    pass.canvas().setColor(-1);
                    pass.canvas().setAntialias(filter);
                    shape.accept(pass.canvas());
                })
                .pixels();
        int worst = 0;
        for (int i = 0; i < actual.length; i++) {
            worst = Math.max(worst, Draws.difference(actual[i], expected[i]));
        }
        assertThat(worst).as("%s %s", topology, Arrays.toString(xy)).isLessThanOrEqualTo(4);
    }

    @Test
    void primitivesWithNonFinitePositionsAreDropped() {
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            assertThat(count(Topology.TRIANGLES, 0, 0, 99, 0, bad, 99, 0, 0, 9, 0, 0, 9))
                    .isEqualTo(count(Topology.TRIANGLES, 0, 0, 9, 0, 0, 9));
            assertThat(count(Topology.LINES, 5, 5, 50, bad)).containsOnly(0);
            assertThat(count(Topology.POINTS, bad, 5)).containsOnly(0);
        }
    }

    @Test
    void opaquePixelsAreShadedOnceAlsoWhenMultisampled() {
        AtomicInteger shaded = new AtomicInteger();
        FragmentShader counting = FragmentShader.perPixel(pixel -> shaded.incrementAndGet() | Pixel.rgb(0, 0, 0));
        Consumer<RenderPass> backToFront = pass -> {
            for (int layer = 9; layer > 0; layer--) {
                Mesh huge = Draws.inPixels(pass, Topology.TRIANGLES, layer / 10.0, -1, -1, 999, -1, -1, 999)
                        .build();
                pass.draw(huge, Draws.CLIP_SPACE, counting);
            }
        };
        render(100, 70, backToFront);
        render(100, 70, backToFront, Framebuffer.Option.MULTISAMPLE);
        assertThat(shaded).hasValue(2 * 100 * 70);
    }
}
