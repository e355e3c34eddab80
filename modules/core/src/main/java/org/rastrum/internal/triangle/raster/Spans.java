package org.rastrum.internal.triangle.raster;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Fragments on their way through a tile, in the order drawn. A span is what one primitive covers of one row. A row has
 * 64 pixels, so a set of them is a long, in which bit x stands for column x.
 */
public final class Spans {
    public static final int FULL_WEIGHT = 255;

    /** A filtered fragment with less weight leaves depth and ids alone, so that its fringe hides nothing. */
    private static final int SOLID_WEIGHT = 128;

    /** The index in the tile of the first pixel of each span's row. */
    public final int[] row;

    /** The record of each span's primitive. */
    public final int[] record;

    /** For each sample, the pixels of each span in which it is covered. The tests take away those that fail. */
    public final long[][] covered;

    /** The pixels that may write depth and ids. */
    public final long[] solid;

    /** For each sample, each span's depth at column 0. It may wrap around on the way to the covered columns. */
    public final int[][] depth;

    /** The change in depth from one column to the next. */
    public final int[] depthStep;

    /** For a filtered draw: the weight of each pixel, at {@code span * Tile.SIZE + x}. */
    public int[] weights = new int[0];

    public int count;

    public Spans(int capacity) {
        row = new int[capacity];
        record = new int[capacity];
        covered = new long[4][capacity];
        solid = new long[capacity];
        depth = new int[4][capacity];
        depthStep = new int[capacity];
    }

    /** Tells whether one more primitive is sure to fit. It has at most three spans in each row. */
    public boolean hasRoom() {
        return count + 3 * Tile.SIZE <= row.length;
    }

    /** Returns the pixels in which any sample of a span is covered. */
    public long pixels(int span, int samples) {
        return samples == 1
                ? covered[0][span]
                : covered[0][span] | covered[1][span] | covered[2][span] | covered[3][span];
    }

    /** Returns the set of columns {@code left..right}, ends included. Both lie in the tile. */
    public static long columns(int left, int right) {
        return (-1L << left) & (-1L >>> (Tile.SIZE - 1 - right));
    }

    /** Appends a span and returns its number. The caller sets what it covers, and its depth. */
    int add(int y, int primitive) {
        int span = count++;
        row[span] = y * Tile.SIZE;
        record[span] = primitive;
        solid[span] = -1;
        return span;
    }

    /** Gives all samples of a span one depth, which runs evenly from column {@code left} to {@code right}. */
    void setDepth(int span, int samples, int left, int leftDepth, int right, int rightDepth) {
        int step = right == left ? 0 : (rightDepth - leftDepth) / (right - left);
        depthStep[span] = step;
        for (int sample = 0; sample < samples; sample++) {
            depth[sample][span] = leftDepth - step * left;
        }
    }

    /** Makes a span empty, to be filled by {@link #coverPartly}. */
    void beginFiltered(int span, int samples) {
        if (weights.length < (span + 1) * Tile.SIZE) {
            weights = Arrays.copyOf(weights, Math.min(2 * (span + 1), row.length) * Tile.SIZE);
        }
        solid[span] = 0;
        for (int sample = 0; sample < samples; sample++) {
            covered[sample][span] = 0;
        }
    }

    /** Adds a pixel that a filter covers by a fraction, which applies to all of its samples alike. */
    void coverPartly(int span, int samples, int x, double fraction) {
        int weight = Math.min((int) (fraction * FULL_WEIGHT + 0.5), FULL_WEIGHT);
        weights[span * Tile.SIZE + x] = weight;
        solid[span] |= weight >= SOLID_WEIGHT ? 1L << x : 0;
        for (int sample = 0; sample < samples; sample++) {
            covered[sample][span] |= weight > 0 ? 1L << x : 0;
        }
    }
}
