package org.rastrum.internal.shape.polygon;

import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_BITS;
import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_STRIDE;

/** The box filter: each edge adds the exact area between itself and the right side of every cell that it crosses. */
final class SignedArea implements Boundary {
    private static final int X_BITS = CELL_BITS - Edges.LINE_BITS;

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
        int left = (int) (x0 < x1 ? x0 : x1);
        int right = (int) (x0 < x1 ? x1 : x0) + 1;
        cells.include(left, start >> Edges.LINE_BITS, right, ((end - 1) >> Edges.LINE_BITS) + 1);
        if (x0 == x1 && x0 == left) {
            addSide(left, start, end, sign);
        } else {
            add(cells.changes, Cells.rowStart(0), CELL_STRIDE, Edges.LINE_BITS, X_BITS, x0, start, x1, end, sign);
        }
    }

    /** An edge between two columns, such as a side of the tile, changes one cell in each row. */
    private void addSide(int column, int start, int end, int sign) {
        int[] changes = cells.changes;
        int first = Cells.rowStart(start >> Edges.LINE_BITS) + column;
        int last = Cells.rowStart(end >> Edges.LINE_BITS) + column;
        for (int at = first; at < last; at += CELL_STRIDE) {
            changes[at] += sign * Cells.ONE;
        }
        changes[first] -= (sign * (start & (Edges.LINES - 1))) << X_BITS;
        changes[last] += (sign * (end & (Edges.LINES - 1))) << X_BITS;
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
        cells.include(column, row, column + 1, row + 1);
    }

    /**
     * Adds an edge to a grid of cells that are 2^lineBits lines high, with x in cells and not negative. A cell that is
     * wholly right of it gains {@code sign << (lineBits + xBits)}. Each row gains exactly its height, whatever rounds.
     */
    static void add(
            int[] grid,
            int offset,
            int stride,
            int lineBits,
            int xBits,
            float x0,
            int start,
            float x1,
            int end,
            int sign) {
        float scale = 1 << xBits;
        int from = (int) (x0 * scale + 0.5f);
        int run = (int) (x1 * scale + 0.5f) - from;
        long x = (long) from << STEP_BITS;
        long step = (long) (run * (double) (1 << STEP_BITS) / (end - start));
        boolean steep = ((long) Math.abs(run) << lineBits) < ((long) (end - start) << xBits);
        long halfRate = run == 0 ? 0 : (long) ((end - start) * (double) (1 << (RATE_BITS - 1)) / Math.abs(run));
        int row = offset + (start >> lineBits) * stride;
        for (int line = start; line < end; row += stride) {
            int next = Math.min(end, (line | ((1 << lineBits) - 1)) + 1);
            x += step * (next - line);
            int to = (int) (x >> STEP_BITS);
            if (steep) {
                addSteepRow(grid, row, xBits, run < 0 ? to : from, run < 0 ? from : to, sign, next - line, halfRate);
            } else {
                addRow(grid, row, xBits, run < 0 ? to : from, run < 0 ? from : to, sign * (next - line));
            }
            from = to;
            line = next;
        }
    }

    /**
     * A steep edge is in one cell of a row or in two, and a branch could not guess which. So take it as upright at its
     * middle, and correct that by the triangle that pokes into the second cell, which may be nothing.
     */
    private static void addSteepRow(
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

    private static void addRow(int[] grid, int row, int xBits, int left, int right, int height) {
        int fraction = (1 << xBits) - 1;
        int first = row + (left >> xBits);
        int last = row + (right >> xBits);
        int whole = height << xBits;
        if (first == last) {
            int beyond = height * ((left + right) >> 1 & fraction);
            grid[first] += whole - beyond;
            grid[first + 1] += beyond;
            return;
        }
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
