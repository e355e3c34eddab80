package org.rastrum.scene.internal.shade;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rastrum.shader.Fragments;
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

    /** The light of the surroundings in the specular lobe: red, green and blue. */
    final float[][] mirrored = {UNSET, UNSET, UNSET};

    // What a dielectric reflects: head on in each channel, the most of the three, and edge on, where null is all.
    final float[][] reflectance = {UNSET, UNSET, UNSET};
    float[] peakReflectance = UNSET;
    float @Nullable [] edgeReflectance;

    // The shares of the surface that are metal and that are glass, where null is none; and the metal's specular sum.
    float @Nullable [] metallic;
    float @Nullable [] transmission;
    float[] metalLobe = UNSET;

    // The light that a clear coat reflects, and the share of the light under it that gets out.
    final float[][] coat = {UNSET, UNSET, UNSET};
    float[] underCoat = UNSET;

    // Scratch, which no step expects to survive a call to another.
    float[] a = UNSET;
    float[] b = UNSET;
    float[] c = UNSET;
    float[] d = UNSET;
    float[] e = UNSET;
    float[] f = UNSET;

    /** By lookup: the texels, once they have been sampled for this batch. A material has fewer maps than this. */
    private final int[] @Nullable [] texels = new int[16][];

    private Registers() {}

    /** Returns this thread's registers, with new arrays from a batch. */
    static Registers begin(Lanes lanes) {
        Registers r = CURRENT.get();
        r.reserve(lanes);
        return r;
    }

    /** Samples a map once, however many parameters are packed into its channels. */
    int[] texels(Fragments fragments, Maps.Bound map) {
        int[] sampled = texels[map.lookup()];
        if (sampled == null) {
            sampled = map.sample(fragments);
            texels[map.lookup()] = sampled;
        }
        return sampled;
    }

    /** The fewer arrays lighting takes, the more stay in the cache. */
    private void reserve(Lanes lanes) {
        Arrays.fill(texels, null);
        metalLobe = lanes.temp();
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
