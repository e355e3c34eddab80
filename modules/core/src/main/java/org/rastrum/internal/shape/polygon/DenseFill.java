package org.rastrum.internal.shape.polygon;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Fills where edges are too crowded to sweep, as in a chart with fifty points to the pixel. There the crossings grow as
 * the square of the edges, so both methods here avoid finding them, and cost the same for each edge.
 */
final class DenseFill {
    /** Cells per pixel along each axis, as a shift. */
    private static final int BITS = 4;

    private static final int CELLS = 1 << BITS;
    private static final int CELL_LINE_BITS = Edges.LINE_BITS - BITS;
    private static final int X_BITS = 8;

    /** A cell with a winding number of one. That leaves 19 bits for the winding number. */
    private static final int ONE = 1 << (CELL_LINE_BITS + X_BITS);

    /** The size in cells of a block, which is what the filter gets to see. Crowded edges are mostly steep. */
    private static final int BLOCK = 2;

    private static final int BLOCK_ROWS = 4;

    private static final int STRIDE = (Tile.SIZE + 3) * CELLS;

    private final TileEdges edges;
    private final LeftSide side;
    private final int[] grid = new int[CELLS * STRIDE];
    private final long[] unused = new long[CELLS];
    private final int[] blocks = new int[STRIDE / BLOCK];

    /** What upright edges add to the current row of the grid, and how that changes from one row to the next. */
    private final int[] uprights = new int[STRIDE];

    private final int[] drifts = new int[STRIDE];
    private final int[] margins = new int[STRIDE];

    DenseFill(TileEdges edges, LeftSide side) {
        this.edges = edges;
        this.side = side;
    }

    /**
     * Tries to prove that the winding number is nowhere zero in lines {@code top..bottom-1}. From the top left of
     * a narrow column, any point in it is reached by going right and then down. So it is enough if the winding number
     * there is more than all the edges that could lower it on the way.
     */
    boolean isSolid(int[] list, int from, int to, int top, int bottom) {
        int winding = side.windingAt(top);
        if (winding == 0) {
            return false;
        }
        int sense = Integer.signum(winding);
        Arrays.fill(margins, 0);
        for (int i = from; i < to; i++) {
            int edge = list[i];
            int start = edges.starts[edge];
            float x0 = edges.xs[2 * edge];
            float x1 = edges.xs[2 * edge + 1];
            int upper = (int) cellX(start < top ? edges.xAt(edge, top) : x0);
            int lower = (int) cellX(edges.ends[edge] > bottom ? edges.xAt(edge, bottom) : x1);
            int rightwards = sense * edges.directions[edge];
            // Along the top, a rise counts from the next column on, and a fall at once.
            margins[upper + ((rightwards + 1) >> 1)] += rightwards & ((start - top - 1) >> 31);
            // Going down, we pass to the left of an edge that leans right. Sign bits, as none of this is predictable.
            int falls = (Float.floatToRawIntBits(x0 - x1) ^ rightwards) >>> 31;
            margins[Math.min(upper, lower)] -= falls;
            margins[Math.max(upper, lower) + 1] += falls;
        }
        for (int column = 0, margin = sense * winding; column < (edges.right - edges.left) * CELLS; column++) {
            margin += margins[column];
            if (margin <= 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Fills the row of pixels that starts on line {@code top} by signed area, in 16 by 16 cells to the pixel, and
     * applies the rule to each cell's mean winding number. That is exact unless edges overlap within one cell.
     */
    void fillRow(int[] list, int from, int to, int top, int ruleMask, Boundary out) {
        int bottom = top + Edges.LINES;
        for (int line = top; line < bottom; line++) {
            grid[((line - top) >> CELL_LINE_BITS) * STRIDE] += side.windingAt(line) << X_BITS;
        }
        for (int i = from; i < to; i++) {
            int edge = list[i];
            int start = Math.max(top, edges.starts[edge]);
            int end = Math.min(bottom, edges.ends[edge]);
            if (start < end) {
                float x0 = cellX(edges.xAt(edge, start));
                float x1 = cellX(edges.xAt(edge, end));
                int direction = edges.directions[edge];
                if (end - start < Edges.LINES || !addUpright(x0, x1, direction)) {
                    SignedArea.add(
                            grid, unused, STRIDE, CELL_LINE_BITS, X_BITS, x0, start - top, x1, end - top, direction);
                }
            }
        }
        int blockCount = (edges.right - edges.left) * CELLS / BLOCK;
        for (int row = 0; row < CELLS; row++) {
            addToBlocks(row * STRIDE, blockCount, ruleMask == 1);
            for (int cell = 0; cell < STRIDE; cell++) {
                uprights[cell] += drifts[cell];
            }
            if (row % BLOCK_ROWS == BLOCK_ROWS - 1) {
                int end = top + ((row + 1) << CELL_LINE_BITS);
                emitBlocks(blockCount, end - (BLOCK_ROWS << CELL_LINE_BITS), end, out);
            }
        }
        Arrays.fill(grid, 0);
        Arrays.fill(uprights, 0);
        Arrays.fill(drifts, 0);
    }

    /**
     * Takes an edge that crosses the whole row of pixels, if it stays in one column of cells. Its area then changes by
     * the same amount in each row of cells, so it need not visit them.
     */
    private boolean addUpright(float x0, float x1, int direction) {
        int from = (int) (x0 * (1 << X_BITS) + 0.5f);
        int to = (int) (x1 * (1 << X_BITS) + 0.5f);
        int cell = from >> X_BITS;
        if (cell != to >> X_BITS) {
            return false;
        }
        // A cell is as many lines high as the pixel has rows of cells, so a row's drift in area is the edge's in x.
        int drift = direction * (to - from);
        int beyond = direction * (((from - (cell << X_BITS)) << CELL_LINE_BITS) + (to - from) / 2);
        uprights[cell] += direction * ONE - beyond;
        uprights[cell + 1] += beyond;
        drifts[cell] -= drift;
        drifts[cell + 1] += drift;
        return true;
    }

    private float cellX(float x) {
        return Math.abs(x - edges.left) * CELLS; // Rounding may leave x a hair outside.
    }

    private void addToBlocks(int rowStart, int blockCount, boolean evenOdd) {
        int winding = 0;
        for (int block = 0; block < blockCount; block++) {
            int sum = 0;
            for (int i = 0; i < BLOCK; i++) {
                winding += grid[rowStart + BLOCK * block + i] + uprights[BLOCK * block + i];
                sum += evenOdd ? ONE - Math.abs((winding & (2 * ONE - 1)) - ONE) : Math.min(Math.abs(winding), ONE);
            }
            blocks[block] += sum;
        }
    }

    private void emitBlocks(int blockCount, int start, int end, Boundary out) {
        int unit = BLOCK * BLOCK_ROWS * ONE / Boundary.WHOLE;
        for (int block = 0, before = 0; block <= blockCount; block++) {
            int weight = (blocks[block] + unit / 2) / unit;
            blocks[block] = 0;
            if (weight != before) {
                out.addStep(edges.left + block * BLOCK / (float) CELLS, start, end, weight - before);
                before = weight;
            }
        }
    }
}
