package org.rastrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.rastrum.shader.Texture;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.Sampler;
import org.rastrum.state.Topology;

/** Drawing to textures, shared depth, partial clears and the depth range. */
class AttachmentsTest {
    private static final Renderer RENDERER = Renderer.builder().threads(2).build();

    @Test
    void aTextureDrawnTileByTileWrapsAsOneThatWasUploaded() {
        int[] colors =
                new Random(1).ints(70 * 130).map(color -> color | 0xFF000000).toArray();
        Texture drawn = new Texture(70, 130, Texture.Mipmaps.NONE);
        try (RenderPass pass = RENDERER.begin(Framebuffer.ofTexture(drawn, 0))) {
            for (int i = 0; i < colors.length; i++) {
                pass.setScissor(i % 70, i / 70, 1, 1);
                pass.clear(colors[i]);
            }
        }
        // At a corner, a repeating filter gives the mean of the four corner texels.
        int[] corners = {colors[0], colors[69], colors[129 * 70], colors[130 * 70 - 1]};
        int blue = (Arrays.stream(corners).map(color -> color & 255).sum() + 2) / 4;
        for (float[] at : new float[][] {{0, 0}, {0.999_999f, 0}, {0, 0.999_999f}, {0.999_999f, 0.999_999f}}) {
            assertThat(drawn.sample(Sampler.BILINEAR, at[0], at[1]) & 255).isEqualTo(blue);
        }
        int[] read = new int[colors.length];
        drawn.read(0, 0, 0, 70, 130, read, 0, 70);
        assertThat(read).isEqualTo(colors);
    }

    @Test
    void aClearOfSomeBitsLeavesTheOthers() {
        Framebuffer depth = new Framebuffer(2, 2);
        Framebuffer color = new Framebuffer(2, 2);
        try (RenderPass pass = RENDERER.begin(color.withDepthOf(depth))) {
            pass.clearColorBits(0x00FF1234, -1);
            pass.clearColorBits(0x11111111, 0xFF00);
            pass.clearStencil(0xF0);
            pass.clearStencilBits(0x0F, 0x3C);
        }
        assertThat(color.pixels()).containsOnly(0x00FF1134);
        assertThat(depth.getStencil(1, 1)).isEqualTo(0xCC);
        assertThat(color.getStencil(1, 1)).isZero();
    }

    @Test
    void depthAndStencilMayComeFromTwoFramebuffers() {
        Framebuffer depth = new Framebuffer(70, 1);
        Framebuffer stencil = new Framebuffer(70, 1);
        Framebuffer joined = new Framebuffer(70, 1).withDepthOf(depth).withStencilOf(stencil);
        joined.setDepth(65, 0, 0.25f);
        joined.setStencil(65, 0, 9);
        assertThat(new float[] {depth.getDepth(65, 0), depth.getDepth(66, 0), stencil.getDepth(65, 0)})
                .containsExactly(0.25f, 1, 1);
        assertThat(new int[] {stencil.getStencil(65, 0), depth.getStencil(65, 0)})
                .containsExactly(9, 0);
    }

    @Test
    void theDepthRangeAppliesAfterClipping() {
        Mesh ramp = Mesh.builder(Topology.TRIANGLE_STRIP, new float[] {-1, -1, -2, 1, -1, 2, -1, 1, -2, 1, 1, 2})
                .build();
        Framebuffer target = new Framebuffer(4, 1);
        try (RenderPass pass = RENDERER.begin(target)) {
            pass.setDepthRange(0.75f, 0.25f);
            pass.draw(
                    ramp,
                    VertexShader.of(0, vertices -> vertices.project(new Matrix4f())),
                    fragments -> Arrays.fill(fragments.color(), -1));
        }
        assertThat(target.readDepth()).containsExactly(new float[] {1, 0.625f, 0.375f, 1}, within(1e-5f));
    }
}
