package org.rastrum.internal.triangle.blend;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.rastrum.internal.ground.tile.PixelTables;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.raster.Spans;

/**
 * {@link DepthStencilKernels} on the Vector API. Each vector starts at the next covered sample of its row. Each
 * lane keeps its column's bit while it passes, so their OR is the set that passed.
 */
public class VectorDepthStencilKernels implements DepthStencilKernels {
    private static final long ONE_VECTOR = (1L << LANES) - 1;

    @Override
    public void testDepth(Spans spans, int from, int to, DepthTest depth) {
        long[] covered = spans.covered;
        int[] words = spans.words;
        int[] stored = depth.stored;
        IntVector laneBit = IntVector.fromArray(INTS, PixelTables.LANE_BIT, 0);
        IntVector zero = IntVector.broadcast(INTS, 0);
        IntVector bias = IntVector.broadcast(INTS, depth.comparison.bias());
        IntVector limit = IntVector.broadcast(INTS, depth.comparison.limit());
        for (int span = from; span < to; span++) {
            int at = span * Spans.WORDS;
            int row = depth.sample * Tile.PLANE + words[at + Spans.ROW];
            IntVector step = IntVector.broadcast(INTS, words[at + Spans.DEPTH_STEP]);
            IntVector first = IntVector.broadcast(INTS, words[at + Spans.DEPTH + depth.sample]);
            long writes = depth.writes[span];
            long passed = 0;
            for (long rest = covered[depth.sample * Spans.CAPACITY + span]; rest != 0; ) {
                int x = Long.numberOfTrailingZeros(rest);
                IntVector old = IntVector.fromArray(INTS, stored, row + x);
                IntVector z = IntVector.fromArray(INTS, PixelTables.COLUMN, x)
                        .mul(step)
                        .add(first);
                IntVector passes = zero.blend(
                        laneBit.and((int) (rest >>> x)), z.sub(old).add(bias).lt(limit));
                z.blend(old, passes.and((int) (writes >>> x)).eq(zero)).intoArray(stored, row + x);
                passed |= (long) passes.reduceLanes(OR) << x;
                rest &= ~(ONE_VECTOR << x);
            }
            covered[depth.sample * Spans.CAPACITY + span] = passed;
        }
    }

    @Override
    public void testBoth(Spans spans, int from, int to, DepthTest depth, StencilTest stencil) {
        long[] covered = spans.covered;
        int[] words = spans.words;
        IntVector laneBit = IntVector.fromArray(INTS, PixelTables.LANE_BIT, 0);
        IntVector zero = IntVector.broadcast(INTS, 0);
        IntVector depthBias = IntVector.broadcast(INTS, depth.comparison.bias());
        IntVector depthLimit = IntVector.broadcast(INTS, depth.comparison.limit());
        IntVector reference = IntVector.broadcast(INTS, stencil.reference + stencil.comparison.bias());
        IntVector stencilLimit = IntVector.broadcast(INTS, stencil.comparison.limit());
        IntVector readMask = IntVector.broadcast(INTS, stencil.readMask);
        IntVector writeMask = IntVector.broadcast(INTS, stencil.writeMask);
        IntVector onFail = IntVector.broadcast(INTS, stencil.onFail);
        IntVector onDepthFail = IntVector.broadcast(INTS, stencil.onDepthFail);
        IntVector onPass = IntVector.broadcast(INTS, stencil.onPass);
        for (int span = from; span < to; span++) {
            int at = span * Spans.WORDS;
            int row = depth.sample * Tile.PLANE + words[at + Spans.ROW];
            IntVector step = IntVector.broadcast(INTS, words[at + Spans.DEPTH_STEP]);
            IntVector first = IntVector.broadcast(INTS, words[at + Spans.DEPTH + depth.sample]);
            long writes = depth.writes[span];
            long passed = 0;
            for (long rest = covered[depth.sample * Spans.CAPACITY + span]; rest != 0; ) {
                int x = Long.numberOfTrailingZeros(rest);
                IntVector old = IntVector.fromArray(INTS, depth.stored, row + x);
                IntVector value = IntVector.fromArray(INTS, stencil.stored, row + x);
                IntVector z = IntVector.fromArray(INTS, PixelTables.COLUMN, x)
                        .mul(step)
                        .add(first);
                IntVector inside = laneBit.and((int) (rest >>> x));
                VectorMask<Integer> nearer = z.sub(old).add(depthBias).lt(depthLimit);
                VectorMask<Integer> allowed = reference.sub(value.and(readMask)).lt(stencilLimit);
                IntVector passes = zero.blend(zero.blend(inside, nearer), allowed);
                z.blend(old, passes.and((int) (writes >>> x)).eq(zero)).intoArray(depth.stored, row + x);
                passed |= (long) passes.reduceLanes(OR) << x;

                IntVector operation = onFail.blend(onDepthFail.blend(onPass, nearer), allowed);
                IntVector result = value.mul(operation.lanewise(ASHR, StencilTest.FACTOR_SHIFT))
                        .add(operation);
                IntVector saturated = result.and(operation.lanewise(ASHR, StencilTest.SATURATES_SHIFT))
                        .and(StencilTest.OVERFLOW);
                IntVector change = zero.blend(value.lanewise(XOR, result).and(writeMask), saturated.eq(zero));
                value.lanewise(XOR, change.blend(zero, inside.eq(zero))).intoArray(stencil.stored, row + x);
                rest &= ~(ONE_VECTOR << x);
            }
            covered[depth.sample * Spans.CAPACITY + span] = passed;
        }
    }
}
