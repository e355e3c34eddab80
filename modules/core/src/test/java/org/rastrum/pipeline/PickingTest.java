package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rastrum.Framebuffer.Option.MULTISAMPLE;
import static org.rastrum.Framebuffer.Option.OBJECT_IDS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.IdNumbering;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.internal.Limits;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.Blend;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Topology;

/** One draw leaves an id for each of its primitives or instances. */
class PickingTest {
    private static final int WIDTH = 150;
    private static final int HEIGHT = 100;
    private static final FragmentShader GREY = Shaders.solid(0x80808080);
    private static final FragmentShader STRIPES = FragmentShader.discarding(fragments -> {
        GREY.shade(fragments);
        for (int lane = 0; lane < fragments.count(); lane++) {
            if ((int) fragments.x()[lane] % 3 == 0) {
                fragments.discard(lane);
            }
        }
    });

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void eachPixelNamesTheTriangleThatItsRayMeets(boolean multisampled, boolean blended) {
        float[] positions = positions(new Random(3), 3 * 40);
        Mesh mesh = Mesh.builder(Topology.TRIANGLES, 4, positions).build();
        Framebuffer picture = render(multisampled, pass -> {
            pass.setState(RenderState.DEFAULT.withCull(Cull.NONE).withBlend(blended ? Blend.ALPHA : Blend.REPLACE));
            pass.setObjectId(1, IdNumbering.PER_PRIMITIVE);
            pass.draw(mesh, Draws.CLIP_SPACE, GREY);
        });

        ReferenceRasterizer reference = new ReferenceRasterizer(positions, WIDTH, HEIGHT);
        for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
            int row = pixel / WIDTH;
            double x = pixel % WIDTH + (multisampled ? 0.375 : 0.5);
            double y = row + (multisampled ? 0.125 : 0.5);
            // Snapping moves an edge a little, so a ray nearby may be the one that agrees.
            int id = picture.getObjectId(pixel % WIDTH, row);
            boolean met = IntStream.of(4, 0, 1, 2, 3, 5, 6, 7, 8)
                    .mapToObj(i -> reference.trace(x + 0.01 * (i % 3 - 1), y + 0.01 * (Math.floorDiv(i, 3) - 1)))
                    .anyMatch(hit -> id == (hit == null ? 0 : 1 + hit.triangle()));
            assertThat(met).as("id %d at %f, %f", id, x, y).isTrue();
        }
        assertThat(Arrays.stream(picture.readObjectIds()).distinct().count()).isGreaterThan(15);
    }

    @ParameterizedTest
    @EnumSource
    void oneDrawLeavesWhatADrawForEachPrimitiveLeaves(Topology topology) {
        RenderState plain = RenderState.DEFAULT.withPointSize(7).withLineWidth(2);
        List<RenderState> states =
                List.of(plain, plain.withCull(Cull.NONE).withBlend(Blend.ALPHA), plain.withWireframe(true));
        for (int seed = 0; seed < 48; seed++) {
            float[] positions = positions(new Random(seed), 24);
            Mesh mesh = Mesh.builder(topology, 4, positions).build();
            RenderState state = states.get(seed % 3);
            boolean multisampled = seed % 2 == 0;
            Antialias filter = seed / 6 % 2 == 0 ? Antialias.NONE : Antialias.AREA;
            FragmentShader shader = seed / 12 % 2 == 0 ? GREY : STRIPES;
            IdNumbering numbering = seed < 24 ? IdNumbering.PER_PRIMITIVE : IdNumbering.PER_INSTANCE;
            Framebuffer together = render(multisampled, pass -> {
                pass.setState(state);
                pass.setLineAntialias(filter);
                pass.setObjectId(1000, numbering);
                pass.drawInstanced(mesh, 3, shifted(0), shader);
            });
            Framebuffer apart = render(multisampled, pass -> {
                pass.setState(state);
                pass.setLineAntialias(filter);
                int count = mesh.primitiveCount();
                for (int i = 0; i < 3 * count; i++) {
                    pass.setObjectId(1000 + (numbering == IdNumbering.PER_PRIMITIVE ? i : i / count));
                    pass.draw(primitive(topology, positions, i % count), shifted(i / count), shader);
                }
            });

            assertArrayEquals(apart.readObjectIds(), together.readObjectIds(), "ids of seed " + seed);
            assertArrayEquals(apart.pixels(), together.pixels(), "colours of seed " + seed);
            assertThat(Arrays.stream(together.readObjectIds()).distinct().count())
                    .isGreaterThan(2);
        }
    }

    @Test
    void theNearestOfAMillionPointsIsPicked() {
        int count = 1_000_000;
        Random random = new Random(1);
        float[] positions = new float[3 * count];
        int[] expected = new int[WIDTH * HEIGHT];
        int[] nearest = new int[WIDTH * HEIGHT];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        for (int point = 0; point < count; point++) {
            int x = random.nextInt(WIDTH);
            int y = random.nextInt(HEIGHT);
            int depth = random.nextInt(1024);
            positions[3 * point] = (2f * x + 1) / WIDTH - 1;
            positions[3 * point + 1] = 1 - (2f * y + 1) / HEIGHT;
            positions[3 * point + 2] = depth / 1024f;
            if (depth < nearest[y * WIDTH + x]) {
                nearest[y * WIDTH + x] = depth;
                expected[y * WIDTH + x] = 1 + point;
            }
        }
        Framebuffer picture = render(false, pass -> {
            pass.setObjectId(1, IdNumbering.PER_PRIMITIVE);
            pass.draw(Mesh.builder(Topology.POINTS, positions).build(), Draws.CLIP_SPACE, GREY);
        });

        assertArrayEquals(expected, picture.readObjectIds());
    }

    /** Instance i is a point on pixel i. Its other vertices, which no index names, use up the budget. */
    @Test
    void instancesKeepCountingWhenTheirVerticesOutgrowTheBudget() {
        int instances = 100;
        Mesh mesh = Mesh.numbered(Topology.POINTS, Limits.VERTEX_BUDGET_WORDS / 5 / 80)
                .indices(0)
                .build();
        VertexShader onItsPixel = VertexShader.of(0, vertices -> {
            float[] position = {(2f * vertices.instance() + 1) / WIDTH - 1, 1 - 1f / HEIGHT, 0, 1};
            for (int i = 0; i < 4; i++) {
                vertices.lanes().fill(position[i], vertices.position(i));
            }
        });
        Framebuffer picture = render(false, pass -> {
            pass.setObjectId(-50, IdNumbering.PER_INSTANCE);
            pass.drawInstanced(mesh, instances, onItsPixel, GREY);
        });

        assertArrayEquals(IntStream.range(-50, 50).toArray(), Arrays.copyOf(picture.readObjectIds(), instances));
    }

    @Test
    void idsEndAtTheLargestInt() {
        Framebuffer picture = render(false, pass -> {
            pass.setObjectId(Integer.MAX_VALUE, IdNumbering.PER_PRIMITIVE);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Draws.cover(pass, 0.5, GREY))
                    .withMessageContaining("2 object ids from 2147483647");
            pass.setObjectId(Integer.MAX_VALUE - 1, IdNumbering.PER_PRIMITIVE);
            Draws.cover(pass, 0.5, GREY);
            pass.setObjectId(7);
            pass.setScissor(0, 0, WIDTH, 1);
            Draws.cover(pass, 0.25, GREY);
        });

        assertEquals(Integer.MAX_VALUE - 1, picture.getObjectId(0, HEIGHT - 1));
        assertEquals(Integer.MAX_VALUE, picture.getObjectId(WIDTH - 1, 1));
        assertThat(Arrays.copyOf(picture.readObjectIds(), WIDTH)).containsOnly(7);
    }

    private static Framebuffer render(boolean multisampled, Consumer<RenderPass> commands) {
        return multisampled
                ? Draws.render(WIDTH, HEIGHT, commands, OBJECT_IDS, MULTISAMPLE)
                : Draws.render(WIDTH, HEIGHT, commands, OBJECT_IDS);
    }

    /** Returns vertices in clip space, of which some lie behind the eye or beyond the near and far planes. */
    private static float[] positions(Random random, int count) {
        float[] positions = new float[4 * count];
        for (int at = 0; at < positions.length; at += 4) {
            float w = random.nextInt(10) == 0 ? -random.nextFloat() : random.nextFloat(0.2f, 3);
            for (int axis = 0; axis < 3; axis++) {
                positions[at + axis] = random.nextFloat(-1.2f, 1.2f) * w;
            }
            positions[at + 3] = w;
        }
        return positions;
    }

    /** Moves each instance further right than the one before. */
    private static VertexShader shifted(int firstInstance) {
        return VertexShader.of(0, vertices -> {
            Draws.CLIP_SPACE.shade(vertices);
            float[] x = vertices.position(0);
            vertices.lanes().add(x, 0.3f * (firstInstance + vertices.instance()), x);
        });
    }

    /** Returns one primitive as a mesh of its own, by OpenGL's rules. */
    private static Mesh primitive(Topology topology, float[] positions, int n) {
        int[] indices = switch (topology) {
            case POINTS -> new int[] {n};
            case LINES -> new int[] {2 * n, 2 * n + 1};
            case LINE_STRIP, LINE_LOOP -> new int[] {n, (n + 1) % (positions.length / 4)};
            case TRIANGLES -> new int[] {3 * n, 3 * n + 1, 3 * n + 2};
            case TRIANGLE_STRIP -> new int[] {n + n % 2, n + 1 - n % 2, n + 2};
            case TRIANGLE_FAN -> new int[] {0, n + 1, n + 2};
        };
        Topology list =
                List.of(Topology.POINTS, Topology.LINES, Topology.TRIANGLES).get(indices.length - 1);
        return Mesh.builder(list, 4, positions).indices(indices).build();
    }
}
