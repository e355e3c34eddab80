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

    /** Writes lane i of a run to its pixel if bit i of the run's {@code written} is set. Runs go in order. */
    void store(Runs runs, int from, int to, long[] written, int[] values, Target target);

    /** One plane of a tile, and how it is written. */
    final class Target {
        int[] plane = new int[0];
        int offset;

        /** The bits of a pixel that take the new value. */
        int mask;

        /** The bits that are set whatever the value. */
        int forced;

        void set(int[] newPlane, int newOffset, int newMask, int newForced) {
            plane = newPlane;
            offset = newOffset;
            mask = newMask;
            forced = newForced;
        }
    }

    private static List<Drill<PixelKernels>> drills(Random random) {
        Runs runs = new Runs();
        runs.add(random.nextInt(Tile.SIZE - Drill.LENGTH), Drill.LENGTH, 0, 0);
        runs.add(0, Drill.LENGTH, 0, 0);
        // Nothing of the second run is written, which is the other way through the loop.
        long[] written = {random.nextInt(1 << Drill.LENGTH) | 1 << (Drill.LENGTH - 1), 0};
        int[] values = Drill.ints(random, 2 * Drill.LENGTH, -1);
        Target target = new Target();
        target.set(Drill.ints(random, 2 * Tile.SIZE, -1), 5, random.nextInt(), random.nextInt(256) << 24);
        return List.of(
                Drill.of("load", (k, n) -> k.load(runs, 0, Math.min(n, 2), target, values), values),
                Drill.of("store", (k, n) -> k.store(runs, 0, Math.min(n, 2), written, values, target), target.plane));
    }
}
