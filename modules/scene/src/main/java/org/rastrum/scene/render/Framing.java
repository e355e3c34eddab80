package org.rastrum.scene.render;

import java.util.function.Supplier;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.rastrum.scene.Lens;
import org.rastrum.scene.internal.pose.Extent;

/** Settles what a {@link Camera} leaves open. The model is measured only if something is. */
final class Framing {
    private static final double DEFAULT_FOV_DEGREES = 30;

    /** The share of the picture's width or height that a framed model fills. */
    private static final double FILL = 0.9;

    /** Fitted planes lie this many radii from the centre, for the poses between those that were measured. */
    private static final double DEPTH_ROOM = 1.25;

    /** The least ratio of a fitted near distance to the far one, which keeps depths precise from inside a model. */
    private static final double MIN_NEAR_SHARE = 5e-4;

    /** Each round shrinks the error by about the ratio of the model's depth to its distance. */
    private static final int CENTERING_ROUNDS = 3;

    private final Camera.Settings camera;
    private final Supplier<Extent> extent;
    private final double aspect;
    private final double fovDegrees;

    // The camera's place and its axes. It looks along -back.
    private final Vector3d eye = new Vector3d();
    private final Vector3d target = new Vector3d();
    private final Vector3d right = new Vector3d();
    private final Vector3d up = new Vector3d();
    private final Vector3d back = new Vector3d();
    private double orthographicHeight;

    Framing(Camera camera, Supplier<Extent> extent, double aspect) {
        this.camera = camera.settings();
        this.extent = extent;
        this.aspect = aspect;
        fovDegrees = this.camera.fovDegrees != null ? this.camera.fovDegrees : DEFAULT_FOV_DEGREES;
    }

    /** Places a camera that is not the model's own. */
    Viewpoint free() {
        Vector3dc pivot = camera.target != null ? camera.target : extent.get().center();
        target.set(pivot);
        if (camera.eye != null) {
            eye.set(camera.eye);
            if (!(eye.distance(target) > 0)) {
                throw new IllegalArgumentException("the eye and the target are the same point");
            }
            orient(new Vector3d(eye).sub(target).normalize());
            orthographicHeight = 2 * eye.distance(target) * Viewpoint.halfAngleTangent(fovDegrees);
        } else {
            orient(camera.view.towardsEye(camera.up));
            fit(pivot);
        }
        if (camera.turnDegrees != null) {
            turn(pivot, camera.turnDegrees);
        }
        return new Viewpoint(eye, target, up, fittedLens());
    }

    /** Places one of the model's cameras, without any scale that its node has. */
    Viewpoint atNode(Matrix4dc world, Lens lens) {
        world.getTranslation(eye);
        world.transformDirection(0, 0, 1, back).normalize();
        world.transformDirection(0, 1, 0, up).normalize();
        if (!eye.isFinite() || !(up.cross(back, right).lengthSquared() > 0)) {
            throw new IllegalArgumentException("the model's camera has a transform that gives it no direction");
        }
        eye.sub(back, target);
        if (camera.turnDegrees != null) {
            turn(extent.get().center(), camera.turnDegrees);
        }
        double near = camera.near != null ? camera.near : lens.near();
        double far = camera.far != null ? camera.far : lens.far();
        if (lens instanceof Lens.Orthographic box) {
            return new Viewpoint(eye, target, up, new Lens.Orthographic(box.height(), near, far));
        }
        double angle = camera.fovDegrees != null ? camera.fovDegrees : ((Lens.Perspective) lens).fovDegrees();
        if (camera.orthographic) {
            double distance = eye.distance(extent.get().center());
            double reach = Math.min(far, distance + DEPTH_ROOM * extent.get().radius());
            double height = 2 * distance * Viewpoint.halfAngleTangent(angle);
            return new Viewpoint(eye, target, up, new Lens.Orthographic(height, near, reach));
        }
        return new Viewpoint(eye, target, up, new Lens.Perspective(angle, near, far));
    }

    private void orient(Vector3dc towardsEye) {
        back.set(towardsEye);
        camera.up.direction(0, 1, 0).cross(back, right);
        if (right.lengthSquared() < 1e-18) {
            right.set(camera.up.direction(1, 0, 0));
        }
        back.cross(right.normalize(), up);
    }

    /**
     * Slides each side of the viewing volume in until it touches the model. Two opposite sides then meet where the eye
     * would have to stand for that dimension, and the farther of the two places serves both.
     */
    private void fit(Vector3dc pivot) {
        double slopeY = camera.orthographic ? 0 : FILL * Viewpoint.halfAngleTangent(fovDegrees);
        double slopeX = slopeY * aspect;
        double halfWidth = halfSpan(right, slopeX, pivot);
        double halfHeight = halfSpan(up, slopeY, pivot);
        double radius = extent.get().radius();
        double distance;
        if (camera.orthographic) {
            orthographicHeight = 2 * Math.max(Math.max(halfHeight, halfWidth / aspect), 1e-3 * radius) / FILL;
            distance = pivot.distance(extent.get().center()) + 2 * radius;
        } else {
            // A needle that points at the eye would otherwise touch it.
            double clear = Math.max(reach(pivot, back), 0) + 0.1 * radius;
            distance = Math.max(Math.max(halfWidth / slopeX, halfHeight / slopeY), clear);
        }
        if (camera.target == null) {
            centerAlong(right, slopeX, distance, pivot);
            centerAlong(up, slopeY, distance, pivot);
        }
        eye.set(back).mul(distance).add(target);
    }

    /** Returns how far apart two opposite sides are at the pivot, halved. A fixed target must lie midway between. */
    private double halfSpan(Vector3dc axis, double slope, Vector3dc pivot) {
        double positive = side(axis, 1, slope, pivot);
        double negative = side(axis, -1, slope, pivot);
        return camera.target != null ? Math.max(positive, negative) : (positive + negative) / 2;
    }

    /**
     * Moves the target until the model has equal margins along an axis. Where there is room to spare, the sides that
     * touch the model and meet at the eye are less steep than those of the picture, so their slope is found first.
     */
    private void centerAlong(Vector3dc axis, double pictureSlope, double distance, Vector3dc pivot) {
        double slope = pictureSlope;
        for (int round = 0; round < CENTERING_ROUNDS; round++) {
            slope = Math.max(0, Math.min(halfSpan(axis, slope, pivot) / distance, pictureSlope));
        }
        target.add(new Vector3d(axis).mul((side(axis, 1, slope, pivot) - side(axis, -1, slope, pivot)) / 2));
    }

    /** Returns how far from the pivot, along plus or minus an axis, a side of this slope touches the model. */
    private double side(Vector3dc axis, int sign, double slope, Vector3dc pivot) {
        return reach(pivot, new Vector3d(back).mul(sign * slope).add(axis).mul(sign));
    }

    private double reach(Vector3dc pivot, Vector3dc direction) {
        return camera.turnDegrees == null
                ? extent.get().reach(pivot, direction)
                : extent.get().reachWhileTurning(pivot, direction, camera.up.component());
    }

    /** The model seems to turn one way when the camera goes round it the other. */
    private void turn(Vector3dc pivot, double degrees) {
        double halfAngle = -Math.toRadians(degrees % 360) / 2;
        Vector3d axis = camera.up.direction(0, StrictMath.sin(halfAngle), 0);
        Quaterniond rotation = new Quaterniond(axis.x, axis.y, axis.z, StrictMath.cos(halfAngle));
        eye.sub(pivot).rotate(rotation).add(pivot);
        target.sub(pivot).rotate(rotation).add(pivot);
        up.rotate(rotation);
        back.rotate(rotation);
    }

    private Lens fittedLens() {
        double near;
        double far;
        if (camera.near != null && camera.far != null) {
            near = camera.near;
            far = camera.far;
        } else {
            double middle = new Vector3d(eye).sub(extent.get().center()).dot(back);
            double room = DEPTH_ROOM * extent.get().radius();
            double start = camera.near != null ? camera.near : 0;
            far = camera.far != null ? camera.far : Math.max(middle, start) + room;
            near = camera.near != null
                    ? camera.near
                    : Math.max(Math.min(middle - room, far / 2), camera.orthographic ? 0 : MIN_NEAR_SHARE * far);
        }
        return camera.orthographic
                ? new Lens.Orthographic(orthographicHeight, near, far)
                : new Lens.Perspective(fovDegrees, near, far);
    }
}
