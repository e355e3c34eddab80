package org.rastrum.scene.internal.shade;

import org.rastrum.shader.Lanes;

/**
 * Names for the arrays of the batch that a thread is shading, so that the steps of a shader can hand many of them on
 * without allocating. Vectors are in the camera's coordinates.
 */
final class Registers {
    private static final ThreadLocal<Registers> CURRENT = ThreadLocal.withInitial(Registers::new);
    private static final float[] UNSET = {};

    /** The base colour: red, green and blue. */
    final float[][] base = {UNSET, UNSET, UNSET};

    /** The light that leaves towards the eye: red, green and blue. */
    final float[][] radiance = {UNSET, UNSET, UNSET};

    // The unit normal, and the unit vector to the eye.
    float[] nx = UNSET;
    float[] ny = UNSET;
    float[] nz = UNSET;
    float[] vx = UNSET;
    float[] vy = UNSET;
    float[] vz = UNSET;

    // Their dot product, and its absolute value.
    float[] nv = UNSET;
    float[] nvAbs = UNSET;

    // 1 - roughness; alpha^2, which is roughness^4; 1 - alpha^2; and its negative.
    float[] smoothness = UNSET;
    float[] alphaSquared = UNSET;
    float[] oneLessAlphaSquared = UNSET;
    float[] alphaSquaredLessOne = UNSET;

    /** The factors of the specular lobe that do not depend on the light. */
    float[] eyeTerm = UNSET;

    // The light gathered so far, in three parts that the material weights differently. See Brdf.
    float[] diffuse = UNSET;
    float[] specular = UNSET;
    float[] grazing = UNSET;

    // Scratch, which no step expects to survive a call to another.
    float[] a = UNSET;
    float[] b = UNSET;
    float[] c = UNSET;
    float[] d = UNSET;
    float[] e = UNSET;
    float[] f = UNSET;

    private Registers() {}

    static Registers current() {
        return CURRENT.get();
    }

    /** Takes arrays from the batch for everything that lighting computes. The fewer, the more stay in the cache. */
    void reserveForLighting(Lanes lanes) {
        vz = lanes.temp();
        nv = lanes.temp();
        nvAbs = lanes.temp();
        smoothness = lanes.temp();
        alphaSquared = lanes.temp();
        oneLessAlphaSquared = lanes.temp();
        alphaSquaredLessOne = lanes.temp();
        eyeTerm = lanes.temp();
        diffuse = lanes.temp();
        specular = lanes.temp();
        grazing = lanes.temp();
        a = lanes.temp();
        b = lanes.temp();
        c = lanes.temp();
        d = lanes.temp();
        e = lanes.temp();
        f = lanes.temp();
    }
}
