package org.rastrum.internal.triangle.raster;

import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.tile.Tile;

/** {@link RasterKernels}, one sample at a time. */
class ScalarRasterKernels implements RasterKernels {
    @Override
    public void fill(TileTriangle t, int tolerance, int[] depth, int[] depthOut, int[] visible, int plane, int id) {
        for (int y = t.top; y <= t.bottom; y++) {
            int row = plane + y * Tile.SIZE;
            int edge0 = t.a0 * t.left + t.b0 * y + t.c0;
            int edge1 = t.a1 * t.left + t.b1 * y + t.c1;
            int edge2 = t.a2 * t.left + t.b2 * y + t.c2;
            for (int x = t.left; x <= t.right; x++, edge0 += t.a0, edge1 += t.a1, edge2 += t.a2) {
                if ((edge0 | edge1 | edge2) >= 0) {
                    int z = t.depthAt(x, y);
                    if (z - depth[row + x] < tolerance) {
                        depthOut[row + x] = z;
                        visible[row + x] = id;
                    }
                }
            }
        }
    }

    @Override
    public void fillSquares(Squares squares, int tolerance, int[] depth, int[] depthOut, int[] visible) {
        int[] words = squares.words;
        for (int i = 0, count = squares.count; i < count; i++) {
            int square = i * Squares.WORDS;
            int z = words[square + Squares.DEPTH];
            for (int y = words[square + Squares.TOP]; y <= words[square + Squares.BOTTOM]; y++) {
                int end = y * Tile.SIZE + words[square + Squares.RIGHT];
                for (int at = y * Tile.SIZE + words[square + Squares.LEFT]; at <= end; at++) {
                    if (z - depth[at] < tolerance) {
                        depthOut[at] = z;
                        visible[at] = squares.firstId + i;
                    }
                }
            }
        }
    }

    @Override
    public int nearerRows(int[] depth, int at, int step, int rows, int than) {
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < Batch.MAX_LANES; i++) {
                if (depth[at + row * step + i] >= than) {
                    return row;
                }
            }
        }
        return rows;
    }
}
