package org.rastrum.pipeline;

import java.util.function.Consumer;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Topology;

/** Short ways to draw primitives that are given in clip space or in pixels. */
final class Draws {
    static final Renderer RENDERER =
            Renderer.builder().threads(2).kernels(Kernels.SCALAR).build();

    /** With a colour of 1, each pixel counts its fragments. */
    static final RenderState COUNTING =
            RenderState.DEFAULT.withDepthTest(Compare.ALWAYS).withBlend(Blend.ADDITIVE);

    /** Takes positions as they are. */
    static final VertexShader CLIP_SPACE = clipSpace(0, -1);

    private Draws() {}

    /** Returns a shader that takes positions as they are, and its varyings from the colour attribute. */
    static VertexShader clipSpace(int varyings, int flatVarying) {
        return new VertexShader() {
            @Override
            public int varyings() {
                return varyings;
            }

            @Override
            public boolean isFlat(int varying) {
                return varying == flatVarying;
            }

            @Override
            public void shade(Vertices vertices) {
                for (int i = 0; i < 4; i++) {
                    vertices.lanes().copy(vertices.attribute(Vertices.POSITION, i), vertices.position(i));
                }
                for (int i = 0; i < varyings; i++) {
                    vertices.passOn(Vertices.COLOR, i, i);
                }
            }
        };
    }

    static Framebuffer render(int width, int height, Consumer<RenderPass> commands, Framebuffer.Option... options) {
        return render(RENDERER, new Framebuffer(width, height, options), commands);
    }

    static Framebuffer render(Renderer renderer, Framebuffer target, Consumer<RenderPass> commands) {
        try (RenderPass pass = renderer.begin(target)) {
            commands.accept(pass);
        }
        return target;
    }

    /** Starts a mesh from x and y in pixels of the pass's target, at one depth from 0 to 1. */
    static Mesh.Builder inPixels(RenderPass pass, Topology topology, double depth, double... xy) {
        float[] positions = new float[xy.length / 2 * 3];
        for (int i = 0; i < xy.length / 2; i++) {
            positions[3 * i] = (float) (2 * xy[2 * i] / pass.target().width() - 1);
            positions[3 * i + 1] =
                    (float) (1 - 2 * xy[2 * i + 1] / pass.target().height());
            positions[3 * i + 2] = (float) (2 * depth - 1);
        }
        return Mesh.builder(topology, positions);
    }

    static void draw(RenderPass pass, Topology topology, double depth, int argb, double... xy) {
        pass.draw(inPixels(pass, topology, depth, xy).build(), CLIP_SPACE, Shaders.solid(argb));
    }

    /** Covers the viewport with front faces at one depth. */
    static void cover(RenderPass pass, double depth, FragmentShader shader) {
        float z = (float) (2 * depth - 1);
        float[] positions = {-1, -1, z, 1, -1, z, -1, 1, z, 1, 1, z};
        pass.draw(Mesh.builder(Topology.TRIANGLE_STRIP, positions).build(), CLIP_SPACE, shader);
    }

    static void cover(RenderPass pass, double depth, int argb) {
        cover(pass, depth, Shaders.solid(argb));
    }

    /** Returns the largest difference between two colours in any channel. */
    static int difference(int a, int b) {
        int worst = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            worst = Math.max(worst, Math.abs(((a >>> shift) & 255) - ((b >>> shift) & 255)));
        }
        return worst;
    }
}
