package org.rastrum.internal.fill;

import static org.rastrum.internal.span.SpanKernels.CELL_BITS;
import static org.rastrum.internal.span.SpanKernels.CELL_MARGIN;

import java.util.Arrays;
import org.rastrum.internal.span.Coverage;
import org.rastrum.internal.tile.Tile;

/**
 * For each pixel of a tile, its coverage less that of the pixel before. An edge changes only the few cells beside it,
 * and one running sum then fills the inside. Whatever is added to a row sums to exactly zero, with the end of a row
 * being the first cell of the next, so the sum runs straight through the tile.
 */
public final class Cells {
    static final int ONE = 1 << CELL_BITS;

    /** Pixel i has cell {@code CELL_MARGIN + i}. */
    final int[] changes = new int[CELL_MARGIN + Tile.PLANE];

    private final int[] spare = new int[changes.length];
    private final int[] sums = new int[changes.length];

    /** The box of pixels that may have any coverage. */
    private int left = Tile.SIZE;

    private int top = Tile.SIZE;
    private int right;
    private int bottom;

    /** Covers pixels {@code from..to-1} of a row. Spans must not overlap. */
    public void addSpan(int row, int from, int to) {
        int start = CELL_MARGIN + (row << Tile.SHIFT);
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
            int from = top << Tile.SHIFT;
            int to = bottom << Tile.SHIFT;
            for (int i = from; i < from + CELL_MARGIN; i++) {
                spare[i] = 0;
                sums[i] = 0;
            }
            out.kernels().accumulate(changes, spare, sums, out.values, from, to);
            out.addBox(left, top, right, bottom);
            Arrays.fill(changes, CELL_MARGIN + from, CELL_MARGIN + to + 2, 0);
        }
        left = Tile.SIZE;
        top = Tile.SIZE;
        right = 0;
        bottom = 0;
    }
}
