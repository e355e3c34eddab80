package org.rastrum.internal.triangle.raster;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Fragments on their way through a tile, in the order drawn. A span is what one primitive covers of one row. A row has
 * 64 pixels, so a set of them is a long, in which bit x stands for column x.
 */
public final class Spans {
    /** Enough that a batch fills up even where most spans are hidden. */
    public static final int CAPACITY = 2048;

    // The words of a span. They lie together, since each further array would cost every loop a bounds check.
    /** The index in the tile of the row's first pixel. */
    public static final int ROW = 0;

    /** Whatever number the caller gave the primitive. */
    public static final int PRIMITIVE = 1;

    /** 1 if the primitive faces away, or else 0. */
    public static final int BACK_FACING = 2;

    /** The change in depth from one column to the next. */
    public static final int DEPTH_STEP = 3;

    /** Then each sample's depth at column 0. It may wrap around on the way to the covered columns. */
    public static final int DEPTH = 4;

    public static final int WORDS = 8;

    public static final int FULL_WEIGHT = 255;

    /** A filtered fragment with less weight leaves depth and ids alone, so that its fringe hides nothing. */
    private static final int SOLID_WEIGHT = 128;

    /** The columns from each one on, and after the last of them none. */
    private static final long[] COLUMNS_FROM = new long[Tile.SIZE + 1];

    static {
        Arrays.setAll(COLUMNS_FROM, x -> x < Tile.SIZE ? -1L << x : 0);
    }

    public final int[] words = new int[CAPACITY * WORDS];

    /** The pixels in which a sample is covered, at {@code sample * CAPACITY + span}. The tests take some away. */
    public final long[] covered = new long[4 * CAPACITY];

    /** For a filtered draw: the pixels of each span that may write depth and ids. */
    public final long[] solid = new long[CAPACITY];

    /** For a filtered draw: the weight of each pixel, at {@code span * Tile.SIZE + x}. */
    public int[] weights = new int[0];

    public int count;

    // Of the primitive that is being rasterized.
    int primitive;
    int backFacing;

    /** Tells whether one more primitive is sure to fit. It has at most three spans in each row. */
    public boolean hasRoom() {
        return count + 3 * Tile.SIZE <= CAPACITY;
    }

    /** Returns the pixels in which any sample of a span is covered. */
    public long pixels(int span, int samples) {
        return samples == 1
                ? covered[span]
                : covered[span]
                        | covered[CAPACITY + span]
                        | covered[2 * CAPACITY + span]
                        | covered[3 * CAPACITY + span];
    }

    /** Returns the set of columns {@code left..right}, ends included. Both lie in the tile. */
    static long columns(int left, int right) {
        return (-1L << left) & (-1L >>> (Tile.SIZE - 1 - right));
    }

    /** Returns the tile's columns from one on, which may lie outside it. */
    static long columnsFrom(int first) {
        return COLUMNS_FROM[Math.min(Math.max(first, 0), Tile.SIZE)];
    }

    /** Writes a span's words, with one depth for all samples. */
    void set(int span, int y, int depthAtZero, int depthStep) {
        int at = span * WORDS;
        words[at + ROW] = y * Tile.SIZE;
        words[at + DEPTH + 3] = depthAtZero;
        words[at + PRIMITIVE] = primitive;
        words[at + BACK_FACING] = backFacing;
        words[at + DEPTH_STEP] = depthStep;
        words[at + DEPTH] = depthAtZero;
        words[at + DEPTH + 1] = depthAtZero;
        words[at + DEPTH + 2] = depthAtZero;
    }

    /** Appends a span whose depth runs evenly from one column to another. The caller sets what it covers. */
    int add(int y, int left, int leftDepth, int right, int rightDepth) {
        int step = (rightDepth - leftDepth) / Math.max(right - left, 1);
        set(count, y, leftDepth - step * left, step);
        return count++;
    }

    /** Makes a span empty, to be filled by {@link #coverPartly}. */
    void beginFiltered(int span, int samples) {
        if (weights.length < (span + 1) * Tile.SIZE) {
            weights = Arrays.copyOf(weights, Math.min(2 * (span + 1), CAPACITY) * Tile.SIZE);
        }
        solid[span] = 0;
        for (int sample = 0; sample < samples; sample++) {
            covered[sample * CAPACITY + span] = 0;
        }
    }

    /** Adds a pixel that a filter covers by a fraction, which applies to all of its samples alike. */
    void coverPartly(int span, int samples, int x, double fraction) {
        int weight = Math.min((int) (fraction * FULL_WEIGHT + 0.5), FULL_WEIGHT);
        weights[span * Tile.SIZE + x] = weight;
        solid[span] |= weight >= SOLID_WEIGHT ? 1L << x : 0;
        for (int sample = 0; sample < samples; sample++) {
            covered[sample * CAPACITY + span] |= weight > 0 ? 1L << x : 0;
        }
    }
}
