package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.pipeline.ReferenceRasterizer.Hit;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Topology;

/** Random triangles, many of them through the near and far planes or behind the eye, against the reference. */
class ReferenceTest {
    private static final int WIDTH = 97;
    private static final int HEIGHT = 71;
    private static final int TRIANGLES = 8;
    private static final int FLAT = 3;

    /** Snapping moves an edge by up to 1/512 pixel on each axis, and a clipped one a little more. */
    private static final double SNAP = 1.0 / 128;

    private float[] colors;
    private Mesh mesh;
    private ReferenceRasterizer reference;

    private void makeScene(long seed) {
        Random random = new Random(seed);
        float[] positions = Drill.floats(random, 12 * TRIANGLES, -3, 3);
        for (int i = 0; i < positions.length; i += 4) {
            float distance = random.nextFloat(-1, 6);
            // Near at 0.5, far at 4.5.
            positions[i + 2] = 1.25f * distance - 1.125f;
            positions[i + 3] = distance;
        }
        colors = Drill.floats(random, 12 * TRIANGLES, 0, 1);
        mesh = Mesh.builder(Topology.TRIANGLES, 4, positions)
                .attribute(Vertices.COLOR, 4, colors)
                .build();
        reference = new ReferenceRasterizer(positions, WIDTH, HEIGHT);
    }

    private Framebuffer render(FragmentShader shader, Framebuffer.Option... options) {
        return Draws.render(WIDTH, HEIGHT, pass -> pass.draw(mesh, Draws.clipSpace(4, FLAT), shader), options);
    }

    /** Returns the hits at the corners of a tiny square around a point, or null if an edge runs through it. */
    private List<Hit> around(double x, double y) {
        List<Hit> hits = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            hits.add(reference.trace(x + (corner % 2 == 0 ? -SNAP : SNAP), y + (corner < 2 ? -SNAP : SNAP)));
        }
        return hits.stream()
                                .map(hit -> hit == null ? -1 : hit.triangle())
                                .distinct()
                                .count()
                        == 1
                ? hits
                : null;
    }

    private static void assertAmong(double actual, List<Hit> hits, Function<Hit, Double> value, double slack) {
        double[] values = hits.stream().mapToDouble(value::apply).sorted().toArray();
        assertThat(actual).isBetween(values[0] - slack, values[3] + slack);
    }

    @Property(tries = 25, seed = "1")
    void coverageDepthAndVaryingsAgree(@ForAll long seed) {
        makeScene(seed);
        Framebuffer target = render(Shaders.vertexColor());
        int judged = 0;
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            List<Hit> hits = around(i % WIDTH + 0.5, i / WIDTH + 0.5);
            int argb = target.pixels()[i];
            judged += hits == null ? 0 : 1;
            if (hits != null && hits.get(0) == null) {
                assertThat(argb).isZero();
            } else if (hits != null) {
                assertAmong(target.getDepth(i % WIDTH, i / WIDTH), hits, Hit::depth, 1e-6);
                assertAmong((argb >> 16) & 255, hits, hit -> 255 * hit.interpolate(colors, 4, 0), 0.51);
                assertAmong(argb & 255, hits, hit -> 255 * hit.interpolate(colors, 4, 2), 0.51);
                assertAmong(argb >>> 24, hits, hit -> 255.0 * colors[12 * hit.triangle() + 8 + FLAT], 0.51);
            }
        }
        assertThat(judged).isGreaterThan(WIDTH * HEIGHT * 98 / 100);
    }

    private static FragmentShader raw(Function<Fragments, float[]> input) {
        return fragments -> {
            for (int i = 0; i < fragments.count(); i++) {
                fragments.color()[i] = Float.floatToIntBits(input.apply(fragments)[i]);
            }
        };
    }

    @Property(tries = 8, seed = "2")
    void derivativesAgreeWithDifferences(@ForAll long seed) {
        makeScene(seed);
        int[] dx = render(raw(fragments -> fragments.dx(1))).pixels();
        int[] dy = render(raw(fragments -> fragments.dy(1))).pixels();
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            List<Hit> hits = around(i % WIDTH + 0.5, i / WIDTH + 0.5);
            if (hits != null && hits.get(0) != null) {
                double[] v = hits.stream()
                        .mapToDouble(hit -> hit.interpolate(colors, 4, 1))
                        .toArray();
                double acrossX = (v[1] - v[0] + v[3] - v[2]) / (4 * SNAP);
                double acrossY = (v[2] - v[0] + v[3] - v[1]) / (4 * SNAP);
                double slack = 1e-5 + 0.02 * Math.hypot(acrossX, acrossY);
                assertThat((double) Float.intBitsToFloat(dx[i])).isCloseTo(acrossX, within(slack));
                assertThat((double) Float.intBitsToFloat(dy[i])).isCloseTo(acrossY, within(slack));
            }
        }
    }

    @Property(tries = 8, seed = "3")
    void aMultisampledPixelIsTheAverageOfFourRays(@ForAll long seed) {
        makeScene(seed);
        double[] sampleX = {0.375, 0.875, 0.125, 0.625};
        Framebuffer target = render(Shaders.vertexColor(), Framebuffer.Option.MULTISAMPLE);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            double expected = 0;
            for (int sample = 0; sample < 4; sample++) {
                List<Hit> hits = around(i % WIDTH + sampleX[sample], i / WIDTH + 0.125 + 0.25 * sample);
                if (hits == null || hits.get(0) != null) {
                    expected += hits == null
                            ? Double.NaN
                            : 255 / 4.0 * colors[12 * hits.get(0).triangle() + 8 + FLAT];
                }
            }
            if (!Double.isNaN(expected)) {
                assertThat((double) (target.pixels()[i] >>> 24)).isCloseTo(expected, within(1.0));
            }
        }
    }
}
