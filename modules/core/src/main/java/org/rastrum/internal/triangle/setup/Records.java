package org.rastrum.internal.triangle.setup;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.Subpixel;

/** Puts primitive records in the bins. */
final class Records {
    static final int NONE = -1;

    private Records() {}

    /**
     * Reserves a record and lists it for the tiles under a box of subpixels. Returns its offset, or {@link #NONE} if
     * the box holds no sample inside the clip.
     */
    static int bin(Bins bins, Draw draw, int minX, int minY, int maxX, int maxY, int length, int id) {
        Rect clip = draw.clip;
        int margin = Subpixel.sampleMargin(draw.samples);
        int left = Math.max(Subpixel.firstPixel(minX, margin), clip.left());
        int top = Math.max(Subpixel.firstPixel(minY, margin), clip.top());
        int right = Math.min(Subpixel.lastPixel(maxX, margin), clip.right() - 1);
        int bottom = Math.min(Subpixel.lastPixel(maxY, margin), clip.bottom() - 1);
        if (((right - left) | (bottom - top)) < 0) {
            return NONE;
        }
        int record = reserve(bins, draw, length, id);
        bins.addBox(left, top, right, bottom, record);
        return record;
    }

    /** Reserves a record, after its id if the draw has one for each, and returns its offset. */
    static int reserve(Bins bins, Draw draw, int length, int id) {
        int record = bins.reserve(draw.idWords + length) + draw.idWords;
        if (draw.idWords != 0) {
            bins.words()[record + Primitive.ID] = id;
        }
        return record;
    }

    static void writeHeader(int[] words, int record, int a, int b, int c, int flags) {
        words[record + Primitive.VERTICES] = a;
        words[record + Primitive.VERTICES + 1] = b;
        words[record + Primitive.VERTICES + 2] = c;
        words[record + Primitive.FLAGS] = flags;
    }
}
