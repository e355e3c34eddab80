package org.rastrum.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.rastrum.Framebuffer;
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
