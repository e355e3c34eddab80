package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.raster.EdgeCrossing.first;
import static org.rastrum.internal.triangle.raster.EdgeCrossing.last;

import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Rasterizes opaque primitives into depth and a visibility buffer. A small triangle is one call of the kernel on its
 * box. A large one covers half of its box at most, so it is cut into upright strips, each trimmed to the edges and
 * then to the rows where something already drawn is not surely in front.
 */
public final class OpaqueFill {
    private static final int STRIP = Batch.MAX_LANES;

    /** Below this many rows, three divisions cost more than the rows that they save. */
    private static final int ROWS_WORTH_TRIMMING = 12;

    /** A sample passes when {@code newDepth - depth < tolerance}: 0 for "less" and 1 for "less or equal". */
    public int tolerance;

    public int[] depth = new int[0];
    public int[] depthOut = depth;

    /** Receives the id of the primitive wherever it passes. */
    public int[] visible = depth;

    /** Fills one sample of each pixel; {@code plane} is that sample's offset in the arrays. */
    public void fill(RasterKernels kernels, TileTriangle t, int plane, int id) {
        if (t.bottom - t.top < ROWS_WORTH_TRIMMING) {
            kernels.fill(t, tolerance, depth, depthOut, visible, plane, id);
        } else {
            fillStrips(kernels, t, plane, id);
        }
    }

    public void fill(RasterKernels kernels, Squares squares) {
        kernels.fillSquares(squares, tolerance, depth, depthOut, visible);
    }

    private void fillStrips(RasterKernels kernels, TileTriangle t, int plane, int id) {
        int left = t.left;
        int top = t.top;
        int right = t.right;
        int bottom = t.bottom;
        int nearest = t.nearestDepth();
        for (int strip = left & -STRIP; strip <= right; strip += STRIP) {
            t.left = Math.max(strip, left);
            t.right = Math.min(strip + STRIP - 1, right);
            // Each edge function on the side of the strip where it is greater.
            int edge0 = t.c0 + Math.max(t.a0 * t.left, t.a0 * t.right);
            int edge1 = t.c1 + Math.max(t.a1 * t.left, t.a1 * t.right);
            int edge2 = t.c2 + Math.max(t.a2 * t.left, t.a2 * t.right);
            t.top = first(t.b0, edge0, first(t.b1, edge1, first(t.b2, edge2, top)));
            t.bottom = last(t.b0, edge0, last(t.b1, edge1, last(t.b2, edge2, bottom)));
            if (t.top <= t.bottom) {
                t.top += kernels.nearerRows(
                        depth, plane + t.top * Tile.SIZE + strip, Tile.SIZE, t.bottom - t.top + 1, nearest);
            }
            if (t.top <= t.bottom) {
                t.bottom -= kernels.nearerRows(
                        depth, plane + t.bottom * Tile.SIZE + strip, -Tile.SIZE, t.bottom - t.top, nearest);
                kernels.fill(t, tolerance, depth, depthOut, visible, plane, id);
            }
        }
        t.left = left;
        t.top = top;
        t.right = right;
        t.bottom = bottom;
    }
}
