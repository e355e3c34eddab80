package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Subpixel.BITS;
import static org.rastrum.internal.triangle.data.Subpixel.HALF;
import static org.rastrum.internal.triangle.data.Subpixel.ONE;

import org.rastrum.internal.ground.tile.Tile;

/**
 * Rasterizes a 3D line by OpenGL's diamond-exit rule: a pixel is lit when the line leaves the diamond that joins the
 * middles of its sides. So the lines of a strip light the pixel at a joint once. A wide line repeats each pixel along
 * the minor axis.
 *
 * <p>In each column of its major axis a line meets exactly one diamond, the one where it crosses the column's centre.
 * That leaves only the ends to decide. Here u is the major axis and v the minor one.
 */
final class DiamondExitLine {
    /** The pixels of each row that a shallow line has lit. Empty between lines. */
    private final long[] rows = new long[Tile.SIZE];

    private int u0;
    private int v0;
    private int du;
    private int dv;

    void rasterize(TileLine line, float lineWidth, TileWindow window, Spans spans) {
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
        int least = steep ? window.left : window.top;
        int most = steep ? window.right : window.bottom;
        int top = Tile.SIZE;
        int bottom = -1;
        // Bresenham's loop: the row is a quotient, and each column adds one slope to its remainder.
        long divisor = (long) Math.abs(du) * ONE;
        long slope = (long) dv * Integer.signum(du) * ONE;
        int row = rowAt(firstColumn);
        long remainder = scaledRow(firstColumn) * Integer.signum(du) - row * divisor;
        for (int column = firstColumn; column <= lastColumn; column++) {
            int from = Math.max(row, least);
            int to = Math.min(row + width - 1, most);
            if (from <= to && steep) {
                spans.set(spans.count, column, depthAt(line, column), 0);
                spans.covered[spans.count++] = Spans.columns(from, to);
            } else if (from <= to) {
                for (int y = from; y <= to; y++) {
                    rows[y] |= 1L << column;
                }
                top = Math.min(top, from);
                bottom = Math.max(bottom, to);
            }
            remainder += slope;
            long carry = (remainder >> 63) - ((divisor - 1 - remainder) >> 63);
            row += (int) carry;
            remainder -= carry * divisor;
        }
        addRows(line, top, bottom, spans);
    }

    private void addRows(TileLine line, int top, int bottom, Spans spans) {
        for (int y = top; y <= bottom; y++) {
            int left = Long.numberOfTrailingZeros(rows[y]);
            int right = Tile.SIZE - 1 - Long.numberOfLeadingZeros(rows[y]);
            spans.covered[spans.add(y, left, depthAt(line, left), right, depthAt(line, right))] = rows[y];
            rows[y] = 0;
        }
    }

    private int depthAt(TileLine line, int column) {
        return line.depthAt((float) (column * ONE + HALF - u0) / du);
    }

    /** Returns the first column, in the line's direction, whose diamond it has not left when it reaches (u, v). */
    private int firstColumnNotLeft(int u, int v) {
        int column = u >> BITS;
        int pastCentre = (u - (column * ONE + HALF)) * Integer.signum(du);
        int offCentre = Math.abs(v - (rowAt(column) * ONE + HALF));
        return pastCentre > 0 && pastCentre + offCentre >= HALF ? column + Integer.signum(du) : column;
    }

    /** Returns the row in which the line crosses a column's centre. */
    private int rowAt(int column) {
        return (int) Math.floorDiv(scaledRow(column), (long) du * ONE);
    }

    /** Returns v at a column's centre, times {@link #du}. Both products are below 2^50. */
    private long scaledRow(int column) {
        return (long) v0 * du + (long) dv * (column * ONE + HALF - u0);
    }
}
