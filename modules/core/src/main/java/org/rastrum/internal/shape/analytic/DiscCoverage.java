package org.rastrum.internal.shape.analytic;

import org.rastrum.internal.ground.filter.BoxFilter;
import org.rastrum.internal.ground.filter.DiscTable;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.Coverage;

/** Anti-aliased discs and rings in closed form, from each pixel's distance to the centre. */
public final class DiscCoverage {
    /** Up to here a float holds a distance to 1/2000 of a pixel. Larger discs are drawn as paths. */
    public static final int MAX_RADIUS = 4096;

    private DiscCoverage() {}

    /** Covers the ring between two radii, of which the inner may be zero. The centre is on the surface. */
    public static void cover(Coverage out, Filter filter, double centreX, double centreY, double outer, double inner) {
        double cx = centreX - out.originX - 0.5;
        double cy = centreY - out.originY - 0.5;
        double reach = filter.reach(Math.sqrt(0.5), Math.sqrt(0.5));
        listSpans(out, cx, cy, outer + reach, inner - reach);
        disc(out, out.values, filter, cx, cy, outer);
        if (inner > 0) {
            disc(out, out.spare, filter, cx, cy, inner);
            out.kernels().subtract(out.chunks, out.count, out.values, out.spare);
        }
    }

    private static void listSpans(Coverage out, double cx, double cy, double outer, double inner) {
        int end = Math.min(out.bottom, (int) Math.floor(cy + outer) + 1);
        for (int row = Math.max(out.top, (int) Math.ceil(cy - outer)); row < end; row++) {
            double rise = (row - cy) * (row - cy);
            double half = Math.sqrt(Math.abs(outer * outer - rise));
            int from = Math.max(out.left, (int) (cx - half + 1));
            int to = Math.min(out.right, (int) (cx + half + 1));
            if (inner > 0 && rise < inner * inner) {
                double gap = Math.sqrt(inner * inner - rise);
                int gapStart = Math.min(to, (int) (cx - gap + 1));
                if (from < gapStart) {
                    out.addSpan(row, from, gapStart);
                }
                from = Math.max(from, (int) (cx + gap + 1));
            }
            if (from < to) {
                out.addSpan(row, from, to);
            }
        }
    }

    private static void disc(Coverage out, int[] values, Filter filter, double cx, double cy, double radius) {
        if (radius < DiscTable.MAX_RADIUS) {
            smallDisc(out, values, filter, cx, cy, radius);
            return;
        }
        // The rim falls away from its tangent, on average by the filter's variance over the diameter.
        float straightened = (float) Math.sqrt(radius * radius - filter.variance());
        if (filter.isRadial()) {
            float scale = (float) (1 / filter.radius());
            float[] profile = filter.radial().profile();
            out.kernels()
                    .radialDisc(out.chunks, out.count, values, (float) cx, (float) cy, straightened, scale, profile);
        } else {
            out.kernels().boxDisc(out.chunks, out.count, values, (float) cx, (float) cy, straightened);
        }
    }

    /** The rim of a small disc bends too much within one pixel to be taken as straight. */
    private static void smallDisc(Coverage out, int[] values, Filter filter, double cx, double cy, double radius) {
        DiscTable table = filter.isRadial() ? filter.radial().discs() : null;
        double reach = radius + filter.radius();
        int left = (int) Math.ceil(cx - reach);
        int right = (int) Math.floor(cx + reach) + 1;
        for (int i = 0; i < out.count; i++) {
            int chunk = out.chunks[i];
            int row = chunk & -Tile.SIZE;
            double dy = (chunk >> Tile.SHIFT) - cy;
            for (int at = chunk; at < chunk + out.lanes(); at++) {
                values[at] = 0;
            }
            for (int at = Math.max(chunk, row + left), end = Math.min(chunk + out.lanes(), row + right);
                    at < end;
                    at++) {
                double dx = at - row - cx;
                values[at] = Coverage.valueOf(
                        table == null
                                ? BoxFilter.disc(dx, dy, radius)
                                : table.coverage(Math.sqrt(dx * dx + dy * dy), radius));
            }
        }
    }
}
