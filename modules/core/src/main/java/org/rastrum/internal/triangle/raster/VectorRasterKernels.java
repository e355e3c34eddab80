package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.tile.PixelTables;
import org.rastrum.internal.ground.tile.Tile;

/** {@link RasterKernels} on the Vector API: down one column of vectors after another. A sign bit means "no". */
public class VectorRasterKernels implements RasterKernels {
    /** 64 times "no", 64 times "yes" and 64 times "no": read at the right places, it masks both sides of a box. */
    private static final int[] WINDOW = new int[3 * Tile.SIZE];

    static {
        Arrays.fill(WINDOW, 0, Tile.SIZE, -1);
        Arrays.fill(WINDOW, 2 * Tile.SIZE, 3 * Tile.SIZE, -1);
    }

    @Override
    public void fill(TileTriangle t, int tolerance, int[] depth, int[] depthOut, int[] visible, int plane, int id) {
        for (int column = t.left & -LANES; column <= t.right; column += LANES) {
            IntVector x = IntVector.fromArray(INTS, PixelTables.COLUMN, column);
            IntVector outsideBox = IntVector.fromArray(INTS, WINDOW, Tile.SIZE + column - t.left)
                    .or(IntVector.fromArray(INTS, WINDOW, 2 * Tile.SIZE - 1 + column - t.right));
            IntVector edge0 = x.mul(t.a0).add(t.b0 * t.top + t.c0);
            IntVector edge1 = x.mul(t.a1).add(t.b1 * t.top + t.c1);
            IntVector edge2 = x.mul(t.a2).add(t.b2 * t.top + t.c2);
            IntVector z = x.mul(t.depthX).add(t.depthY * t.top + t.depth0);
            int end = plane + t.bottom * Tile.SIZE + column;
            for (int at = plane + t.top * Tile.SIZE + column; at <= end; at += Tile.SIZE) {
                IntVector hidden =
                        IntVector.fromArray(INTS, depth, at).add(tolerance - 1).sub(z);
                VectorMask<Integer> fails =
                        edge0.or(edge1).or(edge2).or(outsideBox).or(hidden).lt(0);
                z.blend(IntVector.fromArray(INTS, depthOut, at), fails).intoArray(depthOut, at);
                IntVector.broadcast(INTS, id)
                        .blend(IntVector.fromArray(INTS, visible, at), fails)
                        .intoArray(visible, at);
                edge0 = edge0.add(t.b0);
                edge1 = edge1.add(t.b1);
                edge2 = edge2.add(t.b2);
                z = z.add(t.depthY);
            }
        }
    }

    /** Its loops shift out a bit for each column and row, since C2 is slow to enter a loop that it can count. */
    @Override
    public void fillSquares(Squares squares, int tolerance, int[] depth, int[] depthOut, int[] visible) {
        int[] words = squares.words;
        for (int i = 0, count = squares.count; i < count; i++) {
            int square = i * Squares.WORDS;
            int left = words[square + Squares.LEFT];
            int top = words[square + Squares.TOP];
            long rows = -1L >>> (top - words[square + Squares.BOTTOM] - 1);
            int first = top * Tile.SIZE + left;
            long columns = -1L >>> (left - words[square + Squares.RIGHT] - 1);
            for (; columns != 0; columns >>>= LANES, first += LANES) {
                IntVector z = IntVector.broadcast(INTS, words[square + Squares.DEPTH]);
                IntVector id = IntVector.broadcast(INTS, squares.firstId + i);
                IntVector outside = IntVector.fromArray(INTS, WINDOW, 2 * Tile.SIZE - Long.bitCount(columns));
                int at = first;
                for (long rest = rows; rest != 0; rest >>>= 1, at += Tile.SIZE) {
                    IntVector hidden = IntVector.fromArray(INTS, depth, at)
                            .add(tolerance - 1)
                            .sub(z);
                    VectorMask<Integer> fails = hidden.or(outside).lt(0);
                    z.blend(IntVector.fromArray(INTS, depthOut, at), fails).intoArray(depthOut, at);
                    id.blend(IntVector.fromArray(INTS, visible, at), fails).intoArray(visible, at);
                }
            }
        }
    }

    /** The one kernel with a branch of its own, which is its purpose. */
    @Override
    public int nearerRows(int[] depth, int at, int step, int rows, int than) {
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < Batch.MAX_LANES; i += LANES) {
                if (!IntVector.fromArray(INTS, depth, at + row * step + i)
                        .lt(than)
                        .allTrue()) {
                    return row;
                }
            }
        }
        return rows;
    }
}
