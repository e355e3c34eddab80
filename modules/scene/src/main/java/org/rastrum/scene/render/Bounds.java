package org.rastrum.scene.render;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A box along the world's axes.
 *
 * @param min the corner with the smallest coordinates
 * @param max the corner with the largest
 */
public record Bounds(Vector3dc min, Vector3dc max) {
    /** Copies the corners. */
    public Bounds {
        min = new Vector3d(min);
        max = new Vector3d(max);
    }

    /** {@return the middle of the box} */
    public Vector3d center() {
        return new Vector3d(min).add(max).mul(0.5);
    }

    /** {@return half the box's diagonal} */
    public double radius() {
        return min.distance(max) / 2;
    }
}
