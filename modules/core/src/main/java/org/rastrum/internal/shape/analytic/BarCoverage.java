package org.rastrum.internal.shape.analytic;

import static org.rastrum.internal.shape.coverage.SpanKernels.CORNER_BITS;
import static org.rastrum.internal.shape.coverage.SpanKernels.PLANE_BITS;

import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.filter.BoxFilter;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.filter.QuadrantTable;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.Coverage;

/**
 * An anti-aliased bar in closed form: a rectangle at any angle, which is also what a stroked line is. Along its sides
 * the coverage depends only on the distance from its axis, as in the lines of Gupta and Sproull. The few pixels that
 * see an end get the whole convolution.
 */
public final class BarCoverage {
    /** The doubles of a bar: its centre, the unit vector along it, and half its length and width. */
    public static final int SIZE = 6;

    /** Further than this, in any of the kernels' units, a side is far from every pixel of the tile. */
    private static final double FAR = 256;

    private static final double PLANE_ONE = 1 << PLANE_BITS;

    private double cx;
    private double cy;
    private double ux;
    private double uy;
    private double halfLength;
    private double halfWidth;

    /** How far the filter reaches along the bar, and across it. */
    private double reach;

    public void cover(Coverage out, Filter filter, double[] bar, int at) {
        cx = bar[at] - out.originX - 0.5;
        cy = bar[at + 1] - out.originY - 0.5;
        ux = bar[at + 2];
        uy = bar[at + 3];
        halfLength = bar[at + 4];
        halfWidth = bar[at + 5];
        reach = filter.reach(ux, uy);
        listSpans(out, filter);
        if (out.count == 0) {
            return;
        }
        side(out, out.values, filter, halfWidth);
        if (halfWidth < reach) {
            // The filter is wide enough to see past the far side as well.
            side(out, out.spare, filter, -halfWidth);
            out.kernels().subtract(out.chunks, out.count, out.values, out.spare);
        }
        double along = -cx * ux - cy * uy;
        double middle = along + (ux + uy) * (Tile.SIZE / 2.0);
        double spread = (Math.abs(ux) + Math.abs(uy)) * (Tile.SIZE / 2.0);
        if (Math.abs(middle) + spread > halfLength - reach) {
            int first = fixed(halfLength + along);
            int second = fixed(halfLength - along);
            out.kernels().cut(out.chunks, out.count, out.values, fixed(ux), fixed(uy), first, second);
            end(out, filter, halfLength);
            end(out, filter, -halfLength);
        }
    }

    /** Tells whether a bar gives full coverage to every pixel of the tile at (x, y). */
    public static boolean fillsTile(Filter filter, double[] bar, int at, int x, int y) {
        double dx = x + Tile.SIZE / 2.0 - bar[at];
        double dy = y + Tile.SIZE / 2.0 - bar[at + 1];
        double alongX = bar[at + 2];
        double alongY = bar[at + 3];
        double spread = (Math.abs(alongX) + Math.abs(alongY)) * (Tile.SIZE - 1) / 2 + filter.reach(alongX, alongY);
        return Math.abs(dy * alongX - dx * alongY) + spread <= bar[at + 5]
                && Math.abs(dx * alongX + dy * alongY) + spread <= bar[at + 4];
    }

    /** Lists, in each row, the pixels that are both near the axis and in the bar's bounding box. */
    private void listSpans(Coverage out, Filter filter) {
        double spanX = Math.abs(ux) * halfLength + Math.abs(uy) * halfWidth + filter.radius();
        double spanY = Math.abs(uy) * halfLength + Math.abs(ux) * halfWidth + filter.radius();
        int left = Math.max(out.left, (int) (cx - spanX + 1));
        int right = Math.min(out.right, (int) (cx + spanX + 1));
        int top = Math.max(out.top, (int) (cy - spanY + 1));
        int bottom = Math.min(out.bottom, (int) (cy + spanY + 1));
        if (Math.abs(uy) < 1e-6) {
            out.addBox(left, top, right, bottom);
            return;
        }
        double slope = ux / uy;
        double half = (halfWidth + reach) / Math.abs(uy);
        double start = cx - cy * slope + 1;
        for (int row = top; row < bottom; row++) {
            double axis = start + row * slope;
            int from = Math.max(left, (int) (axis - half));
            int to = Math.min(right, (int) (axis + half));
            if (from < to) {
                out.addSpan(row, from, to);
            }
        }
    }

    /** Sets values to the coverage of the half-plane that ends {@code half} from the axis, on the pixel's side. */
    private void side(Coverage out, int[] values, Filter filter, double half) {
        double across = cx * uy - cy * ux;
        if (filter.isRadial()) {
            double scale = 1 / reach;
            double first = near((half + across) * scale);
            double second = near((half - across) * scale);
            float stepX = (float) (-uy * scale);
            float stepY = (float) (ux * scale);
            float offset = (float) (first - second) / 2;
            float inside = (float) (first + second) / 2;
            float[] profile = filter.radial().profile();
            out.kernels().radialStrip(out.chunks, out.count, values, stepX, stepY, offset, inside, profile);
        } else {
            double scale = 1 / Math.max(Math.abs(ux), Math.abs(uy));
            int corner = (int) (Math.min(Math.abs(ux), Math.abs(uy)) * scale * (1 << CORNER_BITS) + 0.5);
            int rounding = 1 << (PLANE_BITS - CORNER_BITS - 1);
            int first = fixed((half + reach + across) * scale) + rounding;
            int second = fixed((half + reach - across) * scale) + rounding;
            int stepX = fixed(-uy * scale);
            out.kernels().boxStrip(out.chunks, out.count, values, stepX, fixed(ux * scale), first, second, corner);
        }
    }

    /** Works out again the pixels whose filter reaches over the end at a signed distance from the centre. */
    private void end(Coverage out, Filter filter, double distance) {
        double x = cx + distance * ux;
        double y = cy + distance * uy;
        double margin = filter.isRadial() ? reach : 2 * reach * reach;
        double spanX = Math.abs(uy) * halfWidth + margin;
        double spanY = Math.abs(ux) * halfWidth + margin;
        int left = Math.max(out.left, (int) (x - spanX + 1));
        int right = Math.min(out.right, (int) (x + spanX + 1));
        int bottom = Math.min(out.bottom, (int) (y + spanY + 1));
        QuadrantTable table = filter.isRadial() ? filter.radial().quadrants() : null;
        for (int row = Math.max(out.top, (int) (y - spanY + 1)); row < bottom; row++) {
            for (int column = left; column < right; column++) {
                double u = (column - cx) * ux + (row - cy) * uy;
                if (Math.abs(u - distance) < reach) {
                    double v = (row - cy) * ux - (column - cx) * uy;
                    out.values[(row << Tile.SHIFT) + column] = Coverage.valueOf(convolve(table, u, v));
                }
            }
        }
    }

    /** By symmetry the pixel is taken to be at (|u|, |v|), and the bar is cut short where no filter reaches. */
    private double convolve(@Nullable QuadrantTable table, double u, double v) {
        double u0 = -halfLength - Math.abs(u);
        double v0 = -halfWidth - Math.abs(v);
        double u1 = halfLength - Math.abs(u);
        double v1 = halfWidth - Math.abs(v);
        if (table != null) {
            return table.rectangle(u0, u1, v0, v1);
        }
        double mirroredY = u * v < 0 ? -uy : uy; // Flipping just one of u and v mirrors the pixel's square too.
        return BoxFilter.rectangle(u0 < -2 ? -2 : u0, u1, v0 < -2 ? -2 : v0, v1 > 2 ? 2 : v1, ux, mirroredY);
    }

    private static double near(double distance) {
        return distance > FAR ? FAR : distance < -FAR ? -FAR : distance;
    }

    private static int fixed(double value) {
        return (int) Math.rint(near(value) * PLANE_ONE);
    }
}
