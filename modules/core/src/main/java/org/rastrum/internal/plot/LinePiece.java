package org.rastrum.internal.plot;

import org.rastrum.internal.tile.Tile;

/** The part of a {@link BresenhamLine} that lies in one tile: the state of its loop as a record, and that loop. */
public final class LinePiece {
    /** The length of a record that {@link #set} can draw. */
    public static final int SHORT_WORDS = 4;

    /** The length of a record that {@link #plot} can draw. It goes on with the high words of the three numbers. */
    public static final int LONG_WORDS = 7;

    // Word 0 holds the first pixel's index in the tile, two flags, and the number of pixels.
    private static final int STEEP_BIT = 12;
    private static final int FALLING_BIT = 13;
    private static final int COUNT_SHIFT = 16;

    /** The error with its bits flipped, so that it falls, and a step is due when it is negative. */
    private static final int SLACK = 1;

    private static final int RISE = 2;
    private static final int RUN = 3;
    private static final int HIGH = 3;

    private LinePiece() {}

    /** Tells whether short records will do, as they do for a line of under 32,768 pixels. */
    public static boolean isShort(BresenhamLine line) {
        return line.run <= Integer.MAX_VALUE;
    }

    /** Writes the piece that a line has moved to, as a record of either length. */
    public static void write(BresenhamLine line, int[] words, int at, int length) {
        int flags = (line.steep ? 1 << STEEP_BIT : 0) | (line.direction & 1 << FALLING_BIT);
        words[at] = Tile.indexOf(line.x(), line.y()) | flags | line.count << COUNT_SHIFT;
        words[at + SLACK] = (int) ~line.error;
        words[at + RISE] = (int) line.rise;
        words[at + RUN] = (int) line.run;
        if (length == LONG_WORDS) {
            words[at + HIGH + SLACK] = (int) (~line.error >>> 32);
            words[at + HIGH + RISE] = (int) (line.rise >>> 32);
            words[at + HIGH + RUN] = (int) (line.run >>> 32);
        }
    }

    /** The textbook's loop, straight into a tile's pixels. */
    public static void set(int[] words, int at, int[] pixels, int color) {
        int head = words[at];
        int majorStride = majorStride(head);
        int minorStride = minorStride(head);
        int slack = words[at + SLACK] - words[at + RISE];
        int rise = words[at + RISE];
        int run = words[at + RUN];
        for (int left = head >>> COUNT_SHIFT, pixel = head & (Tile.PIXELS - 1); left > 0; left--) {
            pixels[pixel] = color;
            int step = slack >> 31; // A mask, since a branch here would be unpredictable.
            slack = slack - rise + (run & step);
            pixel += majorStride + (minorStride & step);
        }
    }

    /** The same in 64 bits, for a line of any length and any ink. */
    public static void plot(int[] words, int at, PixelSet out) {
        int head = words[at];
        long rise = number(words, at + RISE);
        long run = number(words, at + RUN);
        long slack = number(words, at + SLACK) - rise;
        for (int left = head >>> COUNT_SHIFT, pixel = head & (Tile.PIXELS - 1); left > 0; left--) {
            out.light(pixel);
            long step = slack >> 63;
            slack = slack - rise + (run & step);
            pixel += majorStride(head) + (minorStride(head) & (int) step);
        }
    }

    private static int majorStride(int head) {
        return 1 << (Tile.SHIFT * (head >> STEEP_BIT & 1));
    }

    private static int minorStride(int head) {
        return (Tile.SIZE + 1 - majorStride(head)) * (1 - 2 * (head >> FALLING_BIT & 1));
    }

    private static long number(int[] words, int at) {
        return Integer.toUnsignedLong(words[at]) | (long) words[at + HIGH] << 32;
    }
}
