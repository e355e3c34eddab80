package org.rastrum.internal.triangle.raster;

import org.rastrum.internal.ground.tile.Tile;

/** Fragments of one primitive in one row of a tile. The arrays are indexed by the pixel's x. */
public final class Span {
    public static final int FULL_COVERAGE = 255;

    /** One bit for each covered sample. */
    public final int[] samples = new int[Tile.SIZE];

    /** The weight that a filter gives the fragment, up to {@link #FULL_COVERAGE}. */
    public final int[] coverage = new int[Tile.SIZE];

    /** Each sample's depth, at {@code sample * Tile.SIZE + x}. */
    public final int[] depth = new int[4 * Tile.SIZE];

    /** Receives a primitive's spans. */
    @FunctionalInterface
    public interface Sink {
        /** Takes pixels {@code left..right} of row {@code y}, ends included. It may change the span. */
        void accept(Span span, int y, int left, int right);
    }

    /** Sets a fragment that a filter covers by a fraction, which applies to all of its samples alike. */
    void setFiltered(int x, int sampleCount, double fraction, int z) {
        int weight = Math.min((int) (fraction * FULL_COVERAGE + 0.5), FULL_COVERAGE);
        set(x, weight > 0 ? (1 << sampleCount) - 1 : 0, weight, z);
    }

    /** Sets a fragment whose samples all have one depth. */
    void set(int x, int sampleMask, int weight, int z) {
        samples[x] = sampleMask;
        coverage[x] = weight;
        for (int rest = sampleMask, at = x; rest != 0; rest >>>= 1, at += Tile.SIZE) {
            depth[at] = z;
        }
    }
}
