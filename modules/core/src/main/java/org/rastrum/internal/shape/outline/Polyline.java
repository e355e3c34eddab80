package org.rastrum.internal.shape.outline;

import java.util.Arrays;

/** The points of one contour, with no point repeated in a row. */
final class Polyline {
    double[] xs = new double[64];
    double[] ys = new double[64];

    /** Whether each point lies inside a curve. */
    boolean[] smooth = new boolean[64];

    int count;

    void add(double x, double y, boolean isSmooth) {
        if (count > 0 && isAt(count - 1, x, y)) {
            smooth[count - 1] &= isSmooth;
            return;
        }
        if (count == xs.length) {
            xs = Arrays.copyOf(xs, 2 * count);
            ys = Arrays.copyOf(ys, 2 * count);
            smooth = Arrays.copyOf(smooth, 2 * count);
        }
        xs[count] = x;
        ys[count] = y;
        smooth[count++] = isSmooth;
    }

    /** Points that differ only by rounding count as one, since the direction between them would be noise. */
    boolean isAt(int point, double x, double y) {
        return Math.abs(x - xs[point]) + Math.abs(y - ys[point]) <= 1e-14 * (Math.abs(x) + Math.abs(y));
    }
}
