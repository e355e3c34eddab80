package org.rastrum.scene.internal.shade;

import org.joml.Vector3fc;
import org.rastrum.scene.Light;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/**
 * The metallic-roughness BRDF of glTF 2.0 (appendix B): a GGX lobe with Smith's separable masking, over a Lambertian
 * base, mixed by Schlick's Fresnel term.
 *
 * <p>With s = (1 - v.h)^5, that term is f0 (1 - s) + s. So the colour of the surface can be taken out of the sum over
 * the lights, which leaves three sums of one channel each. For a light of irradiance E on the surface:
 *
 * <pre>
 * diffuse  += E (1 - s) / pi       weighted by 0.96 (1 - metallic) base
 * specular += E (1 - s) D V        weighted by f0 = mix(0.04, base, metallic)
 * grazing  += E s D V              weighted by 1
 * </pre>
 */
final class Brdf {
    /** What a dielectric reflects head on. */
    static final float DIELECTRIC_REFLECTANCE = 0.04f;

    /** Below this, the highlight of a point source is narrower than a float's cosine can tell. */
    static final float MIN_ROUGHNESS = 0.06f;

    /** The share of the light that one bounce loses at a roughness of 1. */
    private static final float ROUGHEST_LOSS = 0.6f;

    private static final float INVERSE_PI = (float) (1 / Math.PI);

    /** The 2 in |l + v|^2 = 2 + 2 l.v, raised so that rounding cannot make it 0 for a light straight behind. */
    private static final float TWO = 2.000002f;

    private Brdf() {}

    static void setRoughness(Lanes lanes, Registers r, float roughness) {
        float limited = Math.max(MIN_ROUGHNESS, Math.min(roughness, 1));
        float alpha = limited * limited;
        lanes.fill(1 - limited, r.smoothness);
        lanes.fill(alpha * alpha, r.alphaSquared);
        lanes.fill(1 - alpha * alpha, r.oneLessAlphaSquared);
        lanes.fill(alpha * alpha - 1, r.alphaSquaredLessOne);
    }

    /** Overwrites {@code roughness}. */
    static void setRoughness(Lanes lanes, Registers r, float[] roughness) {
        lanes.clamp(roughness, MIN_ROUGHNESS, 1, roughness);
        lanes.sub(1, roughness, r.smoothness);
        float[] alpha = lanes.mul(roughness, roughness, roughness);
        lanes.add(lanes.mul(alpha, alpha, r.alphaSquared), -1, r.alphaSquaredLessOne);
        lanes.sub(1, r.alphaSquared, r.oneLessAlphaSquared);
    }

    /** Works out the angle of view, once the normal and the eye are set. */
    static void face(Lanes lanes, Registers r) {
        lanes.abs(lanes.dot(r.nx, r.ny, r.nz, r.vx, r.vy, r.vz, r.nv), r.nvAbs);
    }

    /** Works out what all lamps share, once the angle of view and the roughness are set. */
    static void prepareForLamps(Lanes lanes, Registers r) {
        lanes.div(r.alphaSquared, masking(lanes, r, r.nvAbs, r.a), r.eyeTerm);
    }

    /**
     * Sets the specular and grazing sums for even light of strength 1, by a fit to their integrals. {@code lost} gets
     * the rest, which rough facets send into each other.
     */
    static void integrate(Lanes lanes, Registers r, float[] lost) {
        float[] roughness = lanes.sub(1, r.smoothness, r.a);
        float[] alpha = lanes.mul(roughness, roughness, roughness);
        float[] gloss = lanes.sub(1, alpha, r.b);
        lanes.mul(alpha, ROUGHEST_LOSS, lost);
        lanes.mul(lanes.mul(gloss, gloss, r.a), gloss, gloss);
        lanes.mul(fifthPower(lanes, lanes.sub(1, r.nvAbs, r.a), r.grazing), gloss, r.grazing);
        lanes.affine(lost, r.grazing, lost, -1, -1, 0, 1, r.specular);
    }

    /** Sets the sums to those of one lamp, without its tint. The first of a surface also prepares for the others. */
    static void setLamp(Fragments fragments, Registers r, Lamp lamp, int position, boolean first) {
        if (first) {
            prepareForLamps(fragments.lanes(), r);
        }
        clearSums(fragments.lanes(), r);
        addLamp(fragments, r, lamp, position);
    }

    static void clearSums(Lanes lanes, Registers r) {
        lanes.fill(0, r.diffuse);
        lanes.fill(0, r.specular);
        lanes.fill(0, r.grazing);
    }

    /** Adds a lamp to the sums, without its tint. {@code position} is the first varying of the fragment's position. */
    static void addLamp(Fragments fragments, Registers r, Lamp lamp, int position) {
        if (lamp.kind == Light.Kind.DIRECTIONAL) {
            addDistantLamp(fragments.lanes(), r, lamp);
        } else {
            addNearbyLamp(fragments, r, lamp, position);
        }
    }

    private static void addDistantLamp(Lanes lanes, Registers r, Lamp lamp) {
        Vector3fc l = lamp.backwards;
        float[] nl = lanes.affine(r.nx, r.ny, r.nz, l.x(), l.y(), l.z(), 0, r.a);
        float[] halfwaySquared = lanes.affine(r.vx, r.vy, r.vz, 2 * l.x(), 2 * l.y(), 2 * l.z(), TWO, r.b);
        float[] facing = lanes.max(nl, 0, r.c);
        reflect(lanes, r, nl, halfwaySquared, facing, lanes.mul(facing, lamp.strength * INVERSE_PI, r.d));
    }

    /** The falloff and the cone are those of KHR_lights_punctual. */
    private static void addNearbyLamp(Fragments fragments, Registers r, Lamp lamp, int position) {
        Lanes lanes = fragments.lanes();
        float[] lx = lanes.sub(lamp.position.x, fragments.varying(position), r.c);
        float[] ly = lanes.sub(lamp.position.y, fragments.varying(position + 1), r.e);
        float[] lz = lanes.sub(lamp.position.z, fragments.varying(position + 2), r.f);
        float[] distanceSquared = lanes.max(lanes.dot(lx, ly, lz, lx, ly, lz, r.a), Float.MIN_NORMAL, r.a);
        lanes.normalize(lx, ly, lz);

        float[] light = lanes.div(lanes.fill(lamp.strength * INVERSE_PI, r.d), distanceSquared, r.d);
        if (Float.isFinite(lamp.range)) {
            float[] share = lanes.mul(distanceSquared, 1 / (lamp.range * lamp.range), r.a);
            lanes.mul(light, lanes.max(lanes.sub(1, lanes.mul(share, share, r.a), r.a), 0, r.a), light);
        }
        if (lamp.kind == Light.Kind.SPOT) {
            Vector3fc axis = lamp.backwards;
            float[] cone = lanes.affine(lx, ly, lz, axis.x(), axis.y(), axis.z(), 0, r.a);
            lanes.clamp(lanes.mulAdd(cone, lamp.coneScale, lamp.coneOffset, cone), 0, 1, cone);
            lanes.mul(light, lanes.mul(cone, cone, cone), light);
        }

        float[] nl = lanes.dot(r.nx, r.ny, r.nz, lx, ly, lz, r.a);
        float[] halfwaySquared = lanes.mulAdd(lanes.dot(r.vx, r.vy, r.vz, lx, ly, lz, r.b), 2, TWO, r.b);
        float[] facing = lanes.max(nl, 0, r.c);
        reflect(lanes, r, nl, halfwaySquared, facing, lanes.mul(light, facing, light));
    }

    /**
     * Adds one light to the sums, overwriting its arguments. The halfway vector is never formed: with
     * m = |l + v|^2, (n.h)^2 is (n.l + n.v)^2 / m, and v.h is sqrt(m) / 2.
     *
     * @param facing n.l, or 0 where the light is behind the surface
     * @param light the irradiance on the surface, over pi
     */
    private static void reflect(
            Lanes lanes, Registers r, float[] nl, float[] halfwaySquared, float[] facing, float[] light) {
        // D = alpha^2 / (pi q^2), with q = (n.h)^2 (alpha^2 - 1) + 1. The light holds the pi, the eye term alpha^2.
        float[] sum = lanes.add(nl, r.nv, nl);
        float[] scaledQ = lanes.mulAdd(lanes.mul(sum, sum, sum), r.alphaSquaredLessOne, halfwaySquared, sum);
        float[] inverseQ = lanes.div(halfwaySquared, scaledQ, scaledQ);
        float[] lobe = lanes.mul(lanes.mul(inverseQ, inverseQ, inverseQ), r.eyeTerm, inverseQ);
        lanes.mul(lobe, lanes.div(light, masking(lanes, r, facing, r.e), r.e), lobe);

        float[] complement = lanes.mulAdd(lanes.sqrt(halfwaySquared, halfwaySquared), -0.5f, 1, halfwaySquared);
        float[] fresnel = fifthPower(lanes, complement, r.e);
        lanes.mulAdd(lobe, fresnel, r.grazing, r.grazing);
        float[] rest = lanes.sub(1, fresnel, fresnel);
        lanes.mulAdd(lobe, rest, r.specular, r.specular);
        lanes.mulAdd(light, rest, r.diffuse, r.diffuse);
    }

    /** One of the two denominators of V: {@code c + sqrt(alpha^2 + (1 - alpha^2) c^2)}. */
    private static float[] masking(Lanes lanes, Registers r, float[] cosine, float[] out) {
        lanes.mulAdd(lanes.mul(cosine, cosine, out), r.oneLessAlphaSquared, r.alphaSquared, out);
        return lanes.add(lanes.sqrt(out, out), cosine, out);
    }

    /** {@code out} must not be {@code x}. */
    static float[] fifthPower(Lanes lanes, float[] x, float[] out) {
        lanes.mul(x, x, out);
        return lanes.mul(lanes.mul(out, out, out), x, out);
    }
}
