package org.rastrum.scene.internal.shade;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.rastrum.scene.Light;
import org.rastrum.shader.Lanes;

/**
 * The default light: two lamps, and surroundings simple enough to integrate by hand. All of it is white or grey, so
 * colours stay true and the shader sums one channel instead of three. It is fixed to the camera.
 *
 * <p>A direction whose cosine with {@link #SKY} is h has the radiance {@code MEAN + STEP * sign(h) + SLOPE * h}: a
 * bright sky, a dark floor, and a horizon for smooth metals to show.
 */
public final class Studio {
    private static final Vector3fc SKY = new Vector3f(-0.35f, 0.85f, 0.4f).normalize();
    private static final float MEAN = 0.31f;
    private static final float STEP = 0.1f;
    private static final float SLOPE = 0.15f;

    /** The cosine-weighted mean over a hemisphere keeps half of the step and two thirds of the slope. */
    private static final float DIFFUSE_SLOPE = STEP / 2 + SLOPE * 2 / 3;

    private Studio() {}

    /** Returns a new key light and fill light. */
    public static List<Lamp> lamps() {
        return List.of(lamp(0.6, -0.52, 0.66, 0.54), lamp(0.15, 0.85, 0.1, 0.4));
    }

    /** {@code brightness} is what the lamp makes of a white matte surface that faces it. */
    private static Lamp lamp(double brightness, double x, double y, double z) {
        Lamp lamp = new Lamp(Light.directional(new Vector3f((float) (Math.PI * brightness))));
        lamp.shineFrom(x, y, z);
        return lamp;
    }

    /** Starts the sums of {@code r} with the light of the surroundings. */
    static void surround(Lanes lanes, Registers r, float strength) {
        float[] normalHeight = lanes.affine(r.nx, r.ny, r.nz, SKY.x(), SKY.y(), SKY.z(), 0, r.a);
        lanes.mulAdd(normalHeight, strength * DIFFUSE_SLOPE, strength * MEAN, r.diffuse);

        // The mirror direction is 2 (n.v) n - v; only its height matters.
        float[] eyeDepth = lanes.affine(r.vx, r.vy, r.vz, -SKY.x(), -SKY.y(), -SKY.z(), 0, r.b);
        float[] height = lanes.mulAdd(lanes.mul(normalHeight, r.nv, r.a), 2, eyeDepth, r.a);

        // h / sqrt(h^2 + blur) is the sign of h for a mirror, and flattens to the diffuse mean at full roughness.
        float[] blur = lanes.mulAdd(r.alphaSquared, 3, 0.001f, r.b);
        float[] horizon = lanes.div(height, lanes.sqrt(lanes.mulAdd(height, height, blur, r.b), r.b), r.b);
        float[] radiance = lanes.affine(
                horizon, height, height, strength * STEP, strength * SLOPE, 0, strength * MEAN, r.specular);

        // Schlick's Fresnel term about the normal. A rough surface has few facets that lie so flat to the eye.
        float[] fresnel = Brdf.fifthPower(lanes, lanes.sub(1, r.nvAbs, r.a), r.b);
        lanes.mul(fresnel, r.smoothness, fresnel);
        lanes.mul(radiance, fresnel, r.grazing);
        float[] rest = lanes.sub(1, fresnel, fresnel);
        lanes.mul(radiance, rest, r.specular);
        lanes.mul(r.diffuse, rest, r.diffuse);
    }
}
