package org.rastrum.internal.shape.coverage;

import org.rastrum.internal.ground.tile.Tile;

/** A run of pixels in one row that all have one value, as a word: the index of its first pixel, length and value. */
public final class FlatRuns {
    private static final int LENGTH_SHIFT = 12;
    private static final int VALUE_SHIFT = 24;

    private FlatRuns() {}

    public static int of(int first, int length, int value) {
        return first | length << LENGTH_SHIFT | value << VALUE_SHIFT;
    }

    public static int first(int run) {
        return run & (Tile.PIXELS - 1);
    }

    public static int length(int run) {
        return run >> LENGTH_SHIFT & (2 * Tile.SIZE - 1);
    }

    public static int value(int run) {
        return run >>> VALUE_SHIFT;
    }
}
