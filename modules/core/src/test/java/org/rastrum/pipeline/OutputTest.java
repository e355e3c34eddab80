package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rastrum.Framebuffer.Option.MULTISAMPLE;
import static org.rastrum.Framebuffer.Option.OBJECT_IDS;
import static org.rastrum.pipeline.Draws.cover;
import static org.rastrum.pipeline.Draws.render;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.Blend;
import org.rastrum.state.BlendEquation;
import org.rastrum.state.BlendFactor;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;
import org.rastrum.state.Topology;

/** Depth, stencil, blending, masks and ids, against OpenGL's tables. */
class OutputTest {
    private static double channel(int argb, int shift) {
        return ((argb >>> shift) & 255) / 255.0;
    }

    private static double factor(BlendFactor factor, int source, int destination, int constant, int shift) {
        String name = factor.name().replace("ONE_MINUS_", "");
        int from = name.startsWith("SOURCE") ? source : name.startsWith("DESTINATION") ? destination : constant;
        double value = switch (name) {
            case "ZERO" -> 0;
            case "ONE" -> 1;
            case "SOURCE_ALPHA_SATURATE" ->
                shift == 24 ? 1 : Math.min(channel(source, 24), 1 - channel(destination, 24));
            default -> channel(from, name.endsWith("ALPHA") ? 24 : shift);
        };
        return factor.name().startsWith("ONE_MINUS_") ? 1 - value : value;
    }

    @Property(tries = 600, seed = "1")
    void blendsFollowTheFormula(
            @ForAll BlendFactor first,
            @ForAll BlendFactor second,
            @ForAll BlendEquation colorEquation,
            @ForAll BlendEquation alphaEquation,
            @ForAll long seed) {
        int[] colors = new Random(seed).ints(3).toArray();
        Blend blend = new Blend(first, second, colorEquation, second, first, alphaEquation, colors[2]);
        Framebuffer target = Framebuffer.wrap(new int[] {colors[1]}, 0, 1, 1, 1);
        render(Draws.RENDERER, target, pass -> {
            pass.setState(RenderState.DEFAULT.withBlend(blend));
            cover(pass, 0.5, colors[0]);
        });
        for (int shift = 0; shift < 32; shift += 8) {
            double s = channel(colors[0], shift);
            double d = channel(colors[1], shift);
            double weightedS = s * factor(shift == 24 ? second : first, colors[0], colors[1], colors[2], shift);
            double weightedD = d * factor(shift == 24 ? first : second, colors[0], colors[1], colors[2], shift);
            double expected = switch (shift == 24 ? alphaEquation : colorEquation) {
                case ADD -> Math.min(1, weightedS + weightedD);
                case SUBTRACT -> Math.max(0, weightedS - weightedD);
                case REVERSE_SUBTRACT -> Math.max(0, weightedD - weightedS);
                case MIN -> Math.min(s, d);
                case MAX -> Math.max(s, d);
            };
            assertThat(channel(target.getPixel(0, 0), shift)).isCloseTo(expected, within(0.5 / 255));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NEVER,000", "LESS,100", "EQUAL,010", "LESS_OR_EQUAL,110",
        "GREATER,001", "NOT_EQUAL,101", "GREATER_OR_EQUAL,011", "ALWAYS,111"
    })
    void depthAndStencilTests(Compare compare, String passesBelowAtAbove) {
        for (int i = 0; i < 3; i++) {
            int step = i + 1;
            int expected = passesBelowAtAbove.charAt(i) - '0';
            Framebuffer depthTested = render(3, 3, pass -> {
                pass.clearDepth(0.5f);
                pass.setState(RenderState.DEFAULT.withDepthTest(compare));
                cover(pass, step / 4.0, 1);
            });
            assertThat(depthTested.pixels()).containsOnly(expected);
            assertThat(depthTested.readDepth()).containsOnly(expected == 1 ? step / 4f : 0.5f);
            Framebuffer stencilTested = render(3, 3, pass -> {
                pass.clearStencil(2);
                pass.setState(RenderState.DEFAULT.withStencil(Stencil.test(compare, step)));
                cover(pass, 0.5, 1);
            });
            assertThat(stencilTested.pixels()).containsOnly(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "KEEP,9,255,9",
        "ZERO,9,255,0",
        "REPLACE,9,255,77",
        "REPLACE,255,15,253",
        "INCREMENT,255,255,255",
        "INCREMENT,9,255,10",
        "DECREMENT,0,255,0",
        "INCREMENT_WRAP,255,255,0",
        "DECREMENT_WRAP,0,255,255",
        "INVERT,9,255,246"
    })
    void stencilOperations(StencilOp operation, int stored, int writeMask, int expected) {
        StencilOp keep = StencilOp.KEEP;
        Stencil[] byOutcome = {
            new Stencil(Compare.NEVER, 77, 255, writeMask, operation, keep, keep),
            new Stencil(Compare.ALWAYS, 77, 255, writeMask, keep, operation, keep),
            new Stencil(Compare.ALWAYS, 77, 255, writeMask, keep, keep, operation)
        };
        for (Stencil stencil : byOutcome) {
            Framebuffer target = render(2, 2, pass -> {
                pass.clearStencil(stored);
                pass.clearDepth(stencil == byOutcome[1] ? 0 : 1);
                pass.setState(RenderState.DEFAULT.withStencil(stencil, Stencil.write(StencilOp.ZERO, 0)));
                cover(pass, 0.5, 1);
            });
            assertThat(target.getStencil(1, 1)).isEqualTo(expected);
        }
    }

    @Test
    void masksKeepWhatTheyCover() {
        Framebuffer target = render(2, 2, pass -> {
            pass.clear(0xFF102030);
            pass.setState(RenderState.DEFAULT.withColorMask(false, false, false, false));
            cover(pass, 0.5, -1);
            pass.setState(
                    RenderState.DEFAULT.withColorMask(true, false, true, false).withDepthWrite(false));
            cover(pass, 0.75, 0x01020304);
            cover(pass, 0.25, 0x11AABBCC);
        });
        assertThat(target.pixels()).containsOnly(0xFFAA20CC);
        assertThat(target.readDepth()).containsOnly(0.5f);
    }

    @Test
    void depthBiasFollowsPolygonOffset() {
        // Depth rises by 0.5 over 100 pixels.
        Mesh ramp = Mesh.builder(
                        Topology.TRIANGLE_STRIP, new float[] {-1, -1, -0.5f, 1, -1, 0.5f, -1, 1, -0.5f, 1, 1, 0.5f})
                .build();
        Framebuffer target = render(100, 10, pass -> {
            pass.setState(RenderState.DEFAULT.withDepthBias(2, -1024));
            pass.draw(ramp, Draws.CLIP_SPACE, Shaders.solid(1));
        });
        assertThat((double) target.getDepth(70, 5)).isCloseTo(0.25 + 70.5 * 0.005 + 0.01 - 0x1p-14, within(2e-7));
    }

    @Test
    void orthographicDepthIsTrueDistance() {
        Mesh wall = Mesh.builder(Topology.TRIANGLES, new float[] {-9, -9, -7, 30, -9, -7, -9, 30, -7})
                .build();
        Matrix4f camera = new Matrix4f().ortho(-1, 1, -1, 1, 2, 102);
        Framebuffer target = render(9, 9, pass -> pass.draw(wall, Shaders.transform(camera), Shaders.solid(1)));
        assertThat(2 + 100 * target.getDepth(3, 4)).isCloseTo(7, within(1e-4f));
    }

    @Test
    void discardedFragmentsWriteNothing() {
        FragmentShader rightHalf = FragmentShader.discarding(FragmentShader.perPixel(pixel -> {
            if (pixel.x() < 1) {
                pixel.discard();
            }
            return -1;
        }));
        Framebuffer target = render(
                2,
                1,
                pass -> {
                    pass.setObjectId(7);
                    pass.setState(RenderState.DEFAULT.withStencil(Stencil.write(StencilOp.REPLACE, 3)));
                    cover(pass, 0.5, rightHalf);
                },
                OBJECT_IDS);
        assertThat(target.pixels()).containsExactly(0, -1);
        assertThat(target.readDepth()).containsExactly(1, 0.5f);
        assertThat(target.readObjectIds()).containsExactly(0, 7);
        assertThat(new int[] {target.getStencil(0, 0), target.getStencil(1, 0)}).containsExactly(0, 3);
    }

    @Test
    void antialiasedEdgesHaveRightAlphaAndUnblendedIds() {
        Framebuffer target = render(
                90,
                90,
                pass -> {
                    pass.setObjectId(1000);
                    Draws.draw(pass, Topology.TRIANGLES, 0.5, -1, 3, 3, 85, 20, 30, 80);
                    pass.setObjectId(3000);
                    pass.setLineAntialias(Antialias.CONE);
                    Draws.draw(pass, Topology.LINES, 0.2, -1, 0, 80, 90, 3);
                },
                MULTISAMPLE,
                OBJECT_IDS);
        assertThat(target.readObjectIds()).containsOnly(0, 1000, 3000);
        assertThat(target.pixels()).contains(0x40404040, 0x80808080, 0xBFBFBFBF);
        assertThat(Arrays.stream(target.pixels()).allMatch(pixel -> pixel == (pixel & 255) * 0x01010101))
                .as("white at every alpha, with no dark fringe")
                .isTrue();
    }

    @Test
    void aWrappedArrayIsDrawnInPlaceAndNowhereElse() {
        int[] array = new int[5 + 80 * 70];
        Arrays.fill(array, 42);
        render(Draws.RENDERER, Framebuffer.wrap(array, 5, 80, 67, 69), pass -> {
            pass.clear(0x80FF0000);
            pass.setScissor(60, 60, 1000, 1000);
            cover(pass, 0.5, 7);
        });
        for (int i = 0; i < array.length; i++) {
            int x = Math.floorMod(i - 5, 80);
            int y = Math.floorDiv(i - 5, 80);
            int inside = x >= 60 && y >= 60 ? 7 : 0x80800000;
            assertThat(array[i]).isEqualTo(x < 67 && y >= 0 && y < 69 ? inside : 42);
        }
    }

    @Test
    void aDepthPlaneThatAClearSetsFreeCarriesNothingToOtherTiles() {
        Framebuffer kept = render(300, 200, pass -> cover(pass, 0.25, 0xFF0000FF));
        for (Framebuffer.Option option : new Framebuffer.Option[] {OBJECT_IDS, MULTISAMPLE, OBJECT_IDS}) {
            Framebuffer cleared = render(
                    300,
                    200,
                    pass -> {
                        cover(pass, 0.5, 0xFF00FF00);
                        cover(pass, 0.75, 0xFFFF0000);
                        pass.clearDepth(0.875f);
                    },
                    option);
            assertThat(cleared.pixels()).containsOnly(0xFF00FF00);
            assertThat(cleared.readDepth()).containsOnly(0.875f);
            Framebuffer next = render(300, 200, pass -> cover(pass, 0.75, 0xFFFF0000), option);
            assertThat(next.readDepth()).containsOnly(0.75f);
        }
        assertThat(kept.readDepth()).containsOnly(0.25f);
    }

    @Test
    void aVaryingThatAShaderHasChangedSurvivesTheInterpolationOfOthers() {
        VertexShader numbered = VertexShader.of(4, vertices -> {
            vertices.project(new Matrix4f());
            for (int varying = 0; varying < 4; varying++) {
                vertices.lanes().fill((varying + 1) / 255f, vertices.varying(varying));
            }
        });
        Mesh all = Mesh.builder(Topology.TRIANGLES, new float[] {-1, -1, 0, 3, -1, 0, -1, 3, 0})
                .build();
        Framebuffer target = render(
                70,
                20,
                pass -> pass.draw(all, numbered, f -> {
                    f.lanes().fill(1, f.varying(2));
                    float[] first = f.varying(0);
                    f.setColor(f.lanes().add(first, f.dx(2), first), f.varying(1), f.varying(3), f.varying(2));
                }));
        assertThat(target.pixels()).containsOnly(0xFF010204);
    }
}
