package org.rastrum.internal.shape.polygon;

import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_BITS;
import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_STRIDE;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.PackedMask;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.Coverage;

/**
 * For each pixel of a tile, its coverage less that of the pixel before. An edge changes only the few cells beside it,
 * and a running sum that leaps from one of those to the next then fills the inside. The cells that follow each row
 * take what spills over its right side, and are never read.
 */
public final class Cells {
    static final int ONE = 1 << CELL_BITS;

    /** By {@link #rowStart} and column. One more row takes the zeros that edges ending at the bottom add. */
    final int[] changes = new int[rowStart(Tile.SIZE + 1)];

    /** For each row, a bit for each cell that may have changed. */
    final long[] touched = new long[Tile.SIZE + 1];

    static int rowStart(int row) {
        return row * CELL_STRIDE;
    }

    /**
     * Returns the bits of {@link #touched} for the columns from {@code first} to {@code last}, both included, or the
     * last.
     */
    static long columns(int first, int last) {
        return -1L << Math.min(first, Tile.SIZE - 1) & -1L >>> ~Math.min(last, Tile.SIZE - 1);
    }

    /** Covers pixels {@code from..to-1} of a row. Spans must not overlap. */
    public void addSpan(int row, int from, int to) {
        int start = rowStart(row);
        changes[start + from] += ONE;
        changes[start + to] -= ONE;
        touched[row] |= columns(from, from) | columns(to, to);
    }

    /** Turns the cells into coverage, and leaves them empty. */
    public void resolve(Coverage out) {
        out.kernels().accumulate(changes, touched, out);
        discard(0, out.top);
        discard(out.bottom, Tile.SIZE);
    }

    private void discard(int top, int bottom) {
        for (int row = top; row < bottom; row++) {
            if (touched[row] != 0) {
                touched[row] = 0;
                Arrays.fill(changes, rowStart(row), rowStart(row + 1), 0);
            }
        }
    }

    /** Turns the cells into a mask that has room for all that they cover, and leaves them empty. */
    void resolve(PackedMask out) {
        int[] cells = changes;
        int[] words = out.words;
        for (int y = 0, to = out.offset; y < out.height; y += 4, to += out.width) {
            int first = 0;
            int second = 0;
            int third = 0;
            int fourth = 0;
            for (int x = 0, at = rowStart(y); x < out.width; x++, at++) {
                first += cells[at];
                second += cells[at + CELL_STRIDE];
                third += cells[at + 2 * CELL_STRIDE];
                fourth += cells[at + 3 * CELL_STRIDE];
                words[to + x] = Coverage.valueOfSum(first)
                        | Coverage.valueOfSum(second) << 8
                        | Coverage.valueOfSum(third) << 16
                        | Coverage.valueOfSum(fourth) << 24;
            }
        }
        Arrays.fill(cells, 0, rowStart(out.height), 0);
        Arrays.fill(touched, 0, out.height + 1, 0);
    }
}
