package org.rastrum.internal.triangle.shade;

import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Where a batch's fragments come from: runs of pixels in one row of one primitive, packed end to end into the batch's
 * lanes. So a shader sees full vectors however small the triangles are.
 *
 * <p>Runs of one primitive that follow each other make a group. Work that does not ask where a fragment lies goes group
 * by group, and loads a primitive's numbers once for each.
 */
public final class Runs {
    // The words of a run. They lie together, since each further array would cost every loop a bounds check.
    /** The first lane. After the last run, this word holds the number of lanes. */
    public static final int LANE = 0;

    /** The index in the tile of the first pixel. */
    public static final int PIXEL = 1;

    /** The offset of the primitive in the {@link Planes}. */
    static final int PLANES = 2;

    /** The span that the run is part of, if the caller has spans. */
    public static final int SPAN = 3;

    public static final int WORDS = 4;

    /** The lane after the last, which is the next run's first. */
    public static final int END = WORDS + LANE;

    private static final int NO_PLANES = -1;

    public final int[] words = new int[(Batch.CAPACITY + 1) * WORDS];

    /** Each group's first lane and then its planes, and after the last group the number of lanes. */
    final int[] groupWords = new int[2 * Batch.CAPACITY + 2];

    int count;
    int groups;
    private int lanes;
    private int lastPlanes = NO_PLANES;

    /** Returns a set of 1 to 64 lanes, as that many low bits. */
    public static long bits(int length) {
        return -1L >>> -length;
    }

    public int count() {
        return count;
    }

    public int lanes() {
        return lanes;
    }

    public int lane(int run) {
        return words[run * WORDS + LANE];
    }

    public int length(int run) {
        return words[run * WORDS + END] - lane(run);
    }

    public int pixel(int run) {
        return words[run * WORDS + PIXEL];
    }

    public int column(int run) {
        return pixel(run) & (Tile.SIZE - 1);
    }

    public int span(int run) {
        return words[run * WORDS + SPAN];
    }

    public void clear() {
        count = 0;
        groups = 0;
        lanes = 0;
        lastPlanes = NO_PLANES;
    }

    /** Appends pixels of one row. The caller sees that they fit. */
    public void add(int firstPixel, int length, int planes, int span) {
        int at = count++ * WORDS;
        lanes += length;
        words[at + PIXEL] = firstPixel;
        words[at + END] = lanes;
        words[at + PLANES] = planes;
        words[at + SPAN] = span;
        // One more group if the primitive has changed, without a branch that could not be predicted.
        groupWords[2 * groups + 1] = planes;
        groups += -(planes ^ lastPlanes) >>> 31 | lastPlanes >>> 31;
        groupWords[2 * groups] = lanes;
        lastPlanes = planes;
    }

    /** Copies one value per lane to its pixel. Runs that follow on from each other make one copy. */
    public void scatter(int[] values, int[] plane, int planeOffset) {
        for (int first = 0, next = 1; first < count; first = next++) {
            int shift = pixel(first) - lane(first);
            while (next < count && pixel(next) - lane(next) == shift) {
                next++;
            }
            System.arraycopy(values, lane(first), plane, planeOffset + pixel(first), lane(next) - lane(first));
        }
    }
}
