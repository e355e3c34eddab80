package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Subpixel.BITS;
import static org.rastrum.internal.triangle.data.Subpixel.HALF;
import static org.rastrum.internal.triangle.data.Subpixel.ONE;

/**
 * Rasterizes a 3D line by OpenGL's diamond-exit rule: a pixel is lit when the line leaves the diamond that joins the
 * middles of its sides. So the lines of a strip light the pixel at a joint once. A wide line repeats each pixel along
 * the minor axis.
 *
 * <p>In each column of its major axis a line meets exactly one diamond, the one where it crosses the column's centre.
 * That leaves only the ends to decide. Here u is the major axis and v the minor one.
 */
public final class DiamondExitLine {
    private int u0;
    private int v0;
    private int du;
    private int dv;

    public void rasterize(TileLine line, float lineWidth, TileWindow window, Span span, Span.Sink sink) {
        boolean steep = Math.abs(line.y1 - line.y0) > Math.abs(line.x1 - line.x0);
        int width = Math.max(1, Math.round(lineWidth));
        u0 = steep ? line.y0 : line.x0;
        v0 = (steep ? line.x0 : line.y0) - (width - 1) * HALF;
        du = steep ? line.y1 - line.y0 : line.x1 - line.x0;
        dv = steep ? line.x1 - line.x0 : line.y1 - line.y0;

        int start = firstColumnNotLeft(u0, v0);
        int stop = firstColumnNotLeft(u0 + du, v0 + dv);
        int firstColumn = Math.max(du > 0 ? start : stop + 1, steep ? window.top : window.left);
        int lastColumn = Math.min(du > 0 ? stop - 1 : start, steep ? window.bottom : window.right);
        for (int column = firstColumn; column <= lastColumn; column++) {
            int row = rowAt(column);
            int from = Math.max(row, steep ? window.left : window.top);
            int to = Math.min(row + width - 1, steep ? window.right : window.bottom);
            int depth = line.depthAt((float) (column * ONE + HALF - u0) / du);
            for (int minor = from; minor <= to; minor++) {
                int x = steep ? minor : column;
                span.set(x, 1, Span.FULL_COVERAGE, depth);
                sink.accept(span, steep ? column : minor, x, x);
            }
        }
    }

    /** Returns the first column, in the line's direction, whose diamond it has not left when it reaches (u, v). */
    private int firstColumnNotLeft(int u, int v) {
        int column = u >> BITS;
        int pastCentre = (u - (column * ONE + HALF)) * Integer.signum(du);
        int offCentre = Math.abs(v - (rowAt(column) * ONE + HALF));
        return pastCentre > 0 && pastCentre + offCentre >= HALF ? column + Integer.signum(du) : column;
    }

    /** Returns the row in which the line crosses a column's centre. Both products are below 2^50. */
    private int rowAt(int column) {
        long scaled = (long) v0 * du + (long) dv * (column * ONE + HALF - u0);
        return (int) Math.floorDiv(scaled, (long) du * ONE);
    }
}
