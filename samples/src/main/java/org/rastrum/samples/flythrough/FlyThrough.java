package org.rastrum.samples.flythrough;

import static org.rastrum.samples.common.Turns.around;
import static org.rastrum.samples.common.Turns.cos;
import static org.rastrum.samples.common.Turns.point;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.samples.common.Caption;
import org.rastrum.samples.common.Matrices;
import org.rastrum.shader.DepthTexture;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;

/**
 * A flight around a temple on a lake, at sunset. Two passes render to textures for the camera's pass to read: the
 * island from the sun for shadows, once, and the scene upside down for the water, every frame.
 */
public final class FlyThrough implements App {
    private static final RenderState SOLID = RenderState.DEFAULT.withCull(Cull.BACK);
    private static final double SECONDS_PER_LAP = 60;
    private static final float HALF_EYE_DISTANCE = 0.12f;

    private final Island island = new Island();
    private final Sky sky = new Sky();
    private final Mountains mountains = new Mountains();
    private final Water water = new Water();
    private final boolean poster;
    private @Nullable DepthTexture shadows;
    private boolean stereo;
    private boolean multisample;
    private boolean paused;
    private double flightTime;

    /** A poster has time for anti-aliasing, and no use for a caption. */
    public FlyThrough(boolean poster) {
        this.poster = poster;
        multisample = poster;
    }

    @Override
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.KeyPressed pressed && !pressed.repeat()) {
            stereo ^= pressed.key() == Key.S;
            multisample ^= pressed.key() == Key.A;
            paused ^= pressed.key() == Key.SPACE;
        }
    }

    @Override
    public Set<Framebuffer.Option> framebufferOptions() {
        return multisample ? Set.of(Framebuffer.Option.MULTISAMPLE) : Set.of();
    }

    @Override
    public void render(Frame frame) {
        int wind = (frame.isDown(Key.RIGHT) ? 6 : 0) - (frame.isDown(Key.LEFT) ? 6 : 0);
        flightTime += frame.step() * (wind != 0 ? wind : paused ? 0 : 1);
        List<Prop> props = island.props(frame.time());
        if (shadows == null) {
            shadows = ShadowMap.render(frame.renderer(), island.still());
        }

        try (RenderPass pass = frame.begin()) {
            pass.clear(0xFF000000);
            if (stereo) {
                drawEye(frame, pass, props, -HALF_EYE_DISTANCE, SOLID.withColorMask(true, false, false, false));
                // The first eye's draws must have read the reflection before it is made again for the second.
                pass.flush();
                pass.clearDepth(1);
                drawEye(frame, pass, props, HALF_EYE_DISTANCE, SOLID.withColorMask(false, true, true, false));
            } else {
                drawEye(frame, pass, props, 0, SOLID);
            }
            if (!poster) {
                Caption.draw(
                        frame,
                        pass,
                        "S red/cyan stereo",
                        "A anti-aliasing",
                        "Space pause",
                        "Left/Right back and forth");
            }
        }
    }

    private void drawEye(Frame frame, RenderPass pass, List<Prop> props, float sideways, RenderState state) {
        double lap = flightTime / SECONDS_PER_LAP;
        double swoop = 0.5 - 0.5 * cos(2 * lap);
        Vector3f eye = around(0.085 + lap, 37 - 10 * swoop, 4.6 + 8 * (0.5 - 0.5 * cos(lap)));
        Vector3f target = point(-4.8 * (1 - swoop), 3.1 + 2.5 * swoop, 2.8 * (1 - swoop));

        // The eyes look in parallel. Shearing their views makes them agree at the target, which lies in the screen.
        Matrix4f shear = new Matrix4f().m20(-sideways / eye.distance(target)).m30(-sideways);
        Matrix4f view = shear.lookAt(eye, target, new Vector3f(0, 1, 0));
        Matrix4fc camera = Matrices.perspective(42, frame.aspect(), 0.5f, 3000).mul(view);

        Matrix4fc mirrored = camera.scale(1, -1, 1, new Matrix4f());
        Vector3f mirroredEye = new Vector3f(eye.x, -eye.y, eye.z);
        water.reflect(frame, mirror -> drawScene(mirror, props, mirrored, mirroredEye, SOLID.withClockwiseFront(true)));
        drawScene(pass, props, camera, eye, state);
        water.draw(pass, camera, eye, frame.time());
    }

    private void drawScene(RenderPass pass, List<Prop> props, Matrix4fc camera, Vector3f eye, RenderState state) {
        pass.setState(state);
        for (Prop prop : props) {
            Sunlight shader = new Sunlight(prop, camera, eye, Objects.requireNonNull(shadows));
            pass.draw(prop.mesh(), shader, shader);
        }
        mountains.draw(pass, camera);
        sky.draw(pass, camera);
    }
}
