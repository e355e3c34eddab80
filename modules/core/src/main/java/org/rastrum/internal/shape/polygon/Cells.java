package org.rastrum.internal.shape.polygon;

import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_BITS;
import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_MARGIN;
import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_STRIDE;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.Coverage;

/**
 * For each pixel of a tile, its coverage less that of the pixel before. An edge changes only the few cells beside it,
 * and one running sum then fills the inside. Each row has one more cell, for edges on the right side of the tile.
 */
public final class Cells {
    static final int ONE = 1 << CELL_BITS;

    /** By {@link #rowStart} and column. One more row takes the zeros that edges ending at the bottom add. */
    final int[] changes = new int[rowStart(Tile.SIZE + 1)];

    private final int[] spare = new int[changes.length];
    private final int[] sums = new int[changes.length];

    /** The box of pixels that may have any coverage. */
    private int left = Tile.SIZE;

    private int top = Tile.SIZE;
    private int right;
    private int bottom;

    static int rowStart(int row) {
        return CELL_MARGIN + row * CELL_STRIDE;
    }

    /** Covers pixels {@code from..to-1} of a row. Spans must not overlap. */
    public void addSpan(int row, int from, int to) {
        int start = rowStart(row);
        changes[start + from] += ONE;
        changes[start + to] -= ONE;
        include(from, row, to, row + 1);
    }

    /** Notes that coverage may have changed in a box of pixels. */
    void include(int x0, int y0, int x1, int y1) {
        left = Math.min(left, x0);
        top = Math.min(top, y0);
        right = Math.max(right, x1);
        bottom = Math.max(bottom, y1);
    }

    /** Turns the cells into coverage, and leaves them empty. */
    public void resolve(Coverage out) {
        if (top < bottom) {
            int lanes = out.lanes();
            int from = Math.max(0, left) & -lanes;
            int to = (Math.min(right, out.right) + lanes - 1) & -lanes;
            int firstRow = Math.max(top, out.top);
            out.kernels()
                    .accumulate(changes, spare, sums, out.values, from, firstRow, to, Math.min(bottom, out.bottom));
            out.addBox(left, top, right, bottom);
            Arrays.fill(changes, rowStart(top), rowStart(bottom), 0);
        }
        left = Tile.SIZE;
        top = Tile.SIZE;
        right = 0;
        bottom = 0;
    }
}
