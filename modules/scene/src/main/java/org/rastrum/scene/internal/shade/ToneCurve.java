package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.shader.Lanes;

/** Khronos PBR Neutral: colours up to 0.8 come out as their base colour, and brighter ones fade to white. */
final class ToneCurve {
    /** What a dielectric mirrors of even light, which is taken off again. */
    private static final float OFFSET = 0.04f;

    private static final float KNEE = 0.8f - OFFSET;
    private static final float ROOM = 1 - KNEE;
    private static final float DESATURATION = 0.15f;

    /** Whatever is brighter comes out white, and this keeps infinity out. */
    private static final float BRIGHTEST = 1e9f;

    private ToneCurve() {}

    /**
     * Maps {@code r.radiance} into 0 to 1. It has no branch: at the limit of either clamp, its part does nothing.
     *
     * @param glass the share of the surface that keeps its reflection, which is all that there is to see of clear glass
     */
    static void apply(Lanes lanes, Registers r, float @Nullable [] glass) {
        float[][] color = r.radiance;
        float[] least = lanes.clamp(lanes.min(lanes.min(color[0], color[1], r.a), color[2], r.a), 0, 2 * OFFSET, r.a);
        float[] lowering = lanes.mul(least, lanes.mulAdd(least, 1 / (4 * OFFSET), -1, r.b), r.a);
        if (glass != null) {
            lanes.mul(lowering, lanes.sub(1, glass, r.b), lowering);
        }
        float[] peak = lanes.max(lanes.max(color[0], color[1], r.b), color[2], r.b);
        lanes.clamp(lanes.add(peak, lowering, peak), KNEE, BRIGHTEST, peak);

        float[] one = lanes.fill(1, r.c);
        float[] squeezed = lanes.div(one, lanes.add(peak, ROOM - KNEE, r.d), r.d);
        lanes.mulAdd(squeezed, -ROOM * ROOM, 1, squeezed);
        // The share of its hue that a colour keeps is 1 / spread.
        float[] spread = lanes.affine(peak, squeezed, one, DESATURATION, -DESATURATION, 1, 0, r.e);
        float[] scale = lanes.div(squeezed, lanes.mul(peak, spread, spread), spread);
        // Each channel lies that many times its distance from the old peak below the new one.
        float[] lift = lanes.mulAdd(lanes.sub(lowering, peak, r.a), scale, squeezed, r.a);
        for (float[] channel : color) {
            lanes.mulAdd(channel, scale, lift, channel);
        }
    }
}
