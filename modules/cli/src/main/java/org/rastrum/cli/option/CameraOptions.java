package org.rastrum.cli.option;

import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.render.Camera;
import org.rastrum.scene.render.UpAxis;
import org.rastrum.scene.render.View;
import picocli.CommandLine.Option;

/** The options that place the camera. Whatever they leave open is fitted to the model. */
final class CameraOptions {
    @Option(
            names = "--view",
            paramLabel = "SIDE",
            description = "three-quarter (the default), iso, front, back, left, right, top or bottom.")
    private @Nullable View view;

    @Option(names = "--up", paramLabel = "AXIS", description = "The model's up axis: x, y (the default) or z.")
    private UpAxis up = UpAxis.Y;

    @Option(
            names = {"--orthographic", "--ortho"},
            description = "Parallel projection.")
    private boolean orthographic;

    @Option(names = "--eye", paramLabel = "X,Y,Z", description = "Where the camera is, in the file's units.")
    private @Nullable Vector3dc eye;

    @Option(names = "--target", paramLabel = "X,Y,Z", description = "What it looks at.")
    private @Nullable Vector3dc target;

    @Option(names = "--fov", paramLabel = "DEG", description = "The vertical angle of view.")
    private @Nullable Double fov;

    @Option(names = "--near", paramLabel = "N", description = "Distance to the near plane.")
    private @Nullable Double near;

    @Option(names = "--far", paramLabel = "F", description = "Distance to the far plane.")
    private @Nullable Double far;

    @Option(names = "--camera", paramLabel = "N|NAME", description = "One of the file's cameras, counted from 0.")
    private @Nullable String fileCamera;

    @Nullable
    String fileCamera() {
        return fileCamera;
    }

    UpAxis up() {
        return up;
    }

    /** Throws {@link IllegalArgumentException} for options that no model could make sense of. */
    void check() {
        if (fileCamera != null && (eye != null || target != null || view != null)) {
            throw new IllegalArgumentException("--camera cannot be combined with --eye, --target or --view");
        }
        if (eye != null && eye.equals(target)) {
            throw new IllegalArgumentException("--eye and --target are the same point");
        }
        if (near != null && far != null && near >= far) {
            throw new IllegalArgumentException("--near must be less than --far");
        }
        boolean behind = (near != null && near <= 0) || (far != null && far <= 0);
        if (behind && !orthographic && fileCamera == null) {
            throw new IllegalArgumentException("--near and --far must be above 0 in perspective");
        }
        applyTo(Camera.framing());
    }

    Camera applyTo(Camera start) {
        Camera camera = start.withUp(up);
        camera = view == null ? camera : camera.withView(view);
        camera = eye == null ? camera : camera.withEye(eye);
        camera = target == null ? camera : camera.withTarget(target);
        camera = fov == null ? camera : camera.withFov(fov);
        camera = near == null ? camera : camera.withNear(near);
        camera = far == null ? camera : camera.withFar(far);
        return orthographic ? camera.orthographic() : camera;
    }
}
