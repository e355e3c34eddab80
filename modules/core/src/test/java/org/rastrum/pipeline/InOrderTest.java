package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.internal.ground.kernel.VectorSupport;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.BlendEquation;
import org.rastrum.state.BlendFactor;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;
import org.rastrum.state.Topology;

/** Many squares that overlap in one draw, against a loop that takes one fragment at a time as OpenGL describes it. */
class InOrderTest {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 32;
    private static final Blend HALVE_AND_ADD = Blend.of(BlendFactor.ONE, BlendFactor.CONSTANT_COLOR, BlendEquation.ADD)
            .withConstant(0x80808080);

    /** Depths are few, so that many fragments tie. */
    private record Square(int left, int top, int side, int eighths, boolean back, int level) {}

    private record Case(RenderState state, boolean discards, boolean points, List<Square> squares) {}

    @ParameterizedTest
    @CsvSource({"SCALAR, 150", "VECTOR, 25"})
    void everyStateKeepsTheOrder(Kernels kernels, int cases) {
        assumeTrue(kernels == Kernels.SCALAR || VectorSupport.obstacle().isEmpty());
        try (Renderer renderer = Renderer.builder().threads(2).kernels(kernels).build()) {
            for (int seed = 0; seed < cases; seed++) {
                Random random = new Random(31L * seed * seed + 7);
                boolean points = random.nextInt(3) == 0;
                Case drawn = new Case(state(random), random.nextBoolean(), points, squares(random, 120, points, 30));
                check(renderer, drawn, seed % 3 == 0, "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LESS", "LESS_OR_EQUAL"})
    void cutOutsOfEqualDepthKeepTheirOrder(Compare test) {
        List<Square> squares = squares(new Random(1), 400, false, 30);
        check(Draws.RENDERER, new Case(RenderState.DEFAULT.withDepthTest(test), true, false, squares), false, "");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void aTileWithMorePrimitivesThanItHoldsAtOnce(boolean points, boolean blends) {
        RenderState state = RenderState.DEFAULT
                .withDepthTest(Compare.LESS_OR_EQUAL)
                .withBlend(blends ? HALVE_AND_ADD : Blend.REPLACE);
        List<Square> squares = squares(new Random(2), 50_000, points, 3);
        check(Draws.RENDERER, new Case(state, false, points, squares), false, "");
    }

    private static RenderState state(Random random) {
        RenderState state = RenderState.DEFAULT
                .withDepthTest(pick(random, Compare.values()))
                .withDepthWrite(random.nextInt(4) > 0)
                .withBlend(random.nextBoolean() ? HALVE_AND_ADD : Blend.REPLACE)
                .withColorMask(random.nextInt(5) > 0, true, true, true);
        return random.nextBoolean() ? state.withStencil(stencil(random), stencil(random)) : state;
    }

    private static Stencil stencil(Random random) {
        boolean keepsOnFailing = random.nextBoolean();
        return new Stencil(
                pick(random, Compare.values()),
                random.nextInt(3),
                random.nextBoolean() ? 255 : 1,
                random.nextBoolean() ? 255 : 3,
                keepsOnFailing ? StencilOp.KEEP : pick(random, StencilOp.values()),
                keepsOnFailing ? StencilOp.KEEP : pick(random, StencilOp.values()),
                random.nextBoolean() ? StencilOp.KEEP : pick(random, StencilOp.values()));
    }

    private static List<Square> squares(Random random, int count, boolean points, int largest) {
        int pointSize = random.nextInt(1, largest);
        return IntStream.range(0, count)
                .mapToObj(i -> new Square(
                        random.nextInt(-8, WIDTH),
                        random.nextInt(-8, HEIGHT),
                        points ? pointSize : random.nextInt(1, largest),
                        random.nextInt(2, 7),
                        !points && random.nextBoolean(),
                        random.nextInt(128)))
                .toList();
    }

    private static void check(Renderer renderer, Case drawn, boolean multisampled, String name) {
        Framebuffer target = multisampled
                ? new Framebuffer(WIDTH, HEIGHT, Framebuffer.Option.MULTISAMPLE)
                : new Framebuffer(WIDTH, HEIGHT);
        Draws.render(renderer, target, pass -> draw(pass, drawn));
        Reference expected = new Reference(drawn);
        drawn.squares().forEach(expected::draw);

        assertThat(Arrays.mismatch(target.pixels(), expected.color)).as(name).isEqualTo(-1);
        assertThat(Arrays.mismatch(target.readDepth(), expected.depth)).as(name).isEqualTo(-1);
        int[] stencil = IntStream.range(0, WIDTH * HEIGHT)
                .map(i -> target.getStencil(i % WIDTH, i / WIDTH))
                .toArray();
        assertThat(Arrays.mismatch(stencil, expected.stencil)).as(name).isEqualTo(-1);
    }

    private static void draw(RenderPass pass, Case drawn) {
        List<Float> positions = new ArrayList<>();
        List<Float> levels = new ArrayList<>();
        for (Square square : drawn.squares()) {
            float[] corners =
                    drawn.points() ? new float[] {0.5f, 0.5f} : new float[] {0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0};
            for (int i = 0, swap = square.back() ? 1 : 0; i < corners.length; i += 2) {
                positions.add(2 * (square.left() + square.side() * corners[i + swap]) / WIDTH - 1);
                positions.add(1 - 2 * (square.top() + square.side() * corners[i + 1 - swap]) / HEIGHT);
                positions.add(square.eighths() / 4f - 1);
                levels.add((float) square.level());
            }
        }
        FragmentShader shader = f -> {
            float[] kept = f.lanes().temp();
            for (int lane = 0; lane < f.count(); lane++) {
                int level = (int) f.varying(0)[lane];
                f.color()[lane] = level * 0x01010101;
                kept[lane] = isKept((int) f.x()[lane], (int) f.y()[lane], level) ? 1 : 0;
            }
            if (drawn.discards()) {
                f.discardBelow(kept, 0.5f);
            }
        };
        Mesh mesh = Mesh.builder(drawn.points() ? Topology.POINTS : Topology.TRIANGLES, floats(positions))
                .attribute(Vertices.COLOR, 1, floats(levels))
                .build();
        pass.clearDepth(0.5f);
        pass.setState(drawn.state().withPointSize(drawn.squares().get(0).side()));
        pass.draw(mesh, Draws.clipSpace(1, -1), drawn.discards() ? FragmentShader.discarding(shader) : shader);
    }

    private static boolean isKept(int x, int y, int level) {
        return (x / 3 + y + level) % 3 != 0;
    }

    private static float[] floats(List<Float> values) {
        float[] array = new float[values.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = values.get(i);
        }
        return array;
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static final class Reference {
        final int[] color = new int[WIDTH * HEIGHT];
        final float[] depth = new float[WIDTH * HEIGHT];
        final int[] stencil = new int[WIDTH * HEIGHT];
        private final Case drawn;

        Reference(Case drawn) {
            this.drawn = drawn;
            Arrays.fill(depth, 0.5f);
        }

        void draw(Square square) {
            for (int y = Math.max(square.top(), 0); y < Math.min(square.top() + square.side(), HEIGHT); y++) {
                for (int x = Math.max(square.left(), 0); x < Math.min(square.left() + square.side(), WIDTH); x++) {
                    if (!drawn.discards() || isKept(x, y, square.level())) {
                        fragment(square, y * WIDTH + x);
                    }
                }
            }
        }

        private void fragment(Square square, int at) {
            RenderState state = drawn.state();
            Stencil face = square.back() ? state.backStencil() : state.frontStencil();
            boolean allowed = passes(face.compare(), face.reference() & face.readMask(), stencil[at] & face.readMask());
            boolean nearer = passes(state.depthTest(), square.eighths() / 8f, depth[at]);
            int changed = switch (!allowed ? face.onFail() : nearer ? face.onPass() : face.onDepthFail()) {
                case KEEP -> stencil[at];
                case ZERO -> 0;
                case REPLACE -> face.reference();
                case INCREMENT -> Math.min(stencil[at] + 1, 255);
                case DECREMENT -> Math.max(stencil[at] - 1, 0);
                case INCREMENT_WRAP -> stencil[at] + 1;
                case DECREMENT_WRAP -> stencil[at] - 1;
                case INVERT -> ~stencil[at];
            };
            stencil[at] = (changed & face.writeMask()) | (stencil[at] & ~face.writeMask());
            if (allowed && nearer) {
                depth[at] = state.depthWrite() ? square.eighths() / 8f : depth[at];
                long under = state.blend().equals(Blend.REPLACE) ? 0 : Math.round((color[at] & 255) * 128 / 255.0);
                color[at] = (int) Math.min(square.level() + under, 255) * 0x01010101 & state.colorMask();
            }
        }

        private static boolean passes(Compare compare, float incoming, float stored) {
            return switch (compare) {
                case NEVER -> false;
                case LESS -> incoming < stored;
                case EQUAL -> incoming == stored;
                case LESS_OR_EQUAL -> incoming <= stored;
                case GREATER -> incoming > stored;
                case NOT_EQUAL -> incoming != stored;
                case GREATER_OR_EQUAL -> incoming >= stored;
                case ALWAYS -> true;
            };
        }
    }
}
