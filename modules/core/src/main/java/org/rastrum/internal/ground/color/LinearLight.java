package org.rastrum.internal.ground.color;

/** Mixes colours as amounts of light, where {@link Argb} mixes their stored sRGB values. */
public final class LinearLight {
    /** The darkest sRGB step is 1/3294 of white, so this many steps bring every stored value back unchanged. */
    private static final int STEPS = 8191;

    private static final float[] DECODE = new float[256];
    private static final byte[] ENCODE = new byte[STEPS + 1];

    static {
        for (int i = 0; i < DECODE.length; i++) {
            double stored = i / 255.0;
            DECODE[i] = (float) (stored <= 0.04045 ? stored / 12.92 : StrictMath.pow((stored + 0.055) / 1.055, 2.4));
        }
        for (int i = 0; i <= STEPS; i++) {
            double light = i / (double) STEPS;
            double stored = light <= 0.0031308 ? light * 12.92 : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
            ENCODE[i] = (byte) Math.round(stored * 255);
        }
    }

    private LinearLight() {}

    /** Returns {@code a * shareA + b * shareB}. Colours are premultiplied sRGB, and shares run from 0 to 1. */
    public static int mix(int a, float shareA, int b, float shareB) {
        float weightA = (a >>> 24) * shareA;
        float weightB = (b >>> 24) * shareB;
        float alpha = weightA + weightB;
        if (alpha < 0.5f) {
            return 0;
        }
        int straightA = Argb.unpremultiply(a);
        int straightB = Argb.unpremultiply(b);
        float toSteps = STEPS / alpha;
        int result = Math.min(255, (int) (alpha + 0.5f)) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            float light = DECODE[straightA >>> shift & 0xFF] * weightA + DECODE[straightB >>> shift & 0xFF] * weightB;
            result |= (ENCODE[(int) (light * toSteps + 0.5f)] & 0xFF) << shift;
        }
        return Argb.premultiply(result);
    }
}
