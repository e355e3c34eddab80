package org.rastrum.internal.triangle.raster;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.VertexStore;

/** Some square points with one sample a pixel, as one tile sees them. */
public final class Squares {
    // The words of a point. Its first and last pixels are in the tile's own coordinates.
    static final int LEFT = 0;
    static final int TOP = 1;
    static final int RIGHT = 2;
    static final int BOTTOM = 3;
    static final int DEPTH = 4;
    static final int WORDS = 5;

    final int[] words;
    int count;

    /** The first point's id. The others follow on from it. */
    int firstId;

    // The rows that any of them touches.
    private int top;
    private int bottom;

    public Squares(int capacity) {
        words = new int[capacity * WORDS];
    }

    /** Takes the points of entries {@code from..to-1}. Each has a pixel in the window, or it would not be listed. */
    public void load(Draw draw, Bins bins, int from, int to, int id, TileWindow window) {
        int[] records = bins.words();
        int[] payloads = bins.payloads();
        double bias = draw.depthBias(0);
        count = to - from;
        firstId = id;
        int highest = Tile.SIZE;
        int lowest = 0;
        for (int entry = from, at = 0; entry < to; entry++, at += WORDS) {
            int record = payloads[entry];
            int reach = records[record + Primitive.REACH];
            int x = records[record + VertexStore.X] - window.originX;
            int y = records[record + VertexStore.Y] - window.originY;
            words[at + LEFT] = Math.max(Subpixel.firstPixel(x - reach + 1, Subpixel.HALF), window.left);
            words[at + DEPTH] = Depth.of(draw.depthOf(records[record + VertexStore.Z]) + bias);
            words[at + TOP] = Math.max(Subpixel.firstPixel(y - reach + 1, Subpixel.HALF), window.top);
            words[at + RIGHT] = Math.min(Subpixel.lastPixel(x + reach, Subpixel.HALF), window.right);
            words[at + BOTTOM] = Math.min(Subpixel.lastPixel(y + reach, Subpixel.HALF), window.bottom);
            highest = Math.min(highest, words[at + TOP]);
            lowest = Math.max(lowest, words[at + BOTTOM]);
        }
        top = highest;
        bottom = lowest;
    }

    public int top() {
        return top;
    }

    public int bottom() {
        return bottom;
    }
}
