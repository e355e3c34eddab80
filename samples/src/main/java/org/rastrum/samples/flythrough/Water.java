package org.rastrum.samples.flythrough;

import java.util.function.Consumer;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.app.Frame;
import org.rastrum.mesh.MeshMaker;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Texture;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;

/** The lake: a plane that shows a small picture of the mirrored scene, shaken by ripples. */
final class Water {
    private static final Sampler MIRROR = Sampler.BILINEAR.withWrap(Sampler.Wrap.CLAMP);
    private static final float[] DEEP = {0.03f, 0.08f, 0.14f};
    private static final float[] GLEAM = {0.86f, 0.72f, 0.55f};

    private final Mesh plane = new MeshMaker().plane(4000, 4000).build();
    private Framebuffer target = new Framebuffer(1, 1);
    private Texture reflection = new Texture(1, 1, Texture.Mipmaps.NONE);

    /** Renders the mirrored scene into the reflection. The ripples hide that it has half the resolution. */
    void reflect(Frame frame, Consumer<RenderPass> mirroredScene) {
        int width = (frame.width() + 1) / 2;
        int height = (frame.height() + 1) / 2;
        if (target.width() != width || target.height() != height) {
            target = new Framebuffer(width, height);
            reflection = new Texture(width, height, Texture.Mipmaps.NONE);
        }
        try (RenderPass pass = frame.renderer().begin(target)) {
            pass.clear(0xFFC77F7A);
            mirroredScene.accept(pass);
        }
        target.copyColorTo(reflection);
    }

    void draw(RenderPass pass, Matrix4fc camera, Vector3fc eye, double time) {
        VertexShader vertexShader = VertexShader.of(2, vertices -> {
            vertices.project(camera);
            vertices.passOn(Vertices.POSITION, 0, 0);
            vertices.passOn(Vertices.POSITION, 2, 1);
        });
        Framebuffer screen = pass.target();
        float phase = (float) (time % (2 * Math.PI));
        pass.draw(plane, vertexShader, fragments -> shade(fragments, screen, eye, phase));
    }

    private void shade(Fragments f, Framebuffer screen, Vector3fc eye, float phase) {
        Lanes lanes = f.lanes();
        float[] x = f.varying(0);
        float[] z = f.varying(1);

        // Three waves, each bending the next, so that no pattern shows.
        float[] swell = wave(lanes, x, z, lanes.constant(0), 0.6f, 1.1f, phase);
        float[] ripple = wave(lanes, x, z, swell, 3.1f, 4.6f, 2 * phase);
        float[] chop = wave(lanes, x, z, ripple, 1.2f, 8.9f, -3 * phase);
        float[] slope = lanes.affine(swell, ripple, chop, 0.35f, 0.45f, 0.3f, 0, swell);

        // The sine of the angle at which the eye meets the water. It also calms the distance, where ripples would
        // alias.
        float[] height = lanes.constant(eye.y());
        lanes.add(x, -eye.x(), x);
        lanes.add(z, -eye.z(), z);
        float[] distance = lanes.sqrt(lanes.dot(x, height, z, x, height, z, x), x);
        float[] steepness = lanes.div(height, distance, height);
        lanes.div(slope, lanes.add(distance, 6, distance), slope);

        float[] u = lanes.mulAdd(slope, 0.04f, lanes.mul(f.x(), 1f / screen.width(), x), x);
        float[] v = lanes.mulAdd(slope, 0.26f, lanes.mul(f.y(), 1f / screen.height(), z), z);
        int[] mirrored = reflection.sampleLevel(lanes, MIRROR, u, v, lanes.fill(0, chop), lanes.tempInts());

        // Fresnel: water is a mirror at a glancing angle, and shows its own colour from above.
        float[] depth = lanes.affine(steepness, slope, slope, 1.7f, 2.2f, 0, 0.15f, steepness);
        lanes.clamp(depth, 0, 1, depth);
        float[][] rgb = {x, z, slope};
        for (int c = 0; c < 3; c++) {
            // Squaring the colour keeps the sun and the lamps bright where all else sinks into the deep.
            float[] color = lanes.unpack(mirrored, c, rgb[c]);
            float[] sunk = lanes.mulAdd(lanes.mul(color, color, chop), GLEAM[c], DEEP[c], chop);
            lanes.mix(color, sunk, depth, color);
        }
        f.setColor(rgb[0], rgb[1], rgb[2], lanes.fill(1, chop));
    }

    private static float[] wave(Lanes lanes, float[] x, float[] z, float[] bend, float kx, float kz, float phase) {
        float[] angle = lanes.affine(x, z, bend, kx, kz, 1.6f, phase, lanes.temp());
        return lanes.sin(angle, angle);
    }
}
