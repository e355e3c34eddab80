package org.rastrum.cli.view;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.rastrum.scene.Lens;
import org.rastrum.scene.render.Camera;
import org.rastrum.scene.render.UpAxis;
import org.rastrum.scene.render.Viewpoint;

/** A camera on a sphere around a target. It stays upright, so it stops just short of the poles. */
final class Orbit {
    private static final double STEEPEST = Math.toRadians(89.5);
    private static final double ORTHOGRAPHIC_FOV = 40;
    /** How far in or out the user can zoom before floats run out of precision. */
    private static final double ZOOM_RANGE = 1e4;

    private final Camera base;
    private final Vector3dc up;
    private final Vector3d target;
    private final Vector3d right = new Vector3d();
    private final double halfTangent;
    private final double firstDistance;
    private double elevation;
    private double distance;

    /** Starts where a viewpoint is. The base camera brings the settings that the user does not move. */
    Orbit(Viewpoint start, Camera base, UpAxis axis) {
        up = new Vector3d(axis == UpAxis.X ? 1 : 0, axis == UpAxis.Y ? 1 : 0, axis == UpAxis.Z ? 1 : 0);
        target = new Vector3d(start.target());
        Vector3d back = new Vector3d(start.eye()).sub(target).normalize();
        elevation = clamp(Math.asin(clamp(back.dot(up), -1, 1)), -STEEPEST, STEEPEST);
        up.cross(back, right);
        if (right.length() < 1e-6) {
            start.up().cross(back, right);
        }
        right.normalize();

        double fov = start.lens() instanceof Lens.Perspective lens ? lens.fovDegrees() : ORTHOGRAPHIC_FOV;
        halfTangent = Math.tan(Math.toRadians(fov) / 2);
        if (start.lens() instanceof Lens.Orthographic lens) {
            // A parallel camera shows as much as a perspective one would at its distance.
            distance = lens.height() / 2 / halfTangent;
            this.base = base.withFov(fov).orthographic();
        } else {
            distance = start.eye().distance(target);
            this.base = base.withFov(fov);
        }
        firstDistance = distance;
    }

    Camera camera() {
        return base.withTarget(target).withEye(back().mul(distance).add(target));
    }

    /** Turns the subject by radians: its front to the right, and its top towards the viewer. */
    void turn(double sideways, double downwards) {
        right.rotateAxis(-sideways, up.x(), up.y(), up.z()).normalize();
        elevation = clamp(elevation + downwards, -STEEPEST, STEEPEST);
    }

    /** Moves the subject right and down, in heights of the picture. */
    void pan(double dx, double dy) {
        double height = 2 * distance * halfTangent;
        target.sub(new Vector3d(right).mul(dx * height)).add(back().cross(right).mul(dy * height));
    }

    void zoom(double factor) {
        distance = clamp(distance / factor, firstDistance / ZOOM_RANGE, firstDistance * ZOOM_RANGE);
    }

    /** The unit vector from the target to the eye. */
    private Vector3d back() {
        return right.cross(up, new Vector3d()).mul(Math.cos(elevation)).add(new Vector3d(up).mul(Math.sin(elevation)));
    }

    private static double clamp(double value, double min, double max) {
        return Math.min(Math.max(value, min), max);
    }
}
