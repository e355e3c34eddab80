package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.rastrum.pipeline.Draws.cover;
import static org.rastrum.pipeline.Draws.render;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.RenderState;
import org.rastrum.state.Topology;

/** Bad input and unkind surroundings. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultTest {
    private static void assertUsable(Renderer renderer) {
        assertArrayEquals(
                RandomScene.render(Draws.RENDERER, 3, false).pixels(),
                RandomScene.render(renderer, 3, false).pixels());
    }

    @Test
    void badArgumentsThrowAtTheCallWithTheCause() {
        Mesh.Builder triangle = Mesh.builder(Topology.TRIANGLES, new float[9]);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> triangle.indices(0, 1, 3))
                .withMessage("index 2 is 3, but the mesh has 3 vertices");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> triangle.attribute(Vertices.UV, 2, new float[5]))
                .withMessageContaining("has 5 floats");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> triangle.indices(0, 1).build())
                .withMessageContaining("multiple of 3 indices");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Framebuffer(0, 5))
                .withMessageContaining("0x5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Framebuffer(32_767, 32_767))
                .withMessageContaining("more than");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Framebuffer.wrap(new int[99], 0, 10, 10, 10))
                .withMessageContaining("need 100 elements");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Texture.of(4, 4, new int[15]))
                .withMessageContaining("need 16 elements");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RenderState.DEFAULT.withLineWidth(Float.NaN))
                .withMessageContaining("line width");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Renderer.builder().threads(0))
                .withMessageContaining("threads");
    }

    @Test
    void aShadersExceptionReachesTheCallerAndLeavesAllUsable() {
        RuntimeException thrown = new ArithmeticException("from a shader");
        FragmentShader failing = fragments -> {
            throw thrown;
        };
        VertexShader failingEarly = VertexShader.of(0, vertices -> {
            throw thrown;
        });
        Mesh point = Mesh.builder(Topology.POINTS, new float[3]).build();
        try (Renderer renderer =
                Renderer.builder().threads(3).kernels(Kernels.SCALAR).build()) {
            Framebuffer target = new Framebuffer(200, 200);
            for (FragmentShader shader : new FragmentShader[] {failing, FragmentShader.discarding(failing)}) {
                assertThatThrownBy(() -> render(renderer, target, pass -> {
                            pass.clear(0);
                            cover(pass, 0.5, shader);
                        }))
                        .isSameAs(thrown);
                assertUsable(renderer);
            }
            try (RenderPass pass = renderer.begin(target)) {
                pass.draw(point, failingEarly, failing);
                assertThatThrownBy(pass::flush).isSameAs(thrown);
                pass.clear(0);
                cover(pass, 0.5, 5);
            }
            assertThat(target.pixels()).containsOnly(5);
        }
    }

    @Test
    void aShaderThatAsksForWhatIsNotThereIsToldSo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> render(4, 4, pass -> cover(pass, 0.5, Shaders.normals())))
                .withMessage("a shader uses varying 0, but the vertex shader declares 0");
        assertThatIllegalStateException()
                .isThrownBy(() -> render(4, 4, pass -> cover(pass, 0.5, fragments -> fragments.discard(0))))
                .withMessageContaining("FragmentShader.discarding");
        FragmentShader nested = fragments -> render(1, 1, inner -> inner.clear(0));
        assertThatIllegalStateException()
                .isThrownBy(() -> render(300, 300, pass -> cover(pass, 0.5, nested)))
                .withMessageContaining("a shader cannot draw");
    }

    @Test
    void aShaderCannotUseThePassThatRunsIt() {
        List<Consumer<RenderPass>> uses = List.of(
                RenderPass::close,
                RenderPass::flush,
                pass -> pass.clear(0),
                pass -> cover(pass, 0.5, 1),
                RenderPass::canvas);
        for (Consumer<RenderPass> use : uses) {
            Framebuffer target = render(300, 300, pass -> {
                cover(pass, 0.5, fragments -> use.accept(pass));
                assertThatIllegalStateException()
                        .isThrownBy(pass::flush)
                        .withMessage("a shader cannot use the pass that is running it");
                pass.clear(0xFF123456);
            });
            assertThat(target.pixels()).containsOnly(0xFF123456);
        }
        assertUsable(Draws.RENDERER);
    }

    @Test
    void anInterruptedCallerGetsItsPixelsAndKeepsTheFlag() {
        try (Renderer renderer = Renderer.builder().threads(4).build()) {
            Thread.currentThread().interrupt();
            assertUsable(renderer);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void anExecutorThatRejectsOrLosesWorkOnlyCostsTime() {
        assertUsable(Renderer.builder().threads(4).executor(task -> {}).build());
        assertUsable(Renderer.builder()
                .threads(4)
                .executor(task -> {
                    throw new RejectedExecutionException();
                })
                .build());
    }

    @Test
    void anExecutorAndAShaderThatFailTogetherLeaveTheRendererUsable() {
        AtomicBoolean broken = new AtomicBoolean(true);
        Renderer renderer = Renderer.builder()
                .threads(2)
                .kernels(Kernels.SCALAR)
                .executor(task -> {
                    if (broken.getAndSet(false)) {
                        throw new IllegalStateException("from the executor");
                    }
                })
                .build();
        FragmentShader failing = fragments -> {
            throw new ArithmeticException("from a shader");
        };
        assertThatThrownBy(() -> render(renderer, new Framebuffer(200, 200), pass -> cover(pass, 0.5, failing)))
                .hasMessage("from the executor");
        assertUsable(renderer);
    }

    @Test
    void oneThreadStartsNone() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Set<Thread> shading = ConcurrentHashMap.newKeySet();
        try (Renderer renderer = Renderer.builder().threads(1).build()) {
            for (int frame = 0; frame < 50; frame++) {
                render(
                        renderer,
                        new Framebuffer(500, 500),
                        pass -> cover(pass, 0.5, f -> shading.add(Thread.currentThread())));
            }
            assertThat(before).containsAll(Thread.getAllStackTraces().keySet());
        }
        assertThat(shading).containsExactly(Thread.currentThread());
    }

    @Test
    void useAfterCloseIsRefused() {
        Renderer renderer = Renderer.create();
        RenderPass closed = renderer.begin(new Framebuffer(4, 4));
        closed.close();
        closed.close();
        assertThatIllegalStateException().isThrownBy(() -> closed.clear(0)).withMessage("the render pass is closed");
        assertThatIllegalStateException()
                .isThrownBy(() -> cover(closed, 0.5, 1))
                .withMessage("the render pass is closed");
        assertThatIllegalStateException()
                .isThrownBy(() -> closed.canvas().fillCircle(1, 1, 1))
                .withMessage("the render pass is closed");
        RenderPass open = renderer.begin(new Framebuffer(4, 4));
        open.clear(0);
        renderer.close();
        assertThatIllegalStateException().isThrownBy(open::close).withMessage("the renderer is closed");
        assertThatIllegalStateException()
                .isThrownBy(() -> renderer.begin(new Framebuffer(4, 4)))
                .withMessage("the renderer is closed");
    }

    @Test
    void manyRenderersAndManyCallersOfOneRunAtOnce() throws Exception {
        ExecutorService callers = Executors.newFixedThreadPool(12);
        var results = IntStream.range(0, 48)
                .mapToObj(i -> callers.submit(() -> {
                    try (Renderer own = Renderer.builder().threads(3).build()) {
                        assertUsable(own);
                    }
                }))
                .toList();
        for (var result : results) {
            result.get();
        }
        callers.shutdown();
    }
}
