package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.VectorSupport;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Topology;

/** Threads, kernels, flushes, scissors and the path through a tile never change a pixel. */
class SamePixelsTest {
    private static Renderer renderer(int threads, Kernels kernels) {
        return Renderer.builder().threads(threads).kernels(kernels).build();
    }

    private static void assertSameScenes(Renderer other, int scenes, boolean flushOften) {
        try (Renderer one = renderer(1, Kernels.SCALAR);
                other) {
            for (int seed = 0; seed < scenes; seed++) {
                assertSame(RandomScene.render(one, seed, false), RandomScene.render(other, seed, flushOften), seed);
            }
        }
    }

    private static void assertSame(Framebuffer expected, Framebuffer actual, int seed) {
        assertThat(Arrays.stream(expected.pixels()).distinct().count()).isGreaterThan(1);
        assertArrayEquals(expected.pixels(), actual.pixels(), "colours of seed " + seed);
        assertArrayEquals(expected.readDepth(), actual.readDepth(), "depths of seed " + seed);
        assertArrayEquals(expected.readObjectIds(), actual.readObjectIds(), "ids of seed " + seed);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void forAnyNumberOfThreads(int threads) {
        assertSameScenes(renderer(threads, Kernels.SCALAR), 60, false);
    }

    @Test
    void onVectorKernels() {
        assumeTrue(
                VectorSupport.obstacle().isEmpty(),
                () -> VectorSupport.obstacle().orElseThrow());
        assertSameScenes(renderer(2, Kernels.VECTOR), 60, false);
    }

    @Test
    void whereverThePassIsFlushed() {
        assertSameScenes(renderer(2, Kernels.SCALAR), 60, true);
    }

    @Test
    void onTheCallersExecutor() {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        assertSameScenes(Renderer.builder().threads(5).executor(pool).build(), 10, false);
        pool.shutdown();
        assertSameScenes(Renderer.builder().threads(3).executor(Runnable::run).build(), 10, false);
    }

    private static Mesh soup(Random random, int triangles) {
        return Mesh.builder(Topology.TRIANGLES, Drill.floats(random, 9 * triangles, -1.2f, 1.2f))
                .attribute(Vertices.COLOR, 4, Drill.floats(random, 12 * triangles, 0, 1))
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"OPAQUE", "MULTISAMPLE"})
    void whetherShadedOnceOrInOrder(Framebuffer.Option option) {
        for (int seed = 0; seed < 10; seed++) {
            Mesh mesh = soup(new Random(seed), 30);
            Framebuffer[] results = new Framebuffer[2];
            for (int i = 0; i < 2; i++) {
                FragmentShader shader =
                        i == 0 ? Shaders.vertexColor() : FragmentShader.discarding(Shaders.vertexColor());
                Consumer<RenderPass> scene = pass -> pass.draw(mesh, Draws.clipSpace(4, -1), shader);
                results[i] = Draws.render(131, 77, scene, option, Framebuffer.Option.OBJECT_IDS);
            }
            assertSame(results[0], results[1], seed);
        }
    }

    @Test
    void insideAScissor() {
        Mesh mesh = soup(new Random(1), 40);
        Consumer<RenderPass> scene = pass -> pass.draw(mesh, Draws.clipSpace(4, -1), Shaders.vertexColor());
        Framebuffer whole = Draws.render(150, 100, scene);
        Framebuffer cut = Draws.render(150, 100, pass -> {
            pass.setScissor(19, 7, 71, 66);
            scene.accept(pass);
        });
        for (int y = 0; y < 100; y++) {
            for (int x = 0; x < 150; x++) {
                boolean inside = x >= 19 && x < 90 && y >= 7 && y < 73;
                assertThat(cut.getPixel(x, y)).isEqualTo(inside ? whole.getPixel(x, y) : 0);
            }
        }
    }

    @Test
    void noTileIsEverSkippedBySixteenThreads() {
        try (Renderer renderer = renderer(16, Kernels.SCALAR)) {
            Framebuffer target = new Framebuffer(330, 200);
            for (int frame = 1; frame <= 300; frame++) {
                int color = 0xFF000000 | frame;
                Draws.render(renderer, target, pass -> {
                    pass.clearDepth(1);
                    Draws.cover(pass, 0.5, color);
                });
                assertThat(Arrays.stream(target.pixels()).allMatch(pixel -> pixel == color))
                        .isTrue();
            }
        }
    }
}
