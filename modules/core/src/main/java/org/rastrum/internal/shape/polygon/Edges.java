package org.rastrum.internal.shape.polygon;

import org.rastrum.internal.ground.filter.Filter;

/**
 * What the stages of a fill agree on. Heights are counted in lines: scan lines through the pixel centres without
 * anti-aliasing, and 256 sub-scanlines to a pixel with it. An edge crosses the lines from that of its upper end up to,
 * but not including, that of its lower end. Its direction is +1 going down and -1 going up.
 */
public final class Edges {
    /** Sub-scanlines per pixel, as a shift. */
    static final int LINE_BITS = 8;

    static final int LINES = 1 << LINE_BITS;

    private Edges() {}

    static int linesPerPixel(Filter filter) {
        return filter == Filter.POINT ? 1 : LINES;
    }

    /** Returns the first line at or below y. The cast saturates, which keeps far ends in order. */
    static int line(double y, int linesPerPixel) {
        return (int) Math.ceil(y * linesPerPixel - 0.5);
    }

    /**
     * Returns b where the line through (a0, b0) and (a1, b1) has the given a. It starts from the nearer end, which
     * keeps precision when the other is far away, and divides last, which is exact when the answer is a pixel's centre.
     */
    public static double interpolate(double a, double a0, double b0, double a1, double b1) {
        return Math.abs(a - a0) <= Math.abs(a - a1)
                ? b0 + (a - a0) * (b1 - b0) / (a1 - a0)
                : b1 + (a - a1) * (b1 - b0) / (a1 - a0);
    }

    /** Stores a double in two words of a record. */
    public static void put(int[] words, int at, double value) {
        long bits = Double.doubleToRawLongBits(value);
        words[at] = (int) bits;
        words[at + 1] = (int) (bits >>> 32);
    }

    public static double get(int[] words, int at) {
        return Double.longBitsToDouble((words[at] & 0xFFFFFFFFL) | (long) words[at + 1] << 32);
    }
}
