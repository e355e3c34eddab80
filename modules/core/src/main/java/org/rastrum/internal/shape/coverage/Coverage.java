package org.rastrum.internal.shape.coverage;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

/**
 * How much of each pixel of one tile one shape covers: what every rasterizer makes and the compositor takes.
 *
 * <p>It is a list of chunks, each one vector of pixels that is aligned in its row, and a value from 0 to 255 for each
 * pixel of a listed chunk. A flat list makes every kernel a single loop with no tails, and skips empty space. For the
 * scalar kernels a chunk is one pixel.
 */
public final class Coverage {
    public static final int FULL = 255;

    /** By pixel of the tile. Only the pixels of listed chunks mean anything. */
    public final int[] values = new int[Tile.PLANE];

    /** Room for a second set of values, such as those of a hole. */
    public final int[] spare = new int[Tile.PLANE];

    /** The inside of a path may be listed as {@link FlatRuns}. They are made of whole chunks that are not listed. */
    public final int[] runs = new int[Tile.PIXELS / 2 + 1];

    public int runCount;

    /** The index of each chunk's first pixel. None is listed twice. */
    public final int[] chunks = new int[Tile.PLANE];

    public int count;

    /** Where the tile is on the surface. */
    public int originX;

    public int originY;

    /** The window: the part of the tile that may be drawn. Chunks keep to its rows, but may overhang its sides. */
    public int left;

    public int top;
    public int right;
    public int bottom;

    private SpanKernels kernels = ScalarSpanKernels.INSTANCE;
    private int lanes = 1;

    /** Empties the list, for a shape that will be drawn with the given kernels. */
    @SuppressWarnings("ReferenceEquality")
    public void begin(SpanKernels chosen) {
        if (chosen != kernels) { // Storing a reference costs a write barrier, and this runs for every shape in a tile.
            kernels = chosen;
            lanes = chosen.lanes();
        }
        count = 0;
        runCount = 0;
    }

    public SpanKernels kernels() {
        return kernels;
    }

    public int lanes() {
        return lanes;
    }

    /** Moves to a tile, and opens the window to all of it. */
    public void moveTo(int x, int y) {
        originX = x;
        originY = y;
        left = 0;
        top = 0;
        right = Tile.SIZE;
        bottom = Tile.SIZE;
    }

    /** Narrows the window to a box of the surface, and tells whether anything is left. */
    public boolean narrow(int x0, int y0, int x1, int y1) {
        left = Math.max(left, x0 - originX);
        top = Math.max(top, y0 - originY);
        right = Math.min(right, x1 - originX);
        bottom = Math.min(bottom, y1 - originY);
        return left < right && top < bottom;
    }

    /** Lists the chunks that hold pixels {@code from..to-1} of a row. Spans must come in reading order. */
    public void addSpan(int row, int from, int to) {
        int end = (row << Tile.SHIFT) + to;
        int chunk = ((row << Tile.SHIFT) + from) & -lanes;
        int listed = count;
        if (listed > 0 && chunks[listed - 1] == chunk) {
            chunk += lanes;
        }
        for (; chunk < end; chunk += lanes) {
            chunks[listed++] = chunk;
        }
        count = listed;
    }

    /** Lists the chunks of a box, as far as it lies in the window. */
    public void addBox(int x0, int y0, int x1, int y1) {
        int from = Math.max(x0, left);
        int to = Math.min(x1, right);
        int firstRow = Math.max(y0, top) << Tile.SHIFT;
        int endRow = Math.min(y1, bottom) << Tile.SHIFT;
        if (from >= to || firstRow >= endRow) {
            return;
        }
        int listed = count;
        for (int column = from & -lanes; column < to; column += lanes) {
            chunks[listed++] = firstRow + column;
        }
        // Each later row is the one above, moved down. That makes one long loop and not many short ones.
        int perRow = listed - count;
        count += perRow * ((endRow - firstRow) >> Tile.SHIFT);
        for (int end = count; listed < end; listed++) {
            chunks[listed] = chunks[listed - perRow] + Tile.SIZE;
        }
    }

    /** Covers the whole window. */
    public void fillWindow() {
        addBox(left, top, right, bottom);
        Arrays.fill(values, top << Tile.SHIFT, bottom << Tile.SHIFT, FULL);
    }

    /** Lists the runs as chunks, as far as those meet the window. They are then no longer in reading order. */
    public void expandRuns() {
        trimRuns(left & -lanes, (right + lanes - 1) & -lanes);
        for (int i = 0; i < runCount; i++) {
            int first = FlatRuns.first(runs[i]);
            int end = first + FlatRuns.length(runs[i]);
            Arrays.fill(values, first, end, FlatRuns.value(runs[i]));
            for (int chunk = first; chunk < end; chunk += lanes) {
                chunks[count++] = chunk;
            }
        }
        runCount = 0;
    }

    /** Cuts the runs to some columns, which may leave some with no length. */
    public void trimRuns(int from, int to) {
        for (int i = 0; (from > 0 || to < Tile.SIZE) && i < runCount; i++) {
            int first = FlatRuns.first(runs[i]);
            int row = first & -Tile.SIZE;
            int start = Math.max(first, row + from);
            int end = Math.min(first + FlatRuns.length(runs[i]), row + to);
            runs[i] = FlatRuns.of(start, Math.max(0, end - start), FlatRuns.value(runs[i]));
        }
    }

    /** Turns a running sum of cells into a value. */
    public static int valueOfSum(int sum) {
        return Math.max(0, Math.min(FULL, ((sum >> (SpanKernels.CELL_BITS - 16)) * FULL + 0x8000) >> 16));
    }

    /** Turns a fraction into a value. The nudge keeps mirror images, which round differently, equal at a tie. */
    public static int valueOf(double fraction) {
        return Math.max(0, Math.min(FULL, (int) (fraction * FULL + 0.500001)));
    }
}
