package org.rastrum.internal.triangle.fragment;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

/** Cuts one plane of a visibility buffer into runs of one triangle each, and sorts them by draw. */
final class VisibleRuns {
    private final int[] summaries = new int[Tile.PIXELS / VisibilityKernels.GROUP];
    private int[] runs = new int[Tile.PIXELS];
    private int[] spare = new int[Tile.PIXELS];
    private int[] starts = new int[16];
    private final int[] visible;
    private int plane;
    private int count;

    VisibleRuns(int[] visible) {
        this.visible = visible;
    }

    int count() {
        return count;
    }

    /** Returns the index in the tile of a run's first pixel. */
    int pixel(int run) {
        return runs[run] & (Tile.PIXELS - 1);
    }

    int id(int run) {
        return visible[plane + pixel(run)];
    }

    int length(int run) {
        return runs[run] >>> VisibilityKernels.LENGTH_SHIFT;
    }

    /** Returns the run after a draw's last. With several draws, the runs must have been sorted. */
    int endOfDraw(int drawNumber) {
        return starts[drawNumber];
    }

    /** Finds the runs in pixels {@code from..to-1}, which are whole rows. */
    void find(VisibilityKernels kernels, int planeOffset, int from, int to) {
        plane = planeOffset;
        kernels.summarize(visible, plane + from, plane + to, summaries);
        count = kernels.listRuns(summaries, from, to, runs);
        starts[0] = count;
    }

    /** A counting sort, so that each shader gets all of its fragments in as few batches as can be. */
    void sortByDraw(Backlog backlog) {
        int draws = backlog.drawCount();
        if (starts.length <= draws) {
            starts = new int[2 * draws];
        }
        Arrays.fill(starts, 0, draws + 1, 0);
        for (int run = 0; run < count; run++) {
            starts[backlog.drawNumber(id(run)) + 1]++;
        }
        for (int draw = 1; draw < draws; draw++) {
            starts[draw] += starts[draw - 1];
        }
        for (int run = 0; run < count; run++) {
            spare[starts[backlog.drawNumber(id(run))]++] = runs[run];
        }
        int[] sorted = spare;
        spare = runs;
        runs = sorted;
    }
}
