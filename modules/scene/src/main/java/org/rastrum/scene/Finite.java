package org.rastrum.scene;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Checks the numbers of a material. */
final class Finite {
    private Finite() {}

    static float check(String name, float value) {
        if (!Float.isFinite(value)) {
            throw new IllegalArgumentException("a material's " + name + " must be finite, not " + value);
        }
        return value;
    }

    static Vector3fc copy(String name, Vector3fc color) {
        return new Vector3f(check(name, color.x()), check(name, color.y()), check(name, color.z()));
    }
}
