package org.rastrum.internal.triangle.blend;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.shade.Runs;

/** Moves values between the lanes of a batch and their pixels in a plane of the tile, for runs {@code from..to-1}. */
public interface PixelKernels {
    Twins<PixelKernels> TWINS = new Twins<>(PixelKernels.class, new ScalarPixelKernels(), PixelKernels::drills);

    /** Reads each lane's pixel. The lanes after the last run may be overwritten. */
    void load(Runs runs, int from, int to, Target source, int[] out);

    /** Writes each lane to its pixel, if the target's coverage has it in the lane's span. Runs go in order. */
    void store(Runs runs, int from, int to, int[] values, Target target);

    /** One plane of a tile, and how it is written. */
    final class Target {
        int[] plane = new int[0];
        int offset;

        /** The bits of a pixel that take the new value. */
        int mask;

        /** The bits that are set whatever the value. */
        int forced;

        /** The pixels of each span that are written, from {@link #firstSpan} on. */
        long[] covered = new long[0];

        int firstSpan;
    }

    private static List<Drill<PixelKernels>> drills(Random random) {
        Runs runs = new Runs();
        runs.add(random.nextInt(Tile.SIZE - Drill.LENGTH), Drill.LENGTH, 0, 0);
        runs.add(0, 2 * Drill.LENGTH, 0, 1);
        int[] values = Drill.ints(random, 3 * Drill.LENGTH, -1);
        Target target = new Target();
        target.plane = Drill.ints(random, 2 * Tile.SIZE, -1);
        target.offset = 5;
        target.mask = random.nextInt();
        target.forced = random.nextInt(256) << 24;
        // Nothing of the second run is written, which is the other way through the loop.
        target.covered = new long[] {random.nextLong() | 1L << (runs.column(0) + Drill.LENGTH - 1), 0};
        return List.of(
                Drill.of("load", (k, n) -> k.load(runs, 0, Math.min(n, 2), target, values), values),
                Drill.of("store", (k, n) -> k.store(runs, 0, Math.min(n, 2), values, target), target.plane));
    }
}
