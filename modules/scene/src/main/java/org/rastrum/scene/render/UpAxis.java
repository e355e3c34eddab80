package org.rastrum.scene.render;

import org.joml.Vector3d;

/** The axis of a model that points up in the picture. */
public enum UpAxis {
    /** +X is up, and the front faces +Z. */
    X,
    /** +Y is up, and the front faces +Z, as in glTF. */
    Y,
    /** +Z is up, and the front faces -Y, as in most CAD programs. */
    Z;

    /** Returns a direction in the model's coordinates. */
    Vector3d direction(double right, double up, double front) {
        return switch (this) {
            case X -> new Vector3d(up, -right, front);
            case Y -> new Vector3d(right, up, front);
            case Z -> new Vector3d(right, -front, up);
        };
    }

    /** Returns the index of this axis in a vector. */
    int component() {
        return switch (this) {
            case X -> 0;
            case Y -> 1;
            case Z -> 2;
        };
    }
}
