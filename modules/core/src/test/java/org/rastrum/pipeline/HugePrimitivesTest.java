package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector4f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.pipeline.ReferenceRasterizer.Hit;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Topology;

/**
 * Primitives that run from behind the eye to the horizon, or far past the guard band, against exact arithmetic on the
 * same vertices in clip space. Every error is measured in pixels, as how far on the screen the right value is.
 */
class HugePrimitivesTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 180;
    private static final int TURNS = 12;
    private static final double SUBPIXEL = 1.0 / 256;

    /** What was drawn: the depths, and at each pixel the x and z on the ground, which are NaN where nothing is. */
    private record Picture(Framebuffer target, float[] x, float[] z) {
        /** Returns what is wrong with a depth beyond the last bits of a float. */
        double depthError(int pixel, double exact) {
            return Math.abs(target.getDepth(pixel % WIDTH, pixel / WIDTH) - exact) - 0x1p-22;
        }
    }

    private static final class Slip {
        final DoubleSummaryStatistics edge = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics depth = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics varying = new DoubleSummaryStatistics();

        /** What grows with the size is about what Mesa's llvmpipe has for the triangles. The rest is a subpixel. */
        void check(float size, double depthAllowance) {
            assertThat(varying.getCount()).isGreaterThan(1000);
            assertThat(edge.getMax()).as("edge").isLessThan(SUBPIXEL + 1e-5 * size);
            assertThat(varying.getMax()).as("varying").isLessThan(SUBPIXEL + 1e-5 * size);
            assertThat(depth.getMax()).as("depth").isLessThan(SUBPIXEL + 5e-5 * size + depthAllowance);
        }
    }

    /** The pitch is 0.9 to look ahead, through the near plane, and 1.57 to look down, through the guard band. */
    static Stream<Arguments> views() {
        return Stream.of(100f, 1e3f, 1e4f, 1e5f)
                .flatMap(size -> Stream.of(Arguments.of(size, 0.9f), Arguments.of(size, 1.57f)));
    }

    @ParameterizedTest
    @MethodSource("views")
    void aTriangleKeepsItsEdgeItsDepthAndItsVaryings(float size, float pitch) {
        Slip slip = new Slip();
        for (int turn = 0; turn < TURNS; turn++) {
            float[] ground = ground(turn, 0.3f, size, 0.3f, -size, -size, 0);
            float[] clip = project(ground, pitch, 4 * size);
            Picture picture = draw(Topology.TRIANGLES, clip, ground);
            ReferenceRasterizer reference = new ReferenceRasterizer(clip, WIDTH, HEIGHT);
            for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel += 3) {
                int row = pixel / WIDTH;
                double x = pixel % WIDTH + 0.5;
                double y = row + 0.5;
                Hit here = reference.trace(x, y);
                Hit right = reference.trace(x + 1, y);
                Hit below = reference.trace(x, y + 1);
                if (Float.isNaN(picture.x[pixel]) != (here == null)) {
                    slip.edge.accept(distanceToEdge(reference, x, y));
                } else if (here != null && right != null && below != null) {
                    double slope = Math.hypot(right.depth() - here.depth(), below.depth() - here.depth());
                    slip.depth.accept(picture.depthError(pixel, here.depth()) / slope);
                    double error = Math.hypot(
                            picture.x[pixel] - here.interpolate(ground, 2, 0),
                            picture.z[pixel] - here.interpolate(ground, 2, 1));
                    slip.varying.accept(error / Math.min(apart(here, right, ground), apart(here, below, ground)));
                }
            }
        }
        slip.check(size, 0);
    }

    @ParameterizedTest
    @MethodSource("views")
    void soDoesALine(float size, float pitch) {
        Slip slip = new Slip();
        for (int turn = 0; turn < TURNS; turn++) {
            float[] ground = ground(turn, 0.3f, size, 0.3f, -size);
            float[] clip = project(ground, pitch, 4 * size);
            Picture picture = draw(Topology.LINES, clip, ground);
            Vector2d start = new Vector2d(ground[0], ground[1]);
            Vector2d whole = new Vector2d(ground[2], ground[3]).sub(start);
            for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
                if (Float.isNaN(picture.x[pixel])) {
                    continue;
                }
                // Where the varyings say that this is, and the line's step for a pixel from there.
                Vector2d said = new Vector2d(picture.x[pixel], picture.z[pixel]);
                double along = said.sub(start).dot(whole) / whole.lengthSquared();
                Vector3d place = onScreen(clip, along);
                Vector3d step = onScreen(clip, along + 1e-3 / size).sub(place);
                step.div(Math.hypot(step.x, step.y));
                int row = pixel / WIDTH;
                double x = pixel % WIDTH + 0.5 - place.x;
                double y = row + 0.5 - place.y;
                double halfWidth = Math.max(Math.abs(step.x), Math.abs(step.y)) / 2;
                slip.edge.accept(Math.abs(x * step.y - y * step.x) - halfWidth);
                slip.depth.accept(picture.depthError(pixel, place.z) / Math.abs(step.z));
                slip.varying.accept(Math.abs(x * step.x + y * step.y));
            }
        }
        // A line's depth is taken in the pixel's row or column, and not at the nearest point.
        slip.check(size, 0.5);
    }

    /** Returns the x and y in pixels, and the depth, of a place on a line. */
    private static Vector3d onScreen(float[] clip, double along) {
        double[] at = new double[4];
        Arrays.setAll(at, i -> clip[i] + along * ((double) clip[4 + i] - clip[i]));
        return new Vector3d(at[0], -at[1], at[2]).div(at[3]).add(1, 1, 1).mul(WIDTH / 2.0, HEIGHT / 2.0, 0.5);
    }

    private static double apart(Hit a, Hit b, float[] ground) {
        return Math.hypot(
                a.interpolate(ground, 2, 0) - b.interpolate(ground, 2, 0),
                a.interpolate(ground, 2, 1) - b.interpolate(ground, 2, 1));
    }

    /** Returns about how far it is to where the triangle starts or ends. */
    private static double distanceToEdge(ReferenceRasterizer reference, double x, double y) {
        boolean inside = reference.trace(x, y) != null;
        double distance = 0.001;
        for (; distance < WIDTH; distance *= 1.1) {
            for (int way = 0; way < 8; way++) {
                double angle = way * Math.PI / 4;
                if (inside
                        != (reference.trace(x + distance * Math.cos(angle), y + distance * Math.sin(angle)) != null)) {
                    return distance;
                }
            }
        }
        return distance;
    }

    /** Turns pairs of x and z about the eye. */
    private static float[] ground(int turn, float... places) {
        double angle = 0.53 * turn;
        float[] turned = new float[places.length];
        for (int i = 0; i < places.length; i += 2) {
            turned[i] = (float) (places[i] * Math.cos(angle) - places[i + 1] * Math.sin(angle));
            turned[i + 1] = (float) (places[i] * Math.sin(angle) + places[i + 1] * Math.cos(angle));
        }
        return turned;
    }

    private static float[] project(float[] ground, float pitch, float far) {
        Matrix4f camera = new Matrix4f()
                .perspective(1, (float) WIDTH / HEIGHT, 0.1f, far)
                .rotateX(pitch)
                .translate(0, -1.7f, 0);
        float[] clip = new float[2 * ground.length];
        for (int i = 0; i < ground.length; i += 2) {
            Vector4f position = camera.transform(new Vector4f(ground[i], 0, ground[i + 1], 1));
            for (int axis = 0; axis < 4; axis++) {
                clip[2 * i + axis] = position.get(axis);
            }
        }
        return clip;
    }

    private static Picture draw(Topology topology, float[] clip, float[] ground) {
        float[] x = new float[WIDTH * HEIGHT];
        float[] z = new float[WIDTH * HEIGHT];
        Arrays.fill(x, Float.NaN);
        Mesh mesh = Mesh.builder(topology, 4, clip)
                .attribute(Vertices.COLOR, 2, ground)
                .build();
        FragmentShader note = FragmentShader.perPixel(pixel -> {
            int at = (int) pixel.y() * WIDTH + (int) pixel.x();
            x[at] = pixel.varying(0);
            z[at] = pixel.varying(1);
            return -1;
        });
        Framebuffer target = Draws.render(WIDTH, HEIGHT, pass -> {
            pass.setState(RenderState.DEFAULT.withCull(Cull.NONE));
            pass.draw(mesh, Draws.clipSpace(2, -1), note);
        });
        return new Picture(target, x, z);
    }
}
