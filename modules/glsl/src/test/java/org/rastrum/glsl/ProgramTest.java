package org.rastrum.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.IdNumbering;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.shader.CubeTexture;
import org.rastrum.shader.Texture;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.Sampler;
import org.rastrum.state.Topology;

class ProgramTest {
    private static final String VERTEX = "attribute vec2 position; uniform vec2 shift; varying vec2 uv, unused;"
            + "void main() { uv = position; unused = position; gl_Position = vec4(position + shift, 0, 1); }";
    private static final Mesh LEFT = Mesh.builder(Topology.TRIANGLE_STRIP, 2, new float[] {-1, -1, 0, -1, -1, 1, 0, 1})
            .build();

    private final Framebuffer target = new Framebuffer(2, 2);

    @Test
    void aDrawTakesItsUniformsAtTheCall() {
        Program program = Program.link(VERTEX, "uniform vec4 tint; void main() { gl_FragColor = tint; }");
        try (RenderPass pass = Runs.RENDERER.begin(target)) {
            program.set("tint", new Vector4f(1, 0, 0, 1)).draw(pass, LEFT);
            program.set("tint", new Vector4f(0, 0, 1, 1)).set("shift", 1f, 0f).draw(pass, LEFT);
        }
        assertThat(target.pixels()).containsExactly(0xFFFF0000, 0xFF0000FF, 0xFFFF0000, 0xFF0000FF);
    }

    @Test
    void whatIsNotDiscardedLeavesItsPrimitivesId() {
        Program program = Program.link("""
                #version 300 es
                void main() { gl_Position = vec4(vec2(gl_VertexID, -gl_InstanceID) + vec2(-0.5, 0.5), 0, 1); }""", """
                #version 300 es
                out lowp vec4 color;
                void main() { if (gl_FragCoord.x + gl_FragCoord.y < 1.5) discard; color = vec4(1); }""");
        Framebuffer picked = new Framebuffer(2, 2, Framebuffer.Option.OBJECT_IDS);
        try (RenderPass pass = Runs.RENDERER.begin(picked)) {
            pass.setObjectId(10, IdNumbering.PER_PRIMITIVE);
            program.drawInstanced(pass, Mesh.numbered(Topology.POINTS, 2).build(), 2);
        }
        assertThat(picked.readObjectIds()).containsExactly(10, 11, 0, 13);
    }

    @Test
    void aWrongUniformIsNamed() {
        Program program = Program.ofVertex(VERTEX);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.set("shfit", 1f))
                .withMessageContaining("[shift]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.set("shift", 1f))
                .withMessageContaining("vec2");
    }

    @Test
    void stagesPairWithThoseInJava() {
        Program fragment = Program.ofFragment("varying float red; void main() { gl_FragColor = vec4(red, 0, 0, 1); }");
        try (RenderPass pass = Runs.RENDERER.begin(target)) {
            pass.draw(
                    LEFT,
                    VertexShader.of(1, vertices -> {
                        vertices.project(new Matrix4f());
                        vertices.lanes().fill(0.2f, vertices.varying(0));
                    }),
                    fragment.fragmentShader(pass));
            pass.draw(
                    LEFT,
                    Program.ofVertex(VERTEX).set("shift", 1f, 0f).vertexShader(),
                    f -> f.setColor(
                            f.varying(0), f.varying(3), f.varying(0), f.lanes().constant(1)));
        }
        assertThat(target.pixels()).containsExactly(0xFF330000, 0xFF008000, 0xFF330000, 0xFF000000);
    }

    @Test
    void whatIsUnusedOrConstantLeavesNoCode() {
        Program program = Program.link(
                VERTEX,
                "varying vec2 uv, unused; void main() { float s = sqrt(unused.x);"
                        + "gl_FragColor = vec4(uv.y, sqrt(0.25), 0, 1); }");
        assertThat(program.vertexShader().varyings()).isEqualTo(1);
        assertThat(program.ir()).contains("varying").doesNotContainIgnoringCase("sqrt");
    }

    @Test
    void derivativesFollowTheChainRule() {
        Effect effect = Effect.compile("void main() { vec2 p = gl_FragCoord.xy;"
                + "gl_FragColor = vec4(dFdx(p.x * p.y), dFdy(3.0 * p.y), fwidth(p.x - p.y), 10.0) / 10.0; }");
        assertThat(Runs.draw(effect, 2, 2).getPixel(0, 0)).isIn(0xFF264C33, 0xFF264D33);
    }

    /** Each is compared with the difference of its values within a pair of pixels, as a GPU takes it. */
    @ParameterizedTest
    @ValueSource(
            strings = {"floor(x)", "ceil(x)", "round(x)", "trunc(x)", "fract(x)", "mod(x, 0.7)", "sin(x)", "abs(x)"})
    void aDerivativeIsTheDifferenceWithinAQuad(String function) {
        Effect effect = Effect.compile("""
                float f(float at) { float x = at * 0.37 - 3.01; return %s; }
                void main() {
                    vec2 at = gl_FragCoord.xy, even = floor(at / 2.0) * 2.0 + 0.5;
                    float x = dFdx(f(at.x)) - (f(even.x + 1.0) - f(even.x));
                    float y = dFdy(f(at.y)) - (f(even.y + 1.0) - f(even.y));
                    gl_FragColor = vec4(abs(x), abs(y), 0, 1);
                }""".formatted(function));
        assertThat(Runs.draw(effect, 20, 20).pixels()).containsOnly(0xFF000000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min(x, nan)",
                "min(nan, x)",
                "max(x, nan)",
                "max(nan, x)",
                "clamp(nan, x, 1.0)",
                "clamp(0.0 / 0.0, 0.2, 1.0)",
                "max(0.2, nan)",
                "min(nan, 0.2)"
            })
    void theLeastAndTheGreatestPassOverNaN(String value) {
        Effect effect = Effect.compile("void main() { float x = gl_FragCoord.x * 0.4, nan = sqrt(-x);"
                + "gl_FragColor = vec4(" + value + "); }");
        assertThat(Runs.draw(effect, 1, 1).getPixel(0, 0)).isEqualTo(0x33333333);
    }

    @Test
    void aFetchOutsideTheTextureGivesZero() {
        Effect effect = Effect.compile("""
                #version 130
                uniform sampler2D image;
                void main() {
                    gl_FragColor = texelFetch(image, ivec2(gl_FragCoord.x - 1.5, 0), int(gl_FragCoord.y));
                }""");
        effect.setPicture("image", Texture.of(1, 1, new int[] {-1}), Sampler.NEAREST);
        assertThat(Runs.draw(effect, 3, 2).pixels()).containsExactly(0, 0, 0, 0, -1, 0);
    }

    @Test
    void desktopShadersHaveTheirConstantsAndSizeArraysByUse() {
        Effect effect = Effect.compile("""
                uniform float weights[];
                #ifdef GL_ARB_shader_texture_lod
                void main() { gl_FragColor = vec4(weights[2], weights[0], gl_MaxVaryingFloats, 1); }
                #endif""");
        assertThat(effect.program().uniforms()).containsEntry("weights", "float[3]");
    }

    @Test
    void aShadertoyShaderSeesGlEsOnlyIfItNeedsTo() {
        String start = "void mainImage(out vec4 o, vec2 at) {\n#ifdef GL_ES\no.r = 1.0;\n#else\no.b = 1.0";
        assertThat(Runs.draw(Effect.compile(start + ";\n#endif\n}"), 1, 1).getPixel(0, 0))
                .isEqualTo(0xFF0000FF);
        assertThat(Runs.draw(Effect.compile(start + "\n#endif\n}"), 1, 1).getPixel(0, 0))
                .isEqualTo(0xFFFF0000);
    }

    @Test
    void aSandboxShaderGetsItsPointerAndSurfaceInItsOwnUnits() {
        Effect effect = Effect.compile("""
                uniform vec2 mouse, u_tex0Resolution; uniform sampler2D u_tex0; varying vec2 surfacePosition;
                void main() { gl_FragColor = vec4(mouse.x, surfacePosition.x * 0.8 + 0.6, u_tex0Resolution.x, 1); }""");
        effect.setMouse(0.4f, 0, 0, 0).setPicture("u_tex0", Texture.of(1, 1, new int[1]), Sampler.NEAREST);
        assertThat(Runs.draw(effect, 2, 1).pixels()).containsExactly(0xFF3333FF, 0xFF33FFFF);
    }

    @Test
    void aCubeIsSampledByDirection() {
        List<Texture> faces = IntStream.range(0, 6)
                .mapToObj(face -> Texture.of(2, 2, new int[] {0xFF000000 | face, 0, 0, 0}))
                .toList();
        // From the specification's table: the direction to each face's first texel.
        float[][] directions = {{2, 1, 1}, {-2, 1, -1}, {-1, 2, -1}, {-1, -2, 1}, {-1, 1, 2}, {1, 1, -2}};
        Effect effect = Effect.compile(
                "uniform samplerCube sky; uniform vec3 to; void main() { gl_FragColor = textureCube(sky, to); }");
        for (int face = 0; face < 6; face++) {
            effect.program().set("sky", new CubeTexture(faces), Sampler.NEAREST).set("to", directions[face]);
            assertThat(Runs.draw(effect, 1, 1).getPixel(0, 0)).isEqualTo(0xFF000000 | face);
        }
    }

    @Test
    void aShadertoyShaderGetsItsUniformsAndCountsFromTheBottom() {
        Effect effect = Effect.compile(
                "void mainImage(out vec4 c, vec2 at) { c = vec4(floor(at) / (iResolution.xy - 1.), iTime, 0); }");
        assertThat(Runs.draw(effect.setTime(0.2, 0.1, 2), 2, 2).pixels())
                .containsExactly(0xFF00FF33, 0xFFFFFF33, 0xFF000033, 0xFFFF0033);
    }
}
