package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Primitive.CORNER;
import static org.rastrum.internal.triangle.data.Primitive.HEADER;
import static org.rastrum.internal.triangle.data.Primitive.VERTICES;
import static org.rastrum.internal.triangle.data.VertexStore.X;
import static org.rastrum.internal.triangle.data.VertexStore.Y;
import static org.rastrum.internal.triangle.data.VertexStore.Z;

import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.Subpixel;

/**
 * A triangle as one tile sees it: three edge functions and a depth plane, in the tile's own pixel coordinates. Sample
 * (x, y) is inside when {@code a * x + b * y + c >= 0} for all three edges.
 *
 * <p>The bit budget. In subpixels an edge function is {@code A * (256x + sx - x0) + B * (256y + sy - y0)}, with A and B
 * of up to 2^23. Its constant needs 64 bits, but x and y only add multiples of 256, so dividing the constant by 256 and
 * rounding down keeps every sign. Across a tile x and y then add less than 2 * 63 * 2^23, which is under 2^30. A
 * constant beyond 2^30 cannot change sign in the tile and is capped there, so all steps fit an int.
 */
public final class TileTriangle {
    private static final int FAR_FROM_EDGE = 1 << 30;

    /** A box whose sides add up to less is seldom shut out, and is filled sooner than tested. */
    private static final int SMALL_BOX = 16;

    // The pixels to look at, ends included.
    int left;
    int top;
    int right;
    int bottom;

    int a0;
    int b0;
    int c0;
    int a1;
    int b1;
    int c1;
    int a2;
    int b2;
    int c2;

    // Likewise, in fixed point.
    int depthX;
    int depthY;
    int depth0;

    private int x0;
    private int y0;
    private int x1;
    private int y1;
    private int x2;
    private int y2;
    private double firstDepth;
    private float rise1;
    private float rise2;
    private double slopeX;
    private double slopeY;

    /** Takes a triangle from its record. Returns false if its box misses the tile. */
    public boolean load(Draw draw, int[] words, int record, TileWindow window) {
        if ((words[record + Primitive.FLAGS] & Primitive.CLIPPED) != 0) {
            return load(draw, words, record + HEADER, record + HEADER + CORNER, record + HEADER + 2 * CORNER, window);
        }
        int at = record + VERTICES;
        return load(draw, draw.store.words(), words[at], words[at + 1], words[at + 2], window);
    }

    private boolean load(Draw draw, int[] corners, int p, int q, int r, TileWindow window) {
        x0 = corners[p + X] - window.originX;
        y0 = corners[p + Y] - window.originY;
        x1 = corners[q + X] - window.originX;
        y1 = corners[q + Y] - window.originY;
        x2 = corners[r + X] - window.originX;
        y2 = corners[r + Y] - window.originY;
        int margin = Subpixel.sampleMargin(draw.samples);
        left = Math.max(Subpixel.firstPixel(Math.min(x0, Math.min(x1, x2)), margin), window.left);
        top = Math.max(Subpixel.firstPixel(Math.min(y0, Math.min(y1, y2)), margin), window.top);
        right = Math.min(Subpixel.lastPixel(Math.max(x0, Math.max(x1, x2)), margin), window.right);
        bottom = Math.min(Subpixel.lastPixel(Math.max(y0, Math.max(y1, y2)), margin), window.bottom);
        a0 = y0 - y1;
        b0 = x1 - x0;
        a1 = y1 - y2;
        b1 = x2 - x1;
        a2 = y2 - y0;
        b2 = x0 - x2;

        // Each corner's weight is the edge function of the side opposite it, over the area.
        float z0 = draw.depthOf(corners[p + Z]);
        rise1 = draw.depthOf(corners[q + Z]) - z0;
        rise2 = draw.depthOf(corners[r + Z]) - z0;
        double perPixel = Subpixel.ONE / (double) ((long) b0 * a2 - (long) a0 * b2);
        slopeX = ((double) rise1 * a2 + (double) rise2 * a0) * perPixel;
        slopeY = ((double) rise1 * b2 + (double) rise2 * b0) * perPixel;
        depthX = Depth.of(slopeX);
        depthY = Depth.of(slopeY);
        firstDepth = z0
                + draw.depthBias(draw.state.depthBiasSlope() == 0 ? 0 : Math.max(Math.abs(slopeX), Math.abs(slopeY)));
        return left <= right && top <= bottom;
    }

    /** Sets the constants for one sample of each pixel. May return false if an edge shuts out the whole box. */
    public boolean aimAt(int samples, int sample) {
        int sx = Subpixel.sampleX(samples, sample);
        int sy = Subpixel.sampleY(samples, sample);
        c0 = constant(a0, b0, sx - x0, sy - y0);
        c1 = constant(a1, b1, sx - x1, sy - y1);
        c2 = constant(a2, b2, sx - x2, sy - y2);
        // Depth is exact at the tile's pixel nearest the first corner, so a small triangle gathers little rounding.
        int x = Math.min(Math.max(x0 >> Subpixel.BITS, 0), Tile.SIZE - 1);
        int y = Math.min(Math.max(y0 >> Subpixel.BITS, 0), Tile.SIZE - 1);
        double rise = slopeX * (x * Subpixel.ONE + sx - x0) + slopeY * (y * Subpixel.ONE + sy - y0);
        depth0 = Depth.of(firstDepth + rise / Subpixel.ONE) - depthX * x - depthY * y;
        boolean small = right - left + bottom - top < SMALL_BOX;
        return small || (greatest(a0, b0, c0) | greatest(a1, b1, c1) | greatest(a2, b2, c2)) >= 0;
    }

    public int top() {
        return top;
    }

    public int bottom() {
        return bottom;
    }

    /** Returns a depth that no covered sample is nearer than. Rounded steps can be out by one unit for each pixel. */
    int nearestDepth() {
        return Depth.of(firstDepth + Math.min(0, Math.min(rise1, rise2))) - 2 * Tile.SIZE;
    }

    int depthAt(int x, int y) {
        return depthX * x + depthY * y + depth0;
    }

    /**
     * The top-left rule: a sample exactly on an edge is inside only if the inside lies to its right, or the edge is
     * level and the inside lies below. Other edges lose one unit, which turns their zero negative.
     */
    private static int constant(int a, int b, int dx, int dy) {
        // Negative unless a > 0, or a == 0 and b > 0; without a branch, which could not be predicted.
        long notTopLeft = (((long) a << 32) + b - 1) >>> 63;
        long exact = ((long) a * dx + (long) b * dy - notTopLeft) >> Subpixel.BITS;
        return (int) Math.max(-FAR_FROM_EDGE, Math.min(exact, FAR_FROM_EDGE));
    }

    /** Returns an edge function's least value in the box. */
    int least(int a, int b, int c) {
        return c + Math.min(a * left, a * right) + Math.min(b * top, b * bottom);
    }

    /** Returns an edge function's greatest value in the box. */
    private int greatest(int a, int b, int c) {
        return c + Math.max(a * left, a * right) + Math.max(b * top, b * bottom);
    }
}
