package org.rastrum.internal.ground.tile;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;

/** Clears a tile's planes, and moves it between four samples and one colour per pixel. Counts are multiples of 16. */
public interface TileKernels {
    Twins<TileKernels> TWINS = new Twins<>(TileKernels.class, new ScalarTileKernels(), TileKernels::drills);

    /** Sets {@code from..to-1} to one value. */
    void fill(int[] plane, int from, int to, int value);

    /** Returns the bits that are set in every one of the first pixels. */
    int commonBits(int[] pixels, int count);

    /** Sets each pixel to the rounded average of its samples. */
    void resolve(int[] samples, int[] pixels, int count);

    /** Copies a pixel to all of its samples, unless it still is their average. */
    void expand(int[] pixels, int[] averages, int[] samples, int count);

    private static List<Drill<TileKernels>> drills(Random random) {
        int[] samples = Drill.ints(random, 4 * Tile.PLANE, -1);
        int[] resolved = new int[LENGTH];
        int[] drawnOver = Drill.ints(random, LENGTH, -1);
        new ScalarTileKernels().resolve(samples, drawnOver, LENGTH / 2);
        int[] bright = new int[LENGTH];
        Arrays.setAll(bright, i -> ~(1 << random.nextInt(Integer.SIZE)));
        int[] common = new int[1];
        return List.of(
                Drill.of("commonBits", (k, n) -> common[0] = k.commonBits(bright, n), common),
                Drill.of("fill", (k, n) -> k.fill(resolved, 0, n, samples[0]), resolved),
                Drill.of("resolve", (k, n) -> k.resolve(samples, resolved, n), resolved),
                Drill.of("expand", (k, n) -> k.expand(drawnOver, resolved, samples, n), samples));
    }
}
