package org.rastrum.internal.triangle.raster;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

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

    /** The columns from each one on, and after the last of them none. */
    private static final long[] COLUMNS_FROM = new long[Tile.SIZE + 1];

    static {
        Arrays.setAll(COLUMNS_FROM, x -> x < Tile.SIZE ? -1L << x : 0);
    }

    private TriangleSpans() {}

    static void rasterize(TileTriangle t, int record, int samples, Spans spans) {
        if (samples == 1 && !t.aimAt(1, 0)) {
            return;
        }
        int first = spans.count;
        for (int y = t.top; y <= t.bottom; y++) {
            spans.depthStep[spans.add(y, record)] = t.depthX;
        }
        long box = Spans.columns(t.left, t.right);
        for (int sample = 0; sample < samples; sample++) {
            if (samples > 1) {
                t.aimAt(samples, sample);
            }
            long[] covered = spans.covered[sample];
            int[] depth = spans.depth[sample];
            for (int span = first, z = t.depthAt(0, t.top); span < spans.count; span++, z += t.depthY) {
                covered[span] = box;
                depth[span] = z;
            }
            for (int edge = 0; edge < 3; edge++) {
                int a = edge == 0 ? t.a0 : edge == 1 ? t.a1 : t.a2;
                int b = edge == 0 ? t.b0 : edge == 1 ? t.b1 : t.b2;
                int c = edge == 0 ? t.c0 : edge == 1 ? t.c1 : t.c2;
                if (t.least(a, b, c) < 0) {
                    cut(a, b, b * t.top + c, covered, first, spans.count);
                }
            }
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
            covered[span] &= COLUMNS_FROM[Math.min(Math.max(firstPast, 0), Tile.SIZE)] ^ flip;
        }
    }
}
