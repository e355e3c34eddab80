package org.rastrum.internal.shape.polygon;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

/**
 * The scan-line fill, with an edge table and an active edge list. A pixel is inside when its centre is, and a centre on
 * an edge belongs to the shape on its right or below it.
 */
final class ScanlineFill {
    private static final int NONE = -1;

    /** The edge table: for each scan line, a linked list of the edges that start on it. */
    private final int[] startingOn = new int[Tile.SIZE];

    private int[] nextStarting = new int[64];
    private int[] active = new int[64];

    /** The change of winding at each column. Tallying crossings here is a bucket sort, so crowds cost no more. */
    private final int[] changes = new int[Tile.SIZE];

    /** Fills scan lines {@code top..bottom-1}. A winding number is inside when it has a bit of {@code ruleMask}. */
    void fill(TileEdges edges, LeftSide side, int ruleMask, int originX, int originY, int top, int bottom, Cells out) {
        buildEdgeTable(edges, top);
        int activeCount = 0;
        for (int row = top; row < bottom; row++) {
            for (int edge = startingOn[row]; edge != NONE; edge = nextStarting[edge]) {
                active[activeCount++] = edge;
            }
            long crossed = 1;
            changes[0] = side.windingAt(row);
            int kept = 0;
            for (int i = 0; i < activeCount; i++) {
                int edge = active[i];
                if (edges.ends[edge] > row) {
                    active[kept++] = edge;
                    double[] e = edges.exact;
                    int at = 4 * edge;
                    double x = Edges.interpolate(originY + row + 0.5, e[at + 1], e[at], e[at + 3], e[at + 2]);
                    int column = Math.max(0, (int) Math.ceil(x - originX - 0.5));
                    if (column < Tile.SIZE) {
                        changes[column] += edges.directions[edge];
                        crossed |= 1L << column;
                    }
                }
            }
            activeCount = kept;
            emitSpans(row, crossed, ruleMask, out);
        }
    }

    private void buildEdgeTable(TileEdges edges, int top) {
        if (active.length < edges.count) {
            active = new int[edges.starts.length];
            nextStarting = new int[edges.starts.length];
        }
        Arrays.fill(startingOn, NONE);
        for (int edge = 0; edge < edges.count; edge++) {
            int row = Math.max(top, edges.starts[edge]);
            nextStarting[edge] = startingOn[row];
            startingOn[row] = edge;
        }
    }

    private void emitSpans(int row, long crossed, int ruleMask, Cells out) {
        int winding = 0;
        int spanStart = NONE;
        for (long rest = crossed; rest != 0; rest &= rest - 1) {
            int column = Long.numberOfTrailingZeros(rest);
            winding += changes[column];
            changes[column] = 0;
            boolean inside = (winding & ruleMask) != 0;
            if (inside && spanStart == NONE) {
                spanStart = column;
            } else if (!inside && spanStart != NONE) {
                out.addSpan(row, spanStart, column);
                spanStart = NONE;
            }
        }
        if (spanStart != NONE) {
            out.addSpan(row, spanStart, Tile.SIZE);
        }
    }
}
