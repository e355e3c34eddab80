package org.rastrum.samples.flythrough;

/** Value noise: smooth random hills, from 0 to 1, that repeat after a whole number of cells. */
final class Noise {
    private Noise() {}

    /** Adds octaves, each twice as fine and half as strong as the last. */
    static double fractal(double x, double y, int period, int octaves) {
        double sum = 0;
        for (int octave = 0; octave < octaves; octave++) {
            int fineness = 1 << octave;
            sum += smooth(x * fineness + 0.37 * octave, y * fineness + 0.61 * octave, period * fineness) / fineness;
        }
        return sum / (2 - 2.0 / (1 << octaves));
    }

    /** Returns an unrelated number for each cell. */
    static double cell(int x, int y) {
        int hash = x * 0x27D4EB2D + y * 0x165667B1 + 0x3C6EF372;
        hash = (hash ^ (hash >>> 15)) * 0x2C1B3C6D;
        hash = (hash ^ (hash >>> 12)) * 0x297A2D39;
        return ((hash ^ (hash >>> 15)) >>> 8) / (double) (1 << 24);
    }

    /** The period is a power of two. */
    private static double smooth(double x, double y, int period) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double across = ease(x - column);
        int left = column & (period - 1);
        int right = (column + 1) & (period - 1);
        int top = row & (period - 1);
        int bottom = (row + 1) & (period - 1);
        double upper = cell(left, top) * (1 - across) + cell(right, top) * across;
        double lower = cell(left, bottom) * (1 - across) + cell(right, bottom) * across;
        return upper + (lower - upper) * ease(y - row);
    }

    private static double ease(double t) {
        return t * t * (3 - 2 * t);
    }
}
