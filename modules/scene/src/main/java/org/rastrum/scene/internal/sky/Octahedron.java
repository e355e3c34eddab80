package org.rastrum.scene.internal.sky;

import org.joml.Vector3f;
import org.rastrum.shader.Lanes;

/**
 * The octahedral map between directions and the square from -1 to 1, which takes no trigonometry. The zenith is in the
 * middle, and the lower half of the sphere is folded out into the corners. u follows x, and v follows z.
 */
final class Octahedron {
    private Octahedron() {}

    /** Sets a unit direction, and returns the solid angle that a unit of area stands for there. */
    static float direction(float u, float v, Vector3f out) {
        float y = 1 - Math.abs(u) - Math.abs(v);
        float fold = y < 0 ? y : 0;
        out.set(u < 0 ? u - fold : u + fold, y, v < 0 ? v - fold : v + fold);
        float length = (float) Math.sqrt(out.lengthSquared());
        out.div(length);
        return 1 / (length * length * length);
    }

    /** Overwrites {@code x} and {@code z} with u and v, and {@code y} with scratch. Any length but 0 will do. */
    static void place(Lanes lanes, float[] x, float[] y, float[] z, float[] a, float[] b, float[] c) {
        float[] sum = lanes.affine(lanes.abs(x, a), lanes.abs(y, b), lanes.abs(z, c), 1, 1, 1, 0, a);
        float[] inwards = lanes.clamp(y, Float.NEGATIVE_INFINITY, 0, y);
        float[] outwards = lanes.mul(inwards, -1, b);
        float[] zero = lanes.fill(0, c);
        lanes.div(lanes.add(x, lanes.select(x, zero, inwards, outwards, c), x), sum, x);
        lanes.div(lanes.add(z, lanes.select(z, lanes.fill(0, zero), inwards, outwards, c), z), sum, z);
    }
}
