package org.rastrum.internal.plot;

import org.rastrum.internal.kernel.Bits;
import org.rastrum.internal.tile.Tile;

/** The part of a {@link BresenhamLine} that lies in one tile: the state of its loop, as words of a record. */
public final class LinePiece {
    /** The length of the record. */
    public static final int WORDS = 7;

    // Word 0 holds the first pixel's index in the tile, the number of pixels, and the two directions.
    private static final int COUNT_SHIFT = 16;
    private static final int STEEP = 1 << 14;
    private static final int FALLING = 1 << 15;

    // Two words each.
    private static final int ERROR = 1;
    private static final int RISE = 3;
    private static final int RUN = 5;

    private LinePiece() {}

    /** Writes the piece that a line has moved to. */
    public static void write(BresenhamLine line, int[] words, int at) {
        int directions = (line.steep ? STEEP : 0) | (line.direction < 0 ? FALLING : 0);
        words[at] = Tile.indexOf(line.x(), line.y()) | directions | line.count << COUNT_SHIFT;
        Bits.put(words, at + ERROR, line.error);
        Bits.put(words, at + RISE, line.rise);
        Bits.put(words, at + RUN, line.run);
    }

    /** The textbook's loop. */
    public static void plot(int[] words, int at, PixelSet out) {
        int head = words[at];
        int majorStride = 1 << (Tile.SHIFT * Integer.bitCount(head & STEEP));
        int minorStride = (Tile.SIZE + 1 - majorStride) * (1 - 2 * Integer.bitCount(head & FALLING));
        long rise = Bits.getLong(words, at + RISE);
        long run = Bits.getLong(words, at + RUN);
        // The error after the next step, with its bits flipped: negative when that step carries.
        long slack = ~(Bits.getLong(words, at + ERROR) + rise);
        int pixel = head & (Tile.PIXELS - 1);
        for (int left = head >>> COUNT_SHIFT; left > 0; left--) {
            out.light(pixel);
            long carry = slack >> 63; // A mask, since a branch here would be unpredictable.
            slack = slack - rise + (run & carry);
            pixel += majorStride + (minorStride & (int) carry);
        }
    }
}
