package org.rastrum.internal.triangle.fragment;

import static org.rastrum.internal.triangle.fragment.VisibilityKernels.GROUP;
import static org.rastrum.internal.triangle.fragment.VisibilityKernels.LENGTH_SHIFT;

import org.rastrum.internal.ground.tile.Tile;

/** The part of {@link VisibilityKernels} that both twins share: it already works on a row's 64 bits at once. */
abstract class RunLister {
    public int listRuns(int[] summaries, int from, int to, int[] runs) {
        int found = 0;
        for (int row = from; row < to; row += Tile.SIZE) {
            long covered = 0;
            long ends = 1L << (Tile.SIZE - 1);
            for (int x = 0; x < Tile.SIZE; x += GROUP) {
                int summary = summaries[(row - from + x) / GROUP];
                covered |= (summary & 0xFFFFL) << x;
                ends |= (long) (summary >>> GROUP) << x;
            }
            // The n-th start and the n-th end belong together.
            long firsts = ((ends << 1) | 1) & covered;
            for (long lasts = ends & covered; lasts != 0; lasts &= lasts - 1, firsts &= firsts - 1) {
                int first = Long.numberOfTrailingZeros(firsts);
                runs[found++] = (row + first) | ((Long.numberOfTrailingZeros(lasts) - first + 1) << LENGTH_SHIFT);
            }
        }
        return found;
    }
}
