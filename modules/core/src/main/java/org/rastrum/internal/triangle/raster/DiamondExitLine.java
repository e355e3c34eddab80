package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Subpixel.BITS;
import static org.rastrum.internal.triangle.data.Subpixel.HALF;
import static org.rastrum.internal.triangle.data.Subpixel.ONE;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.state.RenderState;

/**
 * Rasterizes a 3D line by OpenGL's diamond-exit rule: a pixel is lit when the line leaves the diamond that joins the
 * middles of its sides. So the lines of a strip light the pixel at a joint once. A wide line repeats each pixel along
 * the minor axis.
 *
 * <p>In each column of its major axis a line meets exactly one diamond, the one where it crosses the column's centre.
 * That leaves only the ends to decide. Here u is the major axis and v the minor one.
 */
final class DiamondExitLine {
    private final int[] rowOfColumn = new int[Tile.SIZE];

    /** From a shallow line's top row down, the columns that start in each. Empty between lines. */
    private final long[] columnsOfRow = new long[Tile.SIZE];

    private int u0;
    private int v0;
    private int du;
    private int dv;

    /** 1 if a crossing on the border of two rows counts for the earlier, and otherwise 0. */
    private int tie;

    // The line's part of the tile.
    private int firstColumn;
    private int lastColumn;
    private int firstDepth;
    private int lastDepth;
    private int depthAtZero;
    private int depthStep;

    void rasterize(TileLine line, RenderState state, TileWindow window, Spans spans) {
        boolean steep = Math.abs(line.y1 - line.y0) > Math.abs(line.x1 - line.x0);
        int width = Math.max(1, Math.round(state.lineWidth()));
        u0 = steep ? line.y0 : line.x0;
        v0 = (steep ? line.x0 : line.y0) - (width - 1) * HALF;
        du = steep ? line.y1 - line.y0 : line.x1 - line.x0;
        dv = steep ? line.x1 - line.x0 : line.y1 - line.y0;
        // Moved to the left, a shallow line that runs towards later rows reaches them sooner.
        tie = state.openGlLineTies() && (steep || (long) du * dv <= 0) ? 1 : 0;

        int start = firstColumnNotLeft(u0, v0);
        int stop = firstColumnNotLeft(u0 + du, v0 + dv);
        firstColumn = Math.max(du > 0 ? start : stop + 1, steep ? window.top : window.left);
        lastColumn = Math.min(du > 0 ? stop - 1 : start, steep ? window.bottom : window.right);
        if (firstColumn > lastColumn) {
            return;
        }
        int least = steep ? window.left : window.top;
        int most = steep ? window.right : window.bottom;
        // Bresenham's loop: the row is a quotient, and each column adds one slope to its remainder.
        long divisor = (long) Math.abs(du) * ONE;
        long slope = (long) dv * Integer.signum(du) * ONE;
        int row = rowAt(firstColumn);
        long remainder = scaledRow(firstColumn) - row * divisor;
        for (int column = firstColumn; column <= lastColumn; column++) {
            rowOfColumn[column] = row;
            remainder += slope;
            long carry = (remainder >> 63) - ((divisor - 1 - remainder) >> 63);
            row += (int) carry;
            remainder -= carry * divisor;
        }
        // Only a column at an end can lie beyond the line, where depth stays level. Between those it is stepped.
        firstDepth = depthAt(line, firstColumn);
        lastDepth = depthAt(line, lastColumn);
        depthStep = line.depthChange((double) ONE / du);
        depthAtZero = depthAt(line, firstColumn + 1) - depthStep * (firstColumn + 1);
        if (steep) {
            addColumns(width, least, most, spans);
        } else {
            addRows(width, least, most, spans);
        }
    }

    /** In a steep line, each column is one span. */
    private void addColumns(int width, int least, int most, Spans spans) {
        for (int column = firstColumn; column <= lastColumn; column++) {
            int from = Math.max(rowOfColumn[column], least);
            int to = Math.min(rowOfColumn[column] + width - 1, most);
            spans.set(spans.count, column, depthOf(column), 0);
            spans.covered[spans.count] = Spans.columns(from, to);
            spans.count += from <= to ? 1 : 0;
        }
    }

    /** In a shallow line, a row has the columns that start in it or less than the width above it. */
    private void addRows(int width, int least, int most, Spans spans) {
        int top = Math.min(rowOfColumn[firstColumn], rowOfColumn[lastColumn]);
        int bottom = Math.max(rowOfColumn[firstColumn], rowOfColumn[lastColumn]);
        for (int column = firstColumn; column <= lastColumn; column++) {
            columnsOfRow[rowOfColumn[column] - top] |= 1L << column;
        }
        long lit = 0;
        for (int y = top, end = Math.min(bottom + width - 1, most); y <= end; y++) {
            lit ^= (y <= bottom ? columnsOfRow[y - top] : 0) ^ (y - width >= top ? columnsOfRow[y - width - top] : 0);
            if (y >= least) {
                addRow(y, lit, spans);
            }
        }
        Arrays.fill(columnsOfRow, 0, bottom - top + 1, 0);
    }

    private void addRow(int y, long lit, Spans spans) {
        int left = Long.numberOfTrailingZeros(lit);
        int right = Tile.SIZE - 1 - Long.numberOfLeadingZeros(lit);
        spans.covered[spans.count] = lit;
        if (left == firstColumn || right == lastColumn) {
            spans.add(y, left, depthOf(left), right, depthOf(right));
        } else {
            spans.set(spans.count++, y, depthAtZero, depthStep);
        }
    }

    private int depthOf(int column) {
        return column == firstColumn ? firstDepth : column == lastColumn ? lastDepth : depthAtZero + depthStep * column;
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
        return (int) Math.floorDiv(scaledRow(column), (long) Math.abs(du) * ONE);
    }

    /** Returns v at a column's centre, times the size of {@link #du}, less the tie. Both products are below 2^50. */
    private long scaledRow(int column) {
        return ((long) v0 * du + (long) dv * (column * ONE + HALF - u0)) * Integer.signum(du) - tie;
    }
}
