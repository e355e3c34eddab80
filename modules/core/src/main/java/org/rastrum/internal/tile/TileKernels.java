package org.rastrum.internal.tile;

import static org.rastrum.internal.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.kernel.Drill;
import org.rastrum.internal.kernel.Twins;

/** Moves a tile between four samples per pixel and one colour per pixel. Counts are multiples of 16. */
public interface TileKernels {
    Twins<TileKernels> TWINS = new Twins<>(TileKernels.class, new ScalarTileKernels(), TileKernels::drills);

    /** Sets each pixel to the rounded average of its samples. */
    void resolve(int[] samples, int[] pixels, int count);

    /** Copies a pixel to all of its samples, unless it still is their average. */
    void expand(int[] pixels, int[] averages, int[] samples, int count);

    private static List<Drill<TileKernels>> drills(Random random) {
        int[] samples = Drill.ints(random, 4 * Tile.PLANE, -1);
        int[] resolved = new int[LENGTH];
        int[] drawnOver = Drill.ints(random, LENGTH, -1);
        new ScalarTileKernels().resolve(samples, drawnOver, LENGTH / 2);
        return List.of(
                Drill.of("resolve", k -> k.resolve(samples, resolved, LENGTH), resolved),
                Drill.of("expand", k -> k.expand(drawnOver, resolved, samples, LENGTH), samples));
    }
}
