package org.rastrum.internal.shape.polygon;

import static org.rastrum.internal.ground.filter.QuadrantTable.TAPS;
import static org.rastrum.internal.ground.filter.QuadrantTable.U_BITS;

import org.rastrum.internal.ground.filter.QuadrantTable;
import org.rastrum.internal.ground.tile.Tile;

/**
 * The cone and Gaussian filters, for any outline. An edge becomes a staircase of short upright steps, and the filter's
 * volume to the right of a step is the difference of two entries of a {@link QuadrantTable}. Those differences
 * telescope, so the inside of a shape sums to exactly one.
 */
final class RadialConvolution implements Boundary {
    private static final int HALF_ROW = Edges.LINES / 2;

    private final Cells cells;
    private final QuadrantTable table;

    RadialConvolution(Cells cells, QuadrantTable table) {
        this.cells = cells;
        this.table = table;
    }

    @Override
    public void addEdge(float x0, int start, float x1, int end, int sign) {
        // A stair strays from its edge by about dx * dy / 20 of coverage, and many edges may meet in a pixel.
        float dx = Math.abs(x1 - x0);
        float dy = (end - start) / (float) Edges.LINES;
        int bySize = (int) (3 * (dx > dy ? dx : dy));
        int stairs = dx == 0 ? 1 : Math.min(end - start, Math.max(bySize, (int) (6 * Math.sqrt(dx * dy))) + 1);
        float perHalfLine = (x1 - x0) / (2 * (end - start));
        for (int stair = 1, from = start; stair <= stairs; stair++) {
            int to = start + (end - start) * stair / stairs;
            addStep(x0 + perHalfLine * (from + to - 2 * start), from, to, sign * WHOLE);
            from = to;
        }
    }

    /** The table's 15 bits and the weight's 8 make the cells' 23, so nothing is rounded. Any height will do here. */
    @Override
    public void addStep(float x, int start, int end, int weight) {
        char[] volumes = table.volumes();
        int radius = table.halfRows();
        // Pixel i looks the step up in column (i << U_BITS) - position. The first to see it has a column below one
        // pixel.
        int position = (int) ((x + 2) * (1 << U_BITS) + 0.5f) - (5 << (U_BITS - 1)) - table.halfColumns();
        int first = -(-position >> U_BITS);
        int column = (first << U_BITS) - position;
        int top = Math.max(0, ((start - radius - HALF_ROW) >> Edges.LINE_BITS) + 1);
        int bottom = Math.min(Tile.SIZE, ((end + radius - HALF_ROW - 1) >> Edges.LINE_BITS) + 1);
        if (top >= bottom) {
            return;
        }
        long columns = Cells.columns(Math.max(0, first), Math.max(0, first + TAPS - 1));
        for (int row = top; row < bottom; row++) {
            int filterTop = (row << Edges.LINE_BITS) + HALF_ROW - radius;
            int upper = QuadrantTable.index(column, Math.max(0, start - filterTop));
            int lower = QuadrantTable.index(column, Math.min(2 * radius, end - filterTop));
            int rowStart = Cells.rowStart(row);
            cells.touched[row] |= columns;
            for (int tap = 0, before = 0; tap < TAPS; tap++) {
                int volume = (volumes[lower + tap] - volumes[upper + tap]) * weight;
                cells.changes[rowStart + Math.max(0, Math.min(Tile.SIZE, first + tap))] += volume - before;
                before = volume;
            }
        }
    }
}
