package org.rastrum.internal.ground.color;

/** Arithmetic on packed 8-bit colours. Two channels share each multiplication, in the halves of an int. */
public final class Argb {
    public static final int OPAQUE = 0xFF000000;

    /** Red and blue, or alpha and green after a shift by 8. */
    public static final int PAIR = 0x00FF00FF;

    /** One half in each channel of a pair, for rounding. */
    public static final int HALVES = 0x00800080;

    /** Likewise for a sum of four. */
    public static final int TWOS = 0x00020002;

    private Argb() {}

    /** Returns a * b / 255, rounded to nearest, for a and b in 0..255. */
    public static int multiply(int a, int b) {
        int product = a * b + 128;
        return (product + (product >>> 8)) >>> 8;
    }

    /** Multiplies all four channels by {@code share / 255}. */
    public static int scale(int argb, int share) {
        return mix(argb, share, 0, 0);
    }

    /**
     * Returns {@code (a * shareA + b * shareB) / 255} in each channel, rounded once. A sum must stay below 255.5 * 255,
     * as it does for every Porter-Duff operator on premultiplied colours; then nothing carries out of its 16 bits.
     */
    public static int mix(int a, int shareA, int b, int shareB) {
        int redBlue = (a & PAIR) * shareA + (b & PAIR) * shareB + HALVES;
        int alphaGreen = (a >>> 8 & PAIR) * shareA + (b >>> 8 & PAIR) * shareB + HALVES;
        return ((redBlue + (redBlue >>> 8 & PAIR)) >>> 8 & PAIR) | ((alphaGreen + (alphaGreen >>> 8 & PAIR)) & ~PAIR);
    }

    /** Paints a premultiplied source over a destination, with a coverage of 0..255. */
    public static int over(int source, int coverage, int destination) {
        return mix(source, coverage, destination, 255 - multiply(source >>> 24, coverage));
    }

    /** Returns the colour {@code t / 256} of the way from one to another, rounded, for t in 0..256. */
    public static int lerp(int from, int to, int t) {
        int redBlue = (from & PAIR) * (256 - t) + (to & PAIR) * t + HALVES;
        int alphaGreen = (from >>> 8 & PAIR) * (256 - t) + (to >>> 8 & PAIR) * t + HALVES;
        return (redBlue >>> 8 & PAIR) | (alphaGreen & ~PAIR);
    }

    /** Returns the rounded average of four colours. */
    public static int average(int a, int b, int c, int d) {
        int redBlue = (a & PAIR) + (b & PAIR) + (c & PAIR) + (d & PAIR) + TWOS;
        int alphaGreen = (a >>> 8 & PAIR) + (b >>> 8 & PAIR) + (c >>> 8 & PAIR) + (d >>> 8 & PAIR) + TWOS;
        return (redBlue >>> 2 & PAIR) | (alphaGreen << 6 & ~PAIR);
    }

    public static int premultiply(int argb) {
        return scale(argb | OPAQUE, argb >>> 24);
    }

    public static int unpremultiply(int argb) {
        int alpha = argb >>> 24;
        if (alpha == 0 || alpha == 255) {
            return alpha == 0 ? 0 : argb;
        }
        int result = argb & OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= Math.min(255, ((argb >>> shift & 0xFF) * 255 + alpha / 2) / alpha) << shift;
        }
        return result;
    }
}
