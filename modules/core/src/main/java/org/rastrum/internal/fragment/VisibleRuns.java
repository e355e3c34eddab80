package org.rastrum.internal.fragment;

import java.util.Arrays;
import org.rastrum.internal.kernel.Batch;
import org.rastrum.internal.tile.Tile;

/** Cuts one plane of a visibility buffer into runs of one triangle each, and sorts them by draw. */
final class VisibleRuns {
    private static final int GROUP = Batch.MAX_LANES;
    private static final int LENGTH_SHIFT = 16;

    private final int[] summaries = new int[Tile.PIXELS / GROUP];
    private int[] runs = new int[Tile.PIXELS];
    private int[] spare = new int[Tile.PIXELS];
    private int[] starts = new int[16];
    private int count;

    int count() {
        return count;
    }

    /** Returns the index in the tile of a run's first pixel. */
    int pixel(int run) {
        return runs[run] & (Tile.PIXELS - 1);
    }

    int length(int run) {
        return runs[run] >>> LENGTH_SHIFT;
    }

    /** Finds the runs in pixels {@code from..to-1}, which are whole rows. No run crosses a multiple of 16. */
    void find(VisibilityKernels kernels, int[] visible, int plane, int from, int to) {
        kernels.summarize(visible, plane + from, plane + to, summaries);
        int found = 0;
        for (int row = from; row < to; row += Tile.SIZE) {
            long covered = 0;
            long ends = 0x8000_8000_8000_8000L;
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
        count = found;
    }

    /** A counting sort, so that each shader gets all of its fragments in as few batches as can be. */
    void sortByDraw(int[] visible, int plane, int[] drawOfSlot, int draws) {
        if (starts.length <= draws) {
            starts = new int[2 * draws];
        }
        Arrays.fill(starts, 0, draws + 1, 0);
        for (int run = 0; run < count; run++) {
            starts[drawOfSlot[visible[plane + pixel(run)]] + 1]++;
        }
        for (int draw = 1; draw < draws; draw++) {
            starts[draw] += starts[draw - 1];
        }
        for (int run = 0; run < count; run++) {
            spare[starts[drawOfSlot[visible[plane + pixel(run)]]]++] = runs[run];
        }
        int[] sorted = spare;
        spare = runs;
        runs = sorted;
    }
}
