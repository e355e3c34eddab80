package org.rastrum.internal.ground.kernel;

/**
 * Conversions between floats and ints by way of a float's bits. They need only an add and a reinterpretation, which
 * the Vector API compiles well on JDK 17, where its own float-to-int conversion is slow.
 */
public final class Bits {
    /** Adding 1.5 * 2^23 leaves a float no room for a fraction, so it rounds to nearest. Good within +-2^22. */
    public static final float ROUNDER = 12_582_912f;

    public static final int ROUNDER_BITS = 0x4B40_0000;

    /** The same for 0 to 2^23. */
    public static final float POSITIVE_ROUNDER = 8_388_608f;

    public static final int POSITIVE_ROUNDER_BITS = 0x4B00_0000;

    public static final int ONE_BITS = 0x3F80_0000;
    public static final int MANTISSA_WIDTH = 23;

    private Bits() {}

    /** Rounds to the nearest int, and ties to even. */
    public static int round(float value) {
        return of(value + ROUNDER) - ROUNDER_BITS;
    }

    public static int of(float value) {
        return Float.floatToRawIntBits(value);
    }

    public static float toFloat(int bits) {
        return Float.intBitsToFloat(bits);
    }

    /** Limits a value as two vector compares and blends do: NaN gives {@code min}. */
    public static float clamp(float value, float min, float max) {
        float raised = value > min ? value : min;
        return raised < max ? raised : max;
    }
}
