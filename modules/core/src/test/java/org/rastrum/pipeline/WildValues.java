package org.rastrum.pipeline;

import java.util.Random;
import org.joml.Matrix3x2d;

/** Seeded arguments, most of them ordinary and some extreme or not finite. */
final class WildValues {
    private static final double[] REALS = {
        0,
        Double.MIN_VALUE,
        1e-300,
        Float.MIN_VALUE,
        Float.MIN_NORMAL,
        1e-20,
        1e-7,
        1,
        1024,
        32_767.5,
        65_536,
        1 << 23,
        0x1p31,
        1e12,
        0x1p63,
        1e30,
        Float.MAX_VALUE,
        1e154,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    private static final int[] INTS = {
        Integer.MIN_VALUE,
        Integer.MIN_VALUE + 1,
        -(1 << 30),
        -65_536,
        -32_768,
        -32_767,
        -1,
        0,
        1,
        63,
        64,
        255,
        256,
        32_767,
        32_768,
        46_341,
        1 << 24,
        1 << 30,
        Integer.MAX_VALUE - 1,
        Integer.MAX_VALUE
    };

    final Random random;

    /** One value in this many is extreme. Sequences differ in it, since a lone extreme value gets furthest. */
    private final int rarity;

    WildValues(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        rarity = 2 << random.nextInt(4);
    }

    /** Returns a number that usually lies between the bounds. */
    double real(double min, double max) {
        if (random.nextInt(rarity) > 0) {
            return random.nextDouble(min, max);
        }
        double extreme = REALS[random.nextInt(REALS.length)];
        return random.nextInt(min < 0 ? 2 : 8) == 0 ? -extreme : extreme;
    }

    float single(double min, double max) {
        return (float) real(min, max);
    }

    int whole(int min, int max) {
        return random.nextInt(rarity) > 0 ? random.nextInt(min, max + 1) : INTS[random.nextInt(INTS.length)];
    }

    double place() {
        return real(-30, 130);
    }

    double length() {
        return real(0, 60);
    }

    double angle() {
        return real(-7, 7);
    }

    int pixel() {
        return whole(-30, 130);
    }

    double[] points() {
        double[] xy = new double[2 * random.nextInt(7)];
        for (int i = 0; i < xy.length; i++) {
            xy[i] = place();
        }
        return xy;
    }

    float[] singles(int count, double min, double max) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = single(min, max);
        }
        return values;
    }

    int[] colors(int count) {
        return random.ints(count).toArray();
    }

    Matrix3x2d transform() {
        return new Matrix3x2d(real(0.5, 2), real(-1, 1), real(-1, 1), real(0.5, 2), real(-20, 20), real(-20, 20));
    }

    <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
