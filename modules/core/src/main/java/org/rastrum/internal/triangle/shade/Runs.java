package org.rastrum.internal.triangle.shade;

import org.rastrum.internal.ground.kernel.Batch;

/**
 * Where a batch's fragments come from: runs of pixels in one row of one primitive, packed end to end into the batch's
 * lanes. So a shader sees full vectors however small the triangles are.
 *
 * <p>Runs of one primitive that follow each other make a group. Work that does not ask where a fragment lies goes group
 * by group, and loads a primitive's numbers once for each.
 */
public final class Runs {
    private static final int NO_PRIMITIVE = -1;

    /** The first lane of each run, and after the last run the number of lanes. */
    public final int[] lane = new int[Batch.CAPACITY + 1];

    /** The index in the tile of each run's first pixel. */
    public final int[] pixel = new int[Batch.CAPACITY];

    /** The offset of each run's primitive in the {@link Planes}. */
    final int[] primitive = new int[Batch.CAPACITY];

    // Likewise for each group.
    final int[] groupLane = new int[Batch.CAPACITY + 1];
    final int[] groupPrimitive = new int[Batch.CAPACITY];

    int count;
    int groups;
    private int lanes;
    private int lastPrimitive = NO_PRIMITIVE;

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

    public int length(int run) {
        return lane[run + 1] - lane[run];
    }

    public void clear() {
        count = 0;
        groups = 0;
        lanes = 0;
        lastPrimitive = NO_PRIMITIVE;
    }

    /** Appends pixels of one row. The caller sees that they fit. */
    public void add(int firstPixel, int length, int planes) {
        lanes += length;
        pixel[count] = firstPixel;
        primitive[count] = planes;
        lane[++count] = lanes;
        // One more group if the primitive has changed, without a branch that could not be predicted.
        groupPrimitive[groups] = planes;
        groups += ((planes - lastPrimitive) | (lastPrimitive - planes)) >>> 31;
        groupLane[groups] = lanes;
        lastPrimitive = planes;
    }

    /** Copies one value per lane to its pixel. Runs that follow on from each other make one copy. */
    public void scatter(int[] values, int[] plane, int planeOffset) {
        for (int first = 0, next = 1; first < count; first = next++) {
            int shift = pixel[first] - lane[first];
            while (next < count && pixel[next] - lane[next] == shift) {
                next++;
            }
            System.arraycopy(values, lane[first], plane, planeOffset + pixel[first], lane[next] - lane[first]);
        }
    }
}
