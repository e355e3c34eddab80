package org.rastrum.internal.triangle.fragment;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.internal.ground.tile.Tile;

/** Reads a visibility buffer, in which each sample holds the id of its nearest triangle, or 0. */
public interface VisibilityKernels {
    Twins<VisibilityKernels> TWINS =
            new Twins<>(VisibilityKernels.class, new ScalarVisibilityKernels(), VisibilityKernels::drills);

    int GROUP = 16;
    int LENGTH_SHIFT = 16;

    /**
     * Sums up each group of 16 samples in {@code from..to-1}, as {@code out[0]} onwards. Bit {@code i} says that sample
     * {@code i} has an id, and bit {@code 16 + i} that the sample after it has another.
     */
    void summarize(int[] visible, int from, int to, int[] out);

    /**
     * For samples {@code from..to-1}, which have been shaded: where the sample {@code distance} further on has the same
     * id, gives it the same colour and clears its id.
     */
    void share(int[] visible, int[] color, int from, int to, int distance);

    /** Turns the summaries of whole rows into runs, each a pixel and a shifted length, and returns how many. */
    int listRuns(int[] summaries, int from, int to, int[] runs);

    private static List<Drill<VisibilityKernels>> drills(Random random) {
        int[] visible = Drill.ints(random, 2 * Tile.SIZE, 3);
        int[] color = Drill.ints(random, 2 * Tile.SIZE, -1);
        int[] summary = new int[LENGTH / 16];
        return List.of(
                Drill.of("summarize", (k, n) -> k.summarize(visible, 0, n, summary), summary),
                Drill.of("share", (k, n) -> k.share(visible, color, 0, n, Tile.SIZE), visible, color));
    }
}
