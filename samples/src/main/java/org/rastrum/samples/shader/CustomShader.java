package org.rastrum.samples.shader;

import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.Key;
import org.rastrum.mesh.MeshMaker;
import org.rastrum.samples.common.Caption;
import org.rastrum.samples.common.Matrices;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;

/**
 * A sphere that a vertex shader kneads and a fragment shader colours like a film of oil. Each {@code float[]} holds one
 * value for a whole batch of vertices or pixels, and each call on {@link Lanes} is a loop of SIMD instructions.
 */
public final class CustomShader implements App {
    // The varyings: the normal as the camera sees it, and how far the surface has moved out.
    private static final int NORMAL = 0;
    private static final int BULGE = 3;

    private static final float FREQUENCY = 5.5f;

    private final Mesh sphere = new MeshMaker().sphere(128, 1).build();
    private double depth = 0.3;

    @Override
    public Set<Framebuffer.Option> framebufferOptions() {
        return Set.of(Framebuffer.Option.MULTISAMPLE);
    }

    @Override
    public void render(Frame frame) {
        depth += 0.3 * frame.step() * ((frame.isDown(Key.UP) ? 1 : 0) - (frame.isDown(Key.DOWN) ? 1 : 0));
        depth = Math.min(Math.max(depth, 0), 0.6);

        // Shaders run later and on other threads, so they get this frame's values, and not the fields.
        float amplitude = (float) depth;
        float phase = (float) (frame.time() % (2 * Math.PI));
        Matrix4fc modelView = new Matrix4f()
                .translation(0, 0, -5.2f)
                .mul(Matrices.turnX(0.07))
                .mul(Matrices.turnY(frame.time() / 24));
        Matrix4fc projection = Matrices.perspective(32, frame.aspect(), 1, 10).mul(modelView);

        try (RenderPass pass = frame.begin()) {
            pass.clear(0xFF0E1020);
            pass.setState(RenderState.DEFAULT.withCull(Cull.BACK).withWireframe(frame.isDown(Key.W)));
            VertexShader kneading = VertexShader.of(4, v -> knead(v, modelView, projection, amplitude, phase));
            pass.draw(sphere, kneading, CustomShader::oilFilm);
            Caption.draw(frame, pass, "Up/Down depth of the waves", "hold W wireframe");
        }
    }

    /** Moves each point p of the unit sphere out to the radius 1 + amplitude * sin(kx + t) sin(ky + t) sin(kz + t). */
    private static void knead(Vertices vertices, Matrix4fc modelView, Matrix4fc projection, float amplitude, float t) {
        Lanes lanes = vertices.lanes();
        float[][] p = new float[3][];
        float[][] sin = new float[3][];
        float[][] slope = new float[3][];
        for (int axis = 0; axis < 3; axis++) {
            p[axis] = vertices.attribute(Vertices.POSITION, axis);
            float[] angle = lanes.mulAdd(p[axis], FREQUENCY, t + axis, lanes.temp());
            sin[axis] = lanes.sin(angle, lanes.temp());
            slope[axis] = lanes.mul(lanes.cos(angle, angle), amplitude * FREQUENCY, angle);
        }
        float[] bulge = lanes.mul(lanes.mul(sin[0], sin[1], lanes.temp()), sin[2], vertices.varying(BULGE));
        float[] radius = lanes.mulAdd(bulge, amplitude, 1, lanes.temp());

        // With g the gradient of the radius, the new normal is p * (radius + g.p) - g.
        for (int axis = 0; axis < 3; axis++) {
            lanes.mul(lanes.mul(slope[axis], sin[(axis + 1) % 3], slope[axis]), sin[(axis + 2) % 3], slope[axis]);
        }
        float[] outwards = lanes.dot(slope[0], slope[1], slope[2], p[0], p[1], p[2], lanes.temp());
        lanes.add(outwards, radius, outwards);
        float[][] normal = sin;
        for (int axis = 0; axis < 3; axis++) {
            lanes.sub(lanes.mul(p[axis], outwards, normal[axis]), slope[axis], normal[axis]);
            lanes.mul(p[axis], radius, p[axis]);
        }

        for (int row = 0; row < 4; row++) {
            lanes.transformPoint(projection, row, p[0], p[1], p[2], vertices.position(row));
        }
        for (int row = 0; row < 3; row++) {
            lanes.transformDirection(modelView, row, normal[0], normal[1], normal[2], vertices.varying(NORMAL + row));
        }
    }

    /** The hue runs through a cosine palette as the surface tilts away and bulges. */
    private static void oilFilm(Fragments fragments) {
        Lanes lanes = fragments.lanes();
        float[] x = fragments.varying(NORMAL);
        float[] y = fragments.varying(NORMAL + 1);
        float[] z = fragments.varying(NORMAL + 2);
        float[] bulge = fragments.varying(BULGE);
        lanes.normalize(x, y, z);

        float[] hue = lanes.affine(z, bulge, y, 2.6f, 1.7f, 0.6f, 0, lanes.temp());
        float[] light = lanes.affine(x, y, bulge, -0.2f, 0.27f, 0.25f, 0.7f, lanes.temp());
        float[] glint = lanes.affine(x, y, z, -0.3f, 0.42f, 0.856f, 0, lanes.temp());
        lanes.mul(lanes.pow(glint, 70, glint), 0.7f, glint);

        float[][] rgb = {x, y, z};
        for (int channel = 0; channel < 3; channel++) {
            float[] color = lanes.cos(lanes.add(hue, 0.6f + 1.15f * channel, rgb[channel]), rgb[channel]);
            lanes.mulAdd(lanes.mulAdd(color, 0.42f, 0.58f, color), light, glint, color);
        }
        fragments.setColor(rgb[0], rgb[1], rgb[2], lanes.constant(1));
    }
}
