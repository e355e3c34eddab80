package org.rastrum.internal.shape.plot;

import org.rastrum.internal.ground.tile.Tile;

/**
 * The part of an opaque {@link BresenhamLine} that lies in one tile, as a record of the state of its loop. It is all
 * that the tile needs to read.
 */
public final class LinePiece {
    /** The length of the record. */
    public static final int WORDS = 5;

    // Word 0 holds the first pixel's index in the tile, two flags, and the number of pixels.
    private static final int STEEP_BIT = 12;
    private static final int FALLING_BIT = 13;
    private static final int COUNT_SHIFT = 16;

    private static final int ERROR = 1;
    private static final int RISE = 2;
    private static final int RUN = 3;
    private static final int COLOR = 4;

    private LinePiece() {}

    /** Tells whether a line's numbers fit in words, as they do if it has under 32,768 pixels. */
    public static boolean fits(BresenhamLine line) {
        return line.run <= Integer.MAX_VALUE;
    }

    /** Writes the piece that a line has moved to. */
    public static void write(BresenhamLine line, int color, int[] words, int at) {
        int flags = (line.steep ? 1 : 0) << STEEP_BIT | (line.direction >>> 31) << FALLING_BIT;
        words[at] = Tile.indexOf(line.x(), line.y()) | flags | line.count << COUNT_SHIFT;
        words[at + ERROR] = (int) line.error;
        words[at + RISE] = (int) line.rise;
        words[at + RUN] = (int) line.run;
        words[at + COLOR] = color;
    }

    /** The loop of {@link BresenhamLine#plot} in 32 bits, straight into a tile's pixels. */
    public static void draw(int[] words, int at, int[] pixels) {
        int head = words[at];
        int majorStride = 1 << (Tile.SHIFT * (head >> STEEP_BIT & 1));
        int minorStride = (Tile.SIZE + 1 - majorStride) * (1 - 2 * (head >> FALLING_BIT & 1));
        int rise = words[at + RISE];
        int run = words[at + RUN];
        int color = words[at + COLOR];
        // The next error with its bits flipped, so that its own sign is the mask. That shortens the loop's chain.
        int slack = ~(words[at + ERROR] + rise);
        for (int left = head >>> COUNT_SHIFT, pixel = head & (Tile.PIXELS - 1); left > 0; left--) {
            pixels[pixel] = color;
            int step = slack >> 31;
            slack = slack - rise + (run & step);
            pixel += majorStride + (minorStride & step);
        }
    }
}
