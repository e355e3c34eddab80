package org.rastrum.scene.internal.shade;

/** The sRGB curve, for a material's constants. Pixels go through the lanes' own. */
final class Srgb {
    private Srgb() {}

    static float decode(float stored) {
        return (float) (stored <= 0.04045 ? stored / 12.92 : StrictMath.pow((stored + 0.055) / 1.055, 2.4));
    }

    static float encode(float linear) {
        return (float) (linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055);
    }
}
