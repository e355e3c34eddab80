package org.rastrum.scene.render;

import org.joml.Vector3d;

/** The side from which a camera sees a model. The axes named here are those of a model with +Y up. */
public enum View {
    /** From the front, a little to the right and above. The default. */
    THREE_QUARTER(0.5, 0.45, 0.85),
    /** From +X, +Y and +Z alike: isometric, if the camera is orthographic. */
    ISO(1, 1, 1),
    /** From +Z. */
    FRONT(0, 0, 1),
    /** From -Z. */
    BACK(0, 0, -1),
    /** From -X. */
    LEFT(-1, 0, 0),
    /** From +X. */
    RIGHT(1, 0, 0),
    /** From +Y, with the front at the bottom of the picture. */
    TOP(0, 1, 0),
    /** From -Y, with the front at the top of the picture. */
    BOTTOM(0, -1, 0);

    private final double right;
    private final double up;
    private final double front;

    View(double right, double up, double front) {
        this.right = right;
        this.up = up;
        this.front = front;
    }

    /** Returns the unit vector from the model towards the eye. */
    Vector3d towardsEye(UpAxis axis) {
        return axis.direction(right, up, front).normalize();
    }
}
