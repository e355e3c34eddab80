package org.rastrum.internal.triangle.raster;

import java.util.Arrays;

/**
 * Rasterizes a triangle into spans. It starts with the rows of the box, and each edge that crosses the box takes away
 * what lies outside it.
 *
 * <p>The bit budget. An edge function that is {@code a * x + e} in some row changes sign at {@code x = -(e + 1/2) / a},
 * which is at least {@code 1 / 2a}, or 2^-24, from a whole number. That crossing is stepped from row to row with 31
 * bits of fraction, so 64 rows gather less than 2^-25 of error, and the pixels are exactly those of the edge function.
 */
final class TriangleSpans {
    private static final int FRACTION = 31;

    private TriangleSpans() {}

    static void rasterize(TileTriangle t, int samples, Spans spans) {
        if (!t.aimAt(samples, 0) && samples == 1) {
            return;
        }
        int first = spans.count;
        int rows = t.bottom - t.top + 1;
        spans.count += rows;
        for (int row = 0, z = t.depthAt(0, t.top); row < rows; row++, z += t.depthY) {
            spans.set(first + row, t.top + row, z, t.depthX);
        }
        cover(t, spans.covered, first, first + rows);
        for (int sample = 1; sample < samples; sample++) {
            t.aimAt(samples, sample);
            for (int row = 0, z = t.depthAt(0, t.top); row < rows; row++, z += t.depthY) {
                spans.words[(first + row) * Spans.WORDS + Spans.DEPTH + sample] = z;
            }
            int from = sample * Spans.CAPACITY + first;
            cover(t, spans.covered, from, from + rows);
        }
    }

    private static void cover(TileTriangle t, long[] covered, int from, int to) {
        Arrays.fill(covered, from, to, Spans.columns(t.left, t.right));
        if (t.least(t.a0, t.b0, t.c0) < 0) {
            cut(t.a0, t.b0, t.b0 * t.top + t.c0, covered, from, to);
        }
        if (t.least(t.a1, t.b1, t.c1) < 0) {
            cut(t.a1, t.b1, t.b1 * t.top + t.c1, covered, from, to);
        }
        if (t.least(t.a2, t.b2, t.c2) < 0) {
            cut(t.a2, t.b2, t.b2 * t.top + t.c2, covered, from, to);
        }
    }

    /** Keeps the pixels where an edge function is not negative. It is {@code atZero} in column 0 of the first row. */
    private static void cut(int a, int b, int atZero, long[] covered, int from, int to) {
        if (a == 0) {
            for (int span = from, value = atZero; span < to; span++, value += b) {
                covered[span] &= ~(value >> 31);
            }
            return;
        }
        double scale = -(double) (1L << FRACTION) / a;
        long step = (long) (b * scale);
        long crossing = (long) ((atZero + 0.5) * scale);
        long flip = a >> 31;
        for (int span = from; span < to; span++, crossing += step) {
            int firstPast = (int) (crossing >> FRACTION) + 1;
            covered[span] &= Spans.columnsFrom(firstPast) ^ flip;
        }
    }
}
