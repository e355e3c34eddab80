package org.rastrum.internal.triangle.blend;

import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.raster.Spans;

/** {@link DepthStencilKernels}, one sample at a time. */
class ScalarDepthStencilKernels implements DepthStencilKernels {
    @Override
    public void testDepth(Spans spans, int from, int to, DepthTest depth) {
        long[] covered = spans.covered;
        int[] words = spans.words;
        for (int span = from; span < to; span++) {
            int at = span * Spans.WORDS;
            int row = depth.sample * Tile.PLANE + words[at + Spans.ROW];
            int step = words[at + Spans.DEPTH_STEP];
            int first = words[at + Spans.DEPTH + depth.sample];
            long writes = depth.writes[span];
            long passed = 0;
            for (long rest = covered[depth.sample * Spans.CAPACITY + span]; rest != 0; rest &= rest - 1) {
                int x = Long.numberOfTrailingZeros(rest);
                int z = first + x * step;
                if (depth.comparison.passes(z, depth.stored[row + x])) {
                    passed |= 1L << x;
                    if ((writes & (1L << x)) != 0) {
                        depth.stored[row + x] = z;
                    }
                }
            }
            covered[depth.sample * Spans.CAPACITY + span] = passed;
        }
    }

    @Override
    public void testBoth(Spans spans, int from, int to, DepthTest depth, StencilTest stencil) {
        long[] covered = spans.covered;
        int[] words = spans.words;
        for (int span = from; span < to; span++) {
            int at = span * Spans.WORDS;
            int row = depth.sample * Tile.PLANE + words[at + Spans.ROW];
            int step = words[at + Spans.DEPTH_STEP];
            int first = words[at + Spans.DEPTH + depth.sample];
            long writes = depth.writes[span];
            long passed = 0;
            for (long rest = covered[depth.sample * Spans.CAPACITY + span]; rest != 0; rest &= rest - 1) {
                int x = Long.numberOfTrailingZeros(rest);
                int z = first + x * step;
                int value = stencil.stored[row + x];
                int operation;
                if (!stencil.comparison.passes(stencil.reference, value & stencil.readMask)) {
                    operation = stencil.onFail;
                } else if (!depth.comparison.passes(z, depth.stored[row + x])) {
                    operation = stencil.onDepthFail;
                } else {
                    operation = stencil.onPass;
                    passed |= 1L << x;
                    if ((writes & (1L << x)) != 0) {
                        depth.stored[row + x] = z;
                    }
                }
                stencil.stored[row + x] = stencil.apply(operation, value);
            }
            covered[depth.sample * Spans.CAPACITY + span] = passed;
        }
    }
}
