package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Topology;

/** Neither a primitive's size nor the borders of the tiles show in its pixels. */
class PrecisionTest {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;

    /** The limits, in pixels, are what Mesa's llvmpipe reaches. Rounding the vertices to floats makes most of them. */
    @ParameterizedTest
    @CsvSource({"100, 0.002", "1000, 0.019", "10000, 0.29", "100000, 3.1"})
    void aHugeGroundThroughTheNearPlaneKeepsItsVaryings(float size, double limit) {
        float[] corners = {-size, 0, size, size, 0, size, size, 0, -size, -size, 0, -size};
        Mesh ground = Mesh.builder(Topology.TRIANGLE_FAN, corners).build();
        for (int turn = 0; turn < 6; turn++) {
            Matrix4f camera = new Matrix4f()
                    .perspective(1, (float) WIDTH / HEIGHT, 0.1f, 1000)
                    .rotateX(0.9f)
                    .rotateY(1.06f * turn)
                    .translate(0, -1.7f, 0);
            Matrix4d exact = new Matrix4d(camera);
            double[] slip = new double[WIDTH * HEIGHT];
            Arrays.fill(slip, Double.POSITIVE_INFINITY);
            FragmentShader measure = FragmentShader.perPixel(pixel -> {
                Vector3d seen = exact.transformProject(new Vector3d(pixel.varying(0), 0, pixel.varying(2)));
                slip[(int) pixel.y() * WIDTH + (int) pixel.x()] =
                        Math.hypot((seen.x + 1) * WIDTH / 2 - pixel.x(), (1 - seen.y) * HEIGHT / 2 - pixel.y());
                return -1;
            });
            Draws.render(
                    WIDTH, HEIGHT, pass -> pass.draw(ground, Shaders.transform(camera, Vertices.POSITION, 3), measure));

            assertThat(Arrays.stream(slip).max().orElseThrow()).isLessThan(limit);
        }
    }

    /** The same lines, moved by whole pixels, meet the tiles' borders at other places. */
    @ParameterizedTest
    @CsvSource({"NONE, false", "NONE, true", "GAUSSIAN, false"})
    void aLineLosesNoPixelAtATilesBorder(Antialias filter, boolean multisampled) {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            double[] ends = random.ints(4, 16 * 16, 200 * 16)
                    .mapToDouble(n -> n / 16.0 + 1 / 64.0)
                    .toArray();
            ends[3] = i % 10 == 0 ? ends[1] : ends[3];
            float width = random.nextFloat(0.3f, 14);
            Framebuffer here = line(ends, 0, width, filter, multisampled);
            Framebuffer there = line(ends, 29, width, filter, multisampled);
            int worst = 0;
            for (int at = 0; at < 220 * 220; at++) {
                int x = at % 220;
                int y = at / 220;
                worst = Math.max(worst, Draws.difference(here.getPixel(x, y), there.getPixel(x + 29, y + 29)));
            }
            assertThat(worst).as("line %d", i).isLessThanOrEqualTo(1);
            assertThat(Arrays.stream(here.pixels()).anyMatch(argb -> argb != 0)).isTrue();
        }
    }

    private static Framebuffer line(double[] ends, int shift, float width, Antialias filter, boolean multisampled) {
        Framebuffer target =
                multisampled ? new Framebuffer(256, 256, Framebuffer.Option.MULTISAMPLE) : new Framebuffer(256, 256);
        return Draws.render(Draws.RENDERER, target, pass -> {
            pass.setState(Draws.COUNTING.withLineWidth(width));
            pass.setLineAntialias(filter);
            Draws.draw(
                    pass,
                    Topology.LINES,
                    0.5,
                    100,
                    Arrays.stream(ends).map(c -> c + shift).toArray());
        });
    }
}
