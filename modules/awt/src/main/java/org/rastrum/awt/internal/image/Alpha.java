package org.rastrum.awt.internal.image;

/** Converts ARGB between straight and premultiplied alpha, rounding to nearest. */
public final class Alpha {
    public static final int OPAQUE = 0xFF000000;

    private Alpha() {}

    public static int premultiply(int argb) {
        int alpha = argb >>> 24;
        // Red and blue share a multiply. (t + (t >> 8)) >> 8 is t / 255, and the 0x80 makes it round.
        int redBlue = (argb & 0xFF00FF) * alpha + 0x800080;
        int green = (argb & 0xFF00) * alpha + 0x8000;
        redBlue = ((redBlue + ((redBlue >>> 8) & 0xFF00FF)) >>> 8) & 0xFF00FF;
        green = ((green + ((green >>> 8) & 0xFF00)) >>> 8) & 0xFF00;
        return (argb & OPAQUE) | redBlue | green;
    }

    public static int unpremultiply(int argb) {
        int alpha = argb >>> 24;
        if (alpha == 255 || alpha == 0) {
            return alpha == 0 ? 0 : argb;
        }
        // One division serves all three. Rounded up, the reciprocal is exact for dividends of 16 bits.
        long reciprocal = (1 << 24) / alpha + 1L;
        return (argb & OPAQUE)
                | divide((argb >> 16) & 255, alpha, reciprocal) << 16
                | divide((argb >> 8) & 255, alpha, reciprocal) << 8
                | divide(argb & 255, alpha, reciprocal);
    }

    /** Converts a run of pixels in place, if it is not already in the wanted form. */
    public static void convert(int[] pixels, int from, int count, boolean isPremultiplied, boolean wantPremultiplied) {
        if (wantPremultiplied && !isPremultiplied) {
            for (int i = from; i < from + count; i++) {
                int argb = pixels[i];
                if (argb >>> 24 != 255 && argb != 0) {
                    pixels[i] = premultiply(argb);
                }
            }
        } else if (isPremultiplied && !wantPremultiplied) {
            for (int i = from; i < from + count; i++) {
                pixels[i] = unpremultiply(pixels[i]);
            }
        }
    }

    private static int divide(int channel, int alpha, long reciprocal) {
        return Math.min(255, (int) (((channel * 255 + alpha / 2) * reciprocal) >> 24));
    }
}
