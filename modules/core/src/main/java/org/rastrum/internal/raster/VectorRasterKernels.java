package org.rastrum.internal.raster;

import static org.rastrum.internal.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.kernel.VectorShape.INTS;
import static org.rastrum.internal.kernel.VectorShape.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.rastrum.internal.tile.PixelTables;
import org.rastrum.internal.tile.Tile;

/** {@link RasterKernels} on the Vector API: down one column of vectors after another, so each step is an add. */
public final class VectorRasterKernels implements RasterKernels {
    @Override
    public void fill(
            TileTriangle t, int tolerance, float[] depth, float[] depthOut, int[] visible, int plane, int slot) {
        for (int column = t.left & -LANES; column <= t.right; column += LANES) {
            IntVector x = IntVector.fromArray(INTS, PixelTables.COLUMN, column);
            // In all of these a sign bit means "no".
            IntVector outsideBox =
                    x.sub(t.left).or(IntVector.broadcast(INTS, t.right).sub(x));
            IntVector edge0 = x.mul(t.a0).add(t.b0 * t.top + t.c0);
            IntVector edge1 = x.mul(t.a1).add(t.b1 * t.top + t.c1);
            IntVector edge2 = x.mul(t.a2).add(t.b2 * t.top + t.c2);
            FloatVector columnDepth = FloatVector.fromArray(FLOATS, PixelTables.X, column)
                    .mul(t.depthX)
                    .add(t.depth0);
            FloatVector y = FloatVector.fromArray(FLOATS, PixelTables.Y, t.top * Tile.SIZE);
            FloatVector depthY = FloatVector.broadcast(FLOATS, t.depthY);
            int last = plane + t.bottom * Tile.SIZE + column;
            for (int at = plane + t.top * Tile.SIZE + column; at <= last; at += Tile.SIZE) {
                IntVector z = columnDepth
                        .add(y.mul(depthY))
                        .reinterpretAsInts()
                        .max(0)
                        .min(ONE_BITS);
                IntVector old = FloatVector.fromArray(FLOATS, depth, at).reinterpretAsInts();
                IntVector hidden = old.add(tolerance - 1).sub(z);
                VectorMask<Integer> fails =
                        edge0.or(edge1).or(edge2).or(outsideBox).or(hidden).lt(0);
                IntVector kept = FloatVector.fromArray(FLOATS, depthOut, at).reinterpretAsInts();
                z.blend(kept, fails).reinterpretAsFloats().intoArray(depthOut, at);
                IntVector.broadcast(INTS, slot)
                        .blend(IntVector.fromArray(INTS, visible, at), fails)
                        .intoArray(visible, at);
                edge0 = edge0.add(t.b0);
                edge1 = edge1.add(t.b1);
                edge2 = edge2.add(t.b2);
                y = y.add(1f);
            }
        }
    }
}
