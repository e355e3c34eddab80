package org.rastrum.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.Antialias;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.Compare;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Sampler;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;
import org.rastrum.state.Topology;

/** The calls of a pass and of textures, with {@link WildValues}. */
final class WildPassCalls {
    private final WildValues any;
    private final RenderPass pass;

    WildPassCalls(WildValues any, RenderPass pass) {
        this.any = any;
        this.pass = pass;
    }

    List<Runnable> all() {
        List<Runnable> calls = new ArrayList<>(List.of(
                () -> pass.clear(any.random.nextInt()),
                () -> pass.clearColor(any.random.nextInt()),
                () -> pass.clearDepth(any.single(0.5, 1)),
                () -> pass.clearStencil(any.whole(0, 3)),
                () -> pass.setViewport(any.whole(-20, 20), any.whole(-20, 20), any.whole(50, 150), any.whole(50, 150)),
                () -> pass.setScissor(any.whole(-20, 40), any.whole(-20, 40), any.whole(0, 150), any.whole(0, 150)),
                pass::resetScissor,
                () -> pass.setObjectId(any.whole(0, 9)),
                () -> pass.setLineAntialias(any.pick(Antialias.values())),
                () -> pass.setState(RenderState.DEFAULT),
                () -> pass.setState(state()),
                () -> pass.setState(state()),
                () -> texture().sample(sampler(), any.single(-2, 2), any.single(-2, 2)),
                () -> texture().update(any.colors(2000), any.whole(0, 9), any.whole(30, 40)),
                () -> new DepthTexture(9, 9)
                        .update(
                                any.whole(0, 4),
                                any.whole(0, 4),
                                any.whole(1, 5),
                                any.whole(1, 5),
                                new float[99],
                                any.whole(0, 9),
                                any.whole(5, 9)),
                () -> pass.drawInstanced(
                        Mesh.builder(Topology.LINES, new float[0]).build(),
                        any.whole(0, 3),
                        Draws.CLIP_SPACE,
                        shader())));
        for (Topology topology : Topology.values()) {
            calls.add(() -> draw(topology));
            calls.add(() -> draw(topology));
        }
        return calls;
    }

    private void draw(Topology topology) {
        int vertices = 6 * any.random.nextInt(1, 3);
        float[] positions = any.singles(4 * vertices, -1.2, 1.2);
        for (int w = 3; w < positions.length; w += 4) {
            positions[w] = any.single(-0.2, 2);
        }
        Mesh mesh = Mesh.builder(topology, 4, positions)
                .attribute(Vertices.COLOR, 4, any.singles(4 * vertices, -1, 2))
                .build();
        pass.drawInstanced(mesh, any.random.nextInt(1, 3), Draws.clipSpace(4, any.random.nextInt(8)), shader());
    }

    private RenderState state() {
        return RenderState.DEFAULT
                .withDepthTest(any.pick(Compare.values()))
                .withDepthWrite(any.random.nextBoolean())
                .withDepthBias(any.single(-2, 2), any.single(-100, 100))
                .withCull(any.pick(Cull.values()))
                .withBlend(any.pick(new Blend[] {Blend.REPLACE, Blend.ALPHA, Blend.ADDITIVE}))
                .withStencil(
                        any.random.nextBoolean()
                                ? Stencil.OFF
                                : Stencil.write(any.pick(StencilOp.values()), any.whole(0, 3)))
                .withWireframe(any.random.nextInt(3) == 0)
                .withLineWidth(any.single(0.5, 9))
                .withPointSize(any.single(0.5, 20));
    }

    private FragmentShader shader() {
        Texture texture = texture();
        Sampler sampler = sampler();
        DepthTexture depths = new DepthTexture(3, 5);
        depths.update(0, 0, 3, 5, any.singles(15, 0, 1), 0, 3);
        float number = any.single(-3, 3);
        FragmentShader shader = any.pick(new FragmentShader[] {
            Shaders.vertexColor(),
            Shaders.normals(),
            Shaders.texture(texture, sampler),
            FragmentShader.perPixel(pixel -> texture.sample(sampler, pixel.varying(0), pixel.dx(1))),
            f -> texture.sampleLevel(f.lanes(), sampler, f.varying(0), f.varying(1), f.varying(2), f.color()),
            f -> texture.sampleGradient(
                    f.lanes(),
                    sampler,
                    f.varying(0),
                    f.varying(1),
                    f.varying(2),
                    f.dy(0),
                    f.dx(1),
                    f.varying(3),
                    f.color()),
            f -> {
                Lanes lanes = f.lanes();
                f.setColor(
                        depths.compare(lanes, f.varying(0), f.varying(1), f.varying(2), lanes.temp()),
                        depths.sample(lanes, f.varying(2), f.varying(3), lanes.temp()),
                        lanes.sin(lanes.pow(f.varying(0), number, lanes.temp()), lanes.temp()),
                        lanes.linearToSrgb(lanes.floor(f.varying(1), lanes.temp()), lanes.temp()));
            }
        });
        if (any.random.nextInt(4) > 0) {
            return shader;
        }
        return FragmentShader.discarding(f -> {
            f.discardBelow(f.varying(3), number);
            shader.shade(f);
        });
    }

    private Texture texture() {
        int width = any.random.nextInt(1, 34);
        int height = any.random.nextInt(1, 34);
        return Texture.of(width, height, any.colors(width * height), any.pick(Texture.Mipmaps.values()));
    }

    private Sampler sampler() {
        return new Sampler(
                any.pick(Sampler.Filter.values()),
                any.pick(Sampler.Filter.values()),
                any.pick(Sampler.Mip.values()),
                any.pick(Sampler.Wrap.values()),
                any.pick(Sampler.Wrap.values()));
    }
}
