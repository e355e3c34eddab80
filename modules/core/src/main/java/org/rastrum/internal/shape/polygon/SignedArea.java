package org.rastrum.internal.shape.polygon;

import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_BITS;
import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_STRIDE;

import org.rastrum.internal.ground.tile.Tile;

/** The box filter: each edge adds the exact area between itself and the right side of every cell that it crosses. */
final class SignedArea implements Boundary {
    static final int X_BITS = CELL_BITS - Edges.LINE_BITS;

    /** Extra fraction bits in x while stepping. A row is at most 2^11 cells, so x stays well inside a long. */
    private static final int STEP_BITS = 24;

    /** The fraction bits of the lines that an edge climbs for each unit of x. */
    private static final int RATE_BITS = 24;

    private final Cells cells;

    SignedArea(Cells cells) {
        this.cells = cells;
    }

    @Override
    public void addEdge(float x0, int start, float x1, int end, int sign) {
        if (x0 == x1) {
            addUpright(x0, start, end, sign);
        } else {
            add(cells.changes, cells.touched, CELL_STRIDE, Edges.LINE_BITS, X_BITS, x0, start, x1, end, sign);
        }
    }

    /** An upright edge, such as a stem or a side of the tile, changes the same two cells in each row. */
    private void addUpright(float x, int start, int end, int sign) {
        int position = fixed(x, X_BITS);
        int column = position >> X_BITS;
        if (column == Tile.SIZE) {
            return; // Nothing lies beyond the right side.
        }
        int beyond = sign * (position & ((1 << X_BITS) - 1));
        int before = (sign << X_BITS) - beyond;
        long columns = Cells.columns(column, beyond == 0 ? column : column + 1);
        for (int line = start, row = start >> Edges.LINE_BITS; line < end; row++) {
            int next = Math.min(end, (row + 1) << Edges.LINE_BITS);
            cells.changes[Cells.rowStart(row) + column] += before * (next - line);
            cells.changes[Cells.rowStart(row) + column + 1] += beyond * (next - line);
            cells.touched[row] |= columns;
            line = next;
        }
    }

    @Override
    public void addStep(float x, int start, int end, int weight) {
        int row = start >> Edges.LINE_BITS;
        int column = (int) x;
        int whole = weight * (end - start) * ((1 << X_BITS) / WHOLE);
        int beyond = (int) (whole * (x - column));
        int at = Cells.rowStart(row) + column;
        cells.changes[at] += whole - beyond;
        cells.changes[at + 1] += beyond;
        cells.touched[row] |= Cells.columns(column, column + 1);
    }

    /**
     * Adds an edge to a grid of cells that are 2^lineBits lines high, with x in cells and not negative. A cell that is
     * wholly right of it gains {@code sign << (lineBits + xBits)}. Each row gains exactly its height, whatever rounds.
     * Each row's changes are noted in {@code touched}, as {@link Cells} does.
     */
    static void add(
            int[] grid,
            long[] touched,
            int stride,
            int lineBits,
            int xBits,
            float x0,
            int start,
            float x1,
            int end,
            int sign) {
        int from = fixed(x0, xBits);
        int run = fixed(x1, xBits) - from;
        int lines = end - start;
        addRows(grid, touched, stride, lineBits, xBits, from, start, end, sign, step(run, lines), halfRate(run, lines));
    }

    static int fixed(float x, int xBits) {
        return (int) (x * (1 << xBits) + 0.5f);
    }

    /** Returns how far an edge runs in each line. It is rounded towards zero, so the edge never passes its end. */
    static long step(int run, int lines) {
        return (long) (run * (double) (1 << STEP_BITS) / lines);
    }

    /** Returns half the lines that an edge climbs for each unit of x. */
    static long halfRate(int run, int lines) {
        return run == 0 ? 0 : (long) (lines * (double) (1 << (RATE_BITS - 1)) / Math.abs(run));
    }

    /** As {@link #add}, for an edge that is in fixed point already. */
    static void addRows(
            int[] grid,
            long[] touched,
            int stride,
            int lineBits,
            int xBits,
            int firstX,
            int start,
            int end,
            int sign,
            long step,
            long halfRate) {
        long x = (long) firstX << STEP_BITS;
        for (int line = start, row = start >> lineBits, from = firstX; line < end; row++) {
            int next = Math.min(end, (row + 1) << lineBits);
            x += step * (next - line);
            int to = (int) (x >> STEP_BITS);
            int left = Math.min(from, to);
            int right = Math.max(from, to);
            if ((right >> xBits) - (left >> xBits) <= 1) {
                addShortRow(grid, row * stride, xBits, left, right, sign, next - line, halfRate);
                touched[row] |= 7L << Math.min(left >> xBits, Tile.SIZE - 1);
            } else {
                addLongRow(grid, row * stride, xBits, left, right, sign * (next - line));
                touched[row] |= Cells.columns(left >> xBits, (right >> xBits) + 1);
            }
            from = to;
            line = next;
        }
    }

    /**
     * Mostly an edge is in one cell of a row or in two, and a branch could not guess which. So take it as upright at
     * its middle, and correct that by the triangle that pokes into the second cell, which may be nothing.
     */
    private static void addShortRow(
            int[] grid, int row, int xBits, int left, int right, int sign, int height, long halfRate) {
        int cell = left >> xBits;
        int middle = ((left + right) >> 1) - (cell << xBits);
        long tail = Math.max(0, right - ((cell + 1) << xBits));
        int triangle = sign * (int) ((tail * tail * halfRate) >> RATE_BITS);
        int beyond = sign * height * middle;
        grid[row + cell] += ((sign * height) << xBits) - beyond + triangle;
        grid[row + cell + 1] += beyond - 2 * triangle;
        grid[row + cell + 2] += triangle;
    }

    private static void addLongRow(int[] grid, int row, int xBits, int left, int right, int height) {
        int fraction = (1 << xBits) - 1;
        int first = row + (left >> xBits);
        int last = row + (right >> xBits);
        int whole = height << xBits;
        // A triangle in the first cell, then trapezoids that grow evenly, then all but a triangle.
        float rate = height / (float) (right - left);
        float head = fraction + 1 - (left & fraction);
        float tail = right & fraction;
        int covered = (int) (rate * head * head * 0.5f);
        grid[first] += covered;
        float width = fraction + 1;
        float middle = head + width * 0.5f;
        for (int cell = first + 1; cell < last; cell++, middle += width) {
            int area = (int) (rate * width * middle);
            grid[cell] += area - covered;
            covered = area;
        }
        int beyond = (int) (rate * tail * tail * 0.5f);
        grid[last] += whole - beyond - covered;
        grid[last + 1] += beyond;
    }
}
