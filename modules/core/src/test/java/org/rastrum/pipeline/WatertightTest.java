package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.shader.Shaders;
import org.rastrum.state.Cull;
import org.rastrum.state.Topology;

/** No cracks and no double hits, on shared edges and on clipped ones. */
class WatertightTest {
    private static final int RINGS = 7;
    private static final int SEGMENTS = 9;

    /** Returns a closed mesh around the origin. Every ray from the origin meets it once; it is convex if smooth. */
    private static Mesh blob(Random random, float roughness) {
        float[] positions = new float[3 * (RINGS * SEGMENTS + 2)];
        for (int i = 0; i < RINGS * SEGMENTS; i++) {
            double latitude = Math.PI * (i / SEGMENTS + 1) / (RINGS + 1);
            double longitude = 2 * Math.PI * (i % SEGMENTS) / SEGMENTS;
            double radius = 1 + roughness * random.nextDouble();
            positions[3 * i] = (float) (radius * Math.sin(latitude) * Math.cos(longitude));
            positions[3 * i + 1] = (float) (radius * Math.sin(latitude) * Math.sin(longitude));
            positions[3 * i + 2] = (float) (radius * Math.cos(latitude));
        }
        int north = RINGS * SEGMENTS;
        positions[3 * north + 2] = 1;
        positions[3 * north + 5] = -1;
        IntStream.Builder indices = IntStream.builder();
        for (int s = 0; s < SEGMENTS; s++) {
            int next = (s + 1) % SEGMENTS;
            indices.add(north).add(s).add(next);
            for (int row = 0; row < north - SEGMENTS; row += SEGMENTS) {
                indices.add(row + s).add(row + SEGMENTS + s).add(row + SEGMENTS + next);
                indices.add(row + s).add(row + SEGMENTS + next).add(row + next);
            }
            indices.add(north + 1).add(north - SEGMENTS + next).add(north - SEGMENTS + s);
        }
        return Mesh.builder(Topology.TRIANGLES, positions)
                .indices(indices.build().toArray())
                .build();
    }

    private static Matrix4f turned(Matrix4f camera, Random random) {
        Vector3f axis = new Vector3f(random.nextFloat() - 0.5f, random.nextFloat() - 0.5f, 0.3f).normalize();
        return camera.rotate(random.nextFloat(7), axis);
    }

    private static int[] hits(Mesh mesh, Matrix4f camera, Cull cull, Framebuffer.Option... options) {
        return Draws.render(
                        157,
                        131,
                        pass -> {
                            pass.setState(Draws.COUNTING.withCull(cull));
                            pass.draw(mesh, Shaders.transform(camera), Shaders.solid(4));
                        },
                        options)
                .pixels();
    }

    @Property(tries = 40, seed = "1")
    void aConvexMeshCoversEachPixelOncePerSide(@ForAll long seed) {
        Random random = new Random(seed);
        // From the whole outline to a view so narrow that edges run far past the guard band.
        float fov = (float) Math.pow(10, random.nextDouble(-3.5, 0));
        Matrix4f camera = turned(new Matrix4f().perspective(fov, 1.2f, 0.5f, 20).translate(0, 0, -3), random);
        Mesh mesh = blob(random, 0);
        int[] front = hits(mesh, camera, Cull.BACK);
        assertThat(Arrays.stream(front).max().orElseThrow()).isEqualTo(4);
        assertThat(hits(mesh, camera, Cull.FRONT)).isEqualTo(front);
    }

    @Property(tries = 40, seed = "2")
    void aRoughMeshIsLeftAsOftenAsItIsEntered(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix4f camera = turned(new Matrix4f().perspective(1, 1.2f, 0.5f, 20).translate(0, 0, -4), random);
        Mesh mesh = blob(random, 1);
        int[] front = hits(mesh, camera, Cull.BACK);
        assertThat(front).contains(4).isEqualTo(hits(mesh, camera, Cull.FRONT));
    }

    @Property(tries = 40, seed = "3")
    void fromInsideTheClippedMeshCoversEverySampleOnce(@ForAll long seed, @ForAll boolean multisample) {
        Random random = new Random(seed);
        // So wide that many triangles pass behind the eye.
        Matrix4f camera = turned(new Matrix4f().perspective(random.nextFloat(0.01f, 2.9f), 1.2f, 0.01f, 20), random);
        Mesh mesh = blob(random, 3);
        Framebuffer.Option option = multisample ? Framebuffer.Option.MULTISAMPLE : Framebuffer.Option.OBJECT_IDS;
        assertThat(Arrays.stream(hits(mesh, camera, Cull.FRONT, option)).distinct())
                .containsExactly(4);
        assertThat(Arrays.stream(hits(mesh, camera, Cull.BACK, option)).distinct())
                .containsExactly(0);
    }

    @Test
    void centresOnAnEdgeBelongToTheTopAndLeft() {
        Framebuffer target = Draws.render(8, 8, pass -> {
            pass.setState(Draws.COUNTING);
            Draws.draw(pass, Topology.TRIANGLE_FAN, 0.5, 1, 1.5, 1.5, 5.5, 1.5, 5.5, 5.5, 1.5, 5.5);
        });
        for (int i = 0; i < 64; i++) {
            boolean inside = i % 8 >= 1 && i % 8 <= 4 && i / 8 >= 1 && i / 8 <= 4;
            assertThat(target.pixels()[i]).as("pixel %d", i).isEqualTo(inside ? 1 : 0);
        }
    }
}
