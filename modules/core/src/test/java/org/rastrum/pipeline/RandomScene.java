package org.rastrum.pipeline;

import java.util.Random;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.IdNumbering;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.BlendEquation;
import org.rastrum.state.BlendFactor;
import org.rastrum.state.Compare;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Sampler;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;
import org.rastrum.state.Topology;

/** A seeded scene that uses every kind of state, primitive and shader, with 2D shapes in between. */
final class RandomScene {
    private final Random random;

    private RandomScene(long seed) {
        random = new Random(seed);
    }

    /** Draws the scene of a seed. With {@code flushOften} the pass runs after every command. */
    static Framebuffer render(Renderer renderer, long seed, boolean flushOften) {
        RandomScene scene = new RandomScene(seed);
        int width = 2 * scene.random.nextInt(30, 80) + 1;
        int height = 2 * scene.random.nextInt(20, 50) + 1;
        Framebuffer.Option extra = scene.pick(Framebuffer.Option.values());
        Framebuffer target = new Framebuffer(width, height, Framebuffer.Option.OBJECT_IDS, extra);
        return Draws.render(renderer, target, pass -> {
            pass.clear(scene.random.nextInt());
            for (int i = 1; i <= 10; i++) {
                scene.command(pass, i);
                if (flushOften) {
                    pass.flush();
                }
            }
        });
    }

    private void command(RenderPass pass, int id) {
        if (random.nextInt(8) == 0) {
            pass.canvas().setColor(random.nextInt());
            pass.canvas().setAntialias(pick(Antialias.values()));
            pass.canvas().fillCircle(random.nextDouble(100), random.nextDouble(70), random.nextDouble(30));
        }
        pass.resetScissor();
        if (random.nextInt(4) == 0) {
            pass.setScissor(random.nextInt(40), random.nextInt(30), random.nextInt(120), random.nextInt(90));
        }
        pass.setObjectId(100 * id, IdNumbering.values()[id % 3]);
        pass.setLineAntialias(pick(Antialias.values()));
        pass.setState(random.nextBoolean() ? RenderState.DEFAULT.withCull(pick(Cull.values())) : state());
        pass.draw(mesh(), Draws.clipSpace(4, random.nextInt(8)), shader());
    }

    private Mesh mesh() {
        int vertices = 6 * random.nextInt(1, 5);
        float[] positions = new float[4 * vertices];
        float spread = random.nextBoolean() ? 1.5f : 0.2f;
        for (int i = 0; i < vertices; i++) {
            float w = random.nextInt(12) == 0 ? -random.nextFloat() : random.nextFloat(0.2f, 3);
            positions[4 * i] = random.nextFloat(-spread, spread) * w;
            positions[4 * i + 1] = random.nextFloat(-spread, spread) * w;
            positions[4 * i + 2] = random.nextFloat(-1.1f, 1.1f) * Math.abs(w);
            positions[4 * i + 3] = w;
        }
        return Mesh.builder(pick(Topology.values()), 4, positions)
                .attribute(Vertices.COLOR, 4, Drill.floats(random, 4 * vertices, -1, 2))
                .build();
    }

    private RenderState state() {
        Blend blend = Blend.of(pick(BlendFactor.values()), pick(BlendFactor.values()), pick(BlendEquation.values()));
        Stencil stencil = new Stencil(
                pick(Compare.values()),
                1,
                3,
                255,
                pick(StencilOp.values()),
                pick(StencilOp.values()),
                StencilOp.INVERT);
        return RenderState.DEFAULT
                .withDepthTest(random.nextBoolean() ? Compare.LESS_OR_EQUAL : pick(Compare.values()))
                .withDepthWrite(random.nextBoolean())
                .withDepthBias(random.nextInt(2), random.nextInt(100))
                .withBlend(random.nextBoolean() ? blend.withConstant(random.nextInt()) : Blend.REPLACE)
                .withStencil(random.nextInt(3) == 0 ? stencil : Stencil.OFF)
                .withColorMask(random.nextInt(6) > 0, true, true, random.nextInt(6) > 0)
                .withWireframe(random.nextInt(4) == 0)
                .withLineWidth(random.nextFloat(0.5f, 5))
                .withPointSize(random.nextFloat(0.5f, 12));
    }

    private FragmentShader shader() {
        return switch (random.nextInt(5)) {
            case 0 -> Shaders.vertexColor();
            case 1 -> Shaders.normals();
            case 2 -> textured();
            case 3 ->
                FragmentShader.discarding(fragments -> {
                    fragments.discardBelow(fragments.varying(3), 0.5f);
                    Shaders.vertexColor().shade(fragments);
                });
            default ->
                fragments -> {
                    Lanes lanes = fragments.lanes();
                    float[] wave =
                            lanes.sin(lanes.mul(fragments.x(), fragments.varying(0), lanes.temp()), lanes.temp());
                    float[] curve = lanes.pow(fragments.varying(1), 2.2f, lanes.temp());
                    fragments.setColor(
                            wave, lanes.linearToSrgb(curve, curve), fragments.facing(), fragments.varying(2));
                };
        };
    }

    private FragmentShader textured() {
        int width = random.nextInt(1, 70);
        int height = random.nextInt(1, 70);
        Sampler sampler = new Sampler(
                pick(Sampler.Filter.values()),
                pick(Sampler.Filter.values()),
                pick(Sampler.Mip.values()),
                pick(Sampler.Wrap.values()),
                pick(Sampler.Wrap.values()));
        return Shaders.texture(Texture.of(width, height, Drill.ints(random, width * height, -1)), sampler);
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
