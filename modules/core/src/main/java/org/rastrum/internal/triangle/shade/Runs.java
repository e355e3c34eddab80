package org.rastrum.internal.triangle.shade;

import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Where a batch's fragments come from: runs of pixels in one row of one primitive,
 * packed end to end into the batch's lanes. So a shader sees full vectors however small the triangles are.
 *
 * <p>A run has at most {@link #MAX_LENGTH} pixels, so a kernel is one flat loop over runs. An inner loop would be
 * entered for every few pixels, and its range checks and mispredicted exit would cost several times the arithmetic.
 * The exception is a {@linkplain #setSheet sheet}.
 */
public final class Runs {
    static final int MAX_LENGTH = Batch.MAX_LANES;

    /** The first lane of each run, and after the last run the number of lanes. */
    final int[] lane = new int[Batch.CAPACITY + 1];

    /** The index in the tile of each run's first pixel. */
    final int[] pixel = new int[Batch.CAPACITY];

    /** The offset of each run's primitive in the {@link Planes}. */
    final int[] primitive = new int[Batch.CAPACITY];

    int count;

    /** Whether the fragments are whole rows of one primitive, as under a large triangle. */
    boolean sheet;

    public int lanes() {
        return lane[count];
    }

    public void clear() {
        count = 0;
        sheet = false;
    }

    /** Makes the batch a sheet. That is one long run, for kernels of its own, until it is {@linkplain #cut cut}. */
    public void setSheet(int firstPixel, int length, int planes) {
        count = 0;
        sheet = true;
        addRun(firstPixel, length, planes);
    }

    /** Cuts a sheet into ordinary runs, which every kernel takes, and returns this. */
    Runs cut() {
        if (sheet && count == 1) {
            int length = lanes();
            count = 0;
            add(pixel[0], length, primitive[0]);
        }
        return this;
    }

    /** Appends pixels of one row, as one run or several. The caller sees that they fit. */
    public void add(int firstPixel, int length, int planes) {
        int done = 0;
        for (; length - done > MAX_LENGTH; done += MAX_LENGTH) {
            addRun(firstPixel + done, MAX_LENGTH, planes);
        }
        addRun(firstPixel + done, length - done, planes);
    }

    private void addRun(int firstPixel, int length, int planes) {
        pixel[count] = firstPixel;
        primitive[count] = planes;
        lane[count + 1] = lane[count] + length;
        count++;
    }

    /** Appends one pixel, to the last run if it continues it. */
    public void addPixel(int index, int planes) {
        int last = count - 1;
        if (last >= 0
                && index % Tile.SIZE != 0
                && primitive[last] == planes
                && lane[count] - lane[last] < MAX_LENGTH
                && pixel[last] + lane[count] - lane[last] == index) {
            lane[count]++;
        } else {
            addRun(index, 1, planes);
        }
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
