package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.engine.Pipeline;
import org.rastrum.internal.ground.schedule.Scheduler;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.shape.Path;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;
import org.rastrum.state.Topology;

/** A pass that outgrows a budget is split, and gives the pixels that it would have given whole. */
class BudgetTest {
    /** Two tiles wide, and a prime, so that no split falls at the end of a row. */
    private static final int WIDTH = 101;

    /** Later draws replace the colour, and the stencil counts them. */
    private static final RenderState IN_ORDER =
            RenderState.DEFAULT.withDepthTest(Compare.ALWAYS).withStencil(Stencil.write(StencilOp.INCREMENT_WRAP, 0));

    @ParameterizedTest
    @ValueSource(ints = {1, 2000, 20_000})
    void bins(int budgetWords) throws ReflectiveOperationException {
        try (Renderer small = withBinBudget(budgetWords)) {
            for (int seed = 0; seed < 20; seed++) {
                Framebuffer whole = RandomScene.render(Draws.RENDERER, seed, false);
                Framebuffer split = RandomScene.render(small, seed, false);
                assertArrayEquals(whole.pixels(), split.pixels(), "colours of seed " + seed);
                assertArrayEquals(whole.readDepth(), split.readDepth(), "depths of seed " + seed);
                assertArrayEquals(whole.readObjectIds(), split.readObjectIds(), "ids of seed " + seed);
                assertArrayEquals(
                        WildCallsTest.run(Draws.RENDERER, 2 * seed),
                        WildCallsTest.run(small, 2 * seed),
                        "calls of seed " + 2 * seed);
            }
            assertThat(roundsOfManyLayers(small)).isGreaterThan(1);
        }
        assertThat(roundsOfManyLayers(Draws.RENDERER)).isOne();
    }

    /** Triangle i covers only pixel i % 4000, and is nearer than the one before. So the last 4,000 show. */
    @Test
    void aTileWithMoreTrianglesThanItsBacklog() {
        int count = 17_000;
        float[] positions = new float[9 * count];
        float[] colors = new float[12 * count];
        int[] expected = new int[64 * 64];
        for (int i = 0; i < count; i++) {
            int pixel = i % 4000;
            expected[pixel] = 0xFF000000 | i;
            for (int corner = 0, vertex = 3 * i; corner < 3; corner++, vertex++) {
                positions[3 * vertex] = (pixel % 64 + (corner == 1 ? 1.5f : 0)) / 32 - 1;
                positions[3 * vertex + 1] = 1 - ((pixel >> 6) + (corner == 2 ? 1.5f : 0)) / 32;
                positions[3 * vertex + 2] = -i / (float) count;
                colors[4 * vertex + 1] = (i >> 8) / 255f;
                colors[4 * vertex + 2] = (i & 255) / 255f;
                colors[4 * vertex + 3] = 1;
            }
        }
        Mesh mesh = Mesh.builder(Topology.TRIANGLES, positions)
                .attribute(Vertices.COLOR, 4, colors)
                .build();
        Framebuffer target =
                Draws.render(64, 64, pass -> pass.draw(mesh, Draws.clipSpace(4, -1), Shaders.vertexColor()));
        assertArrayEquals(expected, target.pixels());
    }

    @Test
    void binsWithLongPathsAndHiddenShapes() throws ReflectiveOperationException {
        double[] star = new double[2 * 3000];
        Arrays.setAll(star, i -> 75 + 70 * StrictMath.sin(i / 2 * 0.013 + i % 2 * (1.5 + i / 2 * 0.004)));
        Consumer<RenderPass> scene = pass -> {
            Canvas canvas = pass.canvas();
            canvas.setAntialias(Antialias.AREA);
            for (int i = 0; i < 3000; i++) {
                canvas.setColor((i % 3 == 0 ? 0x80000000 : 0xFF000000) | i * 4999);
                canvas.fillRect(i * 7 % 150, i * 13 % 147, i % 97 == 0 ? 130 : 5.5, i % 97 == 0 ? 130 : 7.5);
                if (i % 1400 == 0) {
                    canvas.strokePolyline(star, 1.5);
                }
            }
        };
        try (Renderer small = withBinBudget(5000)) {
            assertArrayEquals(
                    Draws.render(150, 150, scene).pixels(),
                    Draws.render(small, new Framebuffer(150, 150), scene).pixels());
        }
    }

    @Test
    void commands() {
        int count = Limits.COMMAND_BUDGET + 1000;
        Mesh point = Mesh.builder(Topology.POINTS, new float[3]).build();
        Framebuffer target = renderPastABudget(pass -> {
            pass.setState(IN_ORDER);
            for (int i = 0; i < count; i++) {
                pass.setViewport(i % WIDTH, 0, 1, 1);
                pass.draw(point, Draws.CLIP_SPACE, Shaders.solid(i));
            }
        });
        assertEachWasDrawnOnceInOrder(target, count);
    }

    /** One draw whose instances do not fit. The mesh is wide with unused vertices, and draws a single point. */
    @Test
    void vertices() {
        int vertices = 1000;
        int count = Limits.VERTEX_BUDGET_WORDS / (vertices * Limits.MAX_VARYINGS) + 50;
        Mesh mesh = Mesh.builder(Topology.POINTS, new float[3 * vertices])
                .indices(vertices - 1)
                .build();
        VertexShader byInstance = VertexShader.of(Limits.MAX_VARYINGS, batch -> {
            batch.lanes().fill((2 * (batch.instance() % WIDTH) + 1f) / WIDTH - 1, batch.position(0));
            batch.lanes().fill(0, batch.position(1));
            batch.lanes().fill(0, batch.position(2));
            batch.lanes().fill(1, batch.position(3));
            for (int varying = 0; varying < Limits.MAX_VARYINGS; varying++) {
                batch.lanes().fill(batch.instance(), batch.varying(varying));
            }
        });
        FragmentShader instance = FragmentShader.perPixel(pixel -> Math.round(pixel.varying(Limits.MAX_VARYINGS - 1)));
        Framebuffer target = renderPastABudget(pass -> {
            pass.setState(IN_ORDER);
            pass.drawInstanced(mesh, count, byInstance, instance);
        });
        assertEachWasDrawnOnceInOrder(target, count);
    }

    /** The clip, the transform and the compositing all have to outlast the split. */
    @Test
    void shapes() {
        int count = Limits.SHAPE_BUDGET_WORDS / 20;
        Framebuffer target = renderPastABudget(pass -> {
            Canvas canvas = pass.canvas();
            canvas.clipPath(new Path().rect(0, 0, WIDTH - 1, 1));
            canvas.translate(-5, 0);
            canvas.setComposite((source, destination) -> 31 * destination + source);
            for (int i = 0; i < count; i++) {
                canvas.setColor(0xFF000000 | i);
                canvas.fillRect(5 + i % WIDTH, 0, 1, 1);
            }
        });
        int[] expected = new int[WIDTH];
        for (int i = 0; i < count; i++) {
            expected[i % WIDTH] = 31 * expected[i % WIDTH] + (0xFF000000 | i);
        }
        expected[WIDTH - 1] = 0;
        assertArrayEquals(expected, target.pixels());
    }

    private static Framebuffer renderPastABudget(Consumer<RenderPass> commands) {
        // A renderer of its own, which takes its grown buffers with it.
        try (Renderer renderer = renderer()) {
            return Draws.render(renderer, new Framebuffer(WIDTH, 1), pass -> {
                commands.accept(pass);
                assertThat(pass.stats().primitives())
                        .as("primitives that ran before the flush")
                        .isPositive();
            });
        }
    }

    /** Primitive i has the colour i, and falls on pixel i modulo the width. */
    private static void assertEachWasDrawnOnceInOrder(Framebuffer target, int count) {
        IntUnaryOperator hits = x -> (count - x + WIDTH - 1) / WIDTH;
        for (int x = 0; x < WIDTH; x++) {
            assertThat(target.getPixel(x, 0)).isEqualTo(x + (hits.applyAsInt(x) - 1) * WIDTH);
            assertThat(target.getStencil(x, 0)).isEqualTo(hits.applyAsInt(x) % 256);
        }
    }

    /** A visible pixel is shaded once in each round of bins. */
    private static int roundsOfManyLayers(Renderer renderer) {
        AtomicInteger shaded = new AtomicInteger();
        Mesh layer = Mesh.builder(Topology.TRIANGLES, new float[] {-3, -1, 0, 3, -1, 0, 0, 3, 0})
                .build();
        Draws.render(renderer, new Framebuffer(1, 1), pass -> {
            pass.setState(RenderState.DEFAULT.withDepthTest(Compare.LESS_OR_EQUAL));
            pass.drawInstanced(layer, 5000, Draws.CLIP_SPACE, fragments -> shaded.addAndGet(fragments.count()));
        });
        return shaded.get();
    }

    private static Renderer renderer() {
        return Renderer.builder().threads(2).kernels(Kernels.SCALAR).build();
    }

    /** The budget is no setting of the API, so the pipeline is replaced behind its back. */
    private static Renderer withBinBudget(int words) throws ReflectiveOperationException {
        Renderer renderer = renderer();
        Object engine = field(renderer, "engine").get(renderer);
        Scheduler scheduler = (Scheduler) field(engine, "scheduler").get(engine);
        field(engine, "pipeline").set(engine, new Pipeline(scheduler, words));
        return renderer;
    }

    private static Field field(Object owner, String name) throws NoSuchFieldException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
