package org.rastrum.scene.render;

import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Model;

/**
 * How to look at a model. Whatever is left open is fitted to the model and the picture, so {@link #framing()} alone
 * shows all of it. A camera never changes; each method returns a new one.
 *
 * <p>Positions and distances are in the model's own units. A number that is out of range or not finite throws
 * {@link IllegalArgumentException}.
 */
public final class Camera {
    private static final Camera FRAMING = new Camera(new Settings());

    private final Settings settings;

    private Camera(Settings settings) {
        this.settings = settings;
    }

    /** {@return a perspective camera that shows the whole model from the {@link View#THREE_QUARTER} view} */
    public static Camera framing() {
        return FRAMING;
    }

    /**
     * {@return one of the model's own cameras, which moves with the animation} Its lens can be changed and it can be
     * turned, but a view, an eye or a target has no effect on it.
     *
     * @param index the place in {@link Model#cameras()}
     */
    public static Camera fromModel(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("a camera's index cannot be negative: " + index);
        }
        Settings changed = new Settings();
        changed.modelCamera = index;
        return new Camera(changed);
    }

    /**
     * {@return this camera on another side of the model} An eye overrides the view.
     *
     * @param view the side
     */
    public Camera withView(View view) {
        Settings changed = settings.copy();
        changed.view = Objects.requireNonNull(view);
        return new Camera(changed);
    }

    /**
     * {@return this camera for a model with another axis up}
     *
     * @param up the axis; Y at first
     */
    public Camera withUp(UpAxis up) {
        Settings changed = settings.copy();
        changed.up = Objects.requireNonNull(up);
        return new Camera(changed);
    }

    /**
     * {@return this camera in a fixed place}
     *
     * @param eye the place
     */
    public Camera withEye(Vector3dc eye) {
        Settings changed = settings.copy();
        changed.eye = finite("eye", eye);
        return new Camera(changed);
    }

    /**
     * {@return this camera looking at a point, instead of the middle of the model}
     *
     * @param target the point
     */
    public Camera withTarget(Vector3dc target) {
        Settings changed = settings.copy();
        changed.target = finite("target", target);
        return new Camera(changed);
    }

    /**
     * {@return this camera with another angle of view}
     *
     * @param degrees the vertical angle, between 0 and 180; 30 at first
     */
    public Camera withFov(double degrees) {
        if (!(degrees > 0 && degrees < 180)) {
            throw new IllegalArgumentException("the field of view must be between 0 and 180 degrees, not " + degrees);
        }
        Settings changed = settings.copy();
        changed.fovDegrees = degrees;
        return new Camera(changed);
    }

    /**
     * {@return this camera with a fixed near plane}
     *
     * @param distance from the eye; above 0 unless the camera is orthographic
     */
    public Camera withNear(double distance) {
        Settings changed = settings.copy();
        changed.near = finite("near distance", distance);
        return new Camera(changed);
    }

    /**
     * {@return this camera with a fixed far plane}
     *
     * @param distance from the eye
     */
    public Camera withFar(double distance) {
        Settings changed = settings.copy();
        changed.far = finite("far distance", distance);
        return new Camera(changed);
    }

    /**
     * {@return this camera with a parallel projection} With a fixed eye it shows as much as the perspective would at
     * the target's distance; without one it shows the whole model.
     */
    public Camera orthographic() {
        Settings changed = settings.copy();
        changed.orthographic = true;
        return new Camera(changed);
    }

    /**
     * {@return this camera as if the model stood on a turntable} The table turns about the up axis through the target.
     * The framing leaves room for a full turn, even at 0 degrees, so that the model keeps its size from frame to frame.
     *
     * @param degrees how far the model has turned, counter-clockwise when seen from above
     */
    public Camera turned(double degrees) {
        Settings changed = settings.copy();
        changed.turnDegrees = finite("angle", degrees);
        return new Camera(changed);
    }

    Settings settings() {
        return settings;
    }

    private static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the " + name + " must be finite, not " + value);
        }
        return value;
    }

    private static Vector3dc finite(String name, Vector3dc point) {
        return new Vector3d(finite(name, point.x()), finite(name, point.y()), finite(name, point.z()));
    }

    /** Null stands for what is left open. Nothing writes to these once a camera holds them. */
    static final class Settings {
        @Nullable
        Integer modelCamera;

        View view = View.THREE_QUARTER;
        UpAxis up = UpAxis.Y;

        @Nullable
        Vector3dc eye;

        @Nullable
        Vector3dc target;

        @Nullable
        Double fovDegrees;

        @Nullable
        Double near;

        @Nullable
        Double far;

        @Nullable
        Double turnDegrees;

        boolean orthographic;

        private Settings copy() {
            Settings copy = new Settings();
            copy.modelCamera = modelCamera;
            copy.view = view;
            copy.up = up;
            copy.eye = eye;
            copy.target = target;
            copy.fovDegrees = fovDegrees;
            copy.near = near;
            copy.far = far;
            copy.turnDegrees = turnDegrees;
            copy.orthographic = orthographic;
            return copy;
        }
    }
}
