package org.rastrum.glsl;

import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.glsl.internal.link.Linked;
import org.rastrum.glsl.internal.run.Arguments;
import org.rastrum.glsl.internal.run.Tier;
import org.rastrum.glsl.internal.source.Dialect;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.Topology;

/** Runs a fragment shader on a chosen tier, and gives back 32 bits from each pixel. */
final class Runs {
    static final int SIDE = 24;
    static final List<Tier> TIERS = List.of(Tier.SCALAR, Tier.SHARED, Tier.FUSED);
    static final Renderer RENDERER = Renderer.builder().kernels(Kernels.SCALAR).build();

    private static final Mesh SCREEN = Mesh.builder(Topology.TRIANGLES, 2, new float[] {-1, -1, 3, -1, -1, 3})
            .build();
    private static final String FRAME = """
            #version 300 es
            precision highp float;
            precision highp int;
            uniform float data[%d];
            out vec4 color;
            %s
            void main() {
                int bits = result(int(gl_FragCoord.x) + %d * (%3$d - 1 - int(gl_FragCoord.y)));
                color = vec4((ivec4(bits) >> ivec4(16, 8, 0, 24)) & 255) / 255.0;
            }""";

    private final Linked linked;

    /** Takes code with an {@code int result(int pixel)}, which may read {@code data[]}. */
    Runs(String code) {
        linked = new Linked(
                null,
                Linked.compile(Stage.FRAGMENT, FRAME.formatted(2 * SIDE * SIDE, code, SIDE), Dialect.UNVERSIONED),
                Map.of(),
                false,
                fault -> fault);
    }

    int[] on(Tier tier, float... data) {
        UniformValues values = new UniformValues(linked.uniforms);
        values.setHeight(SIDE);
        values.set("data", data.length, i -> data[i], false);
        Framebuffer target = new Framebuffer(SIDE, SIDE);
        Arguments arguments = values.arguments();
        try (RenderPass pass = RENDERER.begin(target)) {
            pass.draw(
                    SCREEN,
                    VertexShader.of(0, vertices -> vertices.project(new Matrix4f())),
                    linked.variant(arguments.samplers()).fragmentShader(arguments, tier));
        }
        return target.pixels();
    }

    static Framebuffer draw(Effect effect, int width, int height) {
        Framebuffer target = new Framebuffer(width, height);
        try (RenderPass pass = RENDERER.begin(target)) {
            effect.draw(pass);
        }
        return target;
    }
}
