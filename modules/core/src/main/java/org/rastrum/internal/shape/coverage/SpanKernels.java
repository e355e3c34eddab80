package org.rastrum.internal.shape.coverage;

import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.internal.ground.tile.Tile;

/**
 * The inner loops of 2D. Most run over the chunks of a {@link Coverage}, and their other arrays are indexed by pixel of
 * the tile. They are one set because the width of a chunk ties them together. Positions are measured from the centre
 * of the tile's first pixel.
 */
public interface SpanKernels {
    Twins<SpanKernels> TWINS = new Twins<>(SpanKernels.class, ScalarSpanKernels.INSTANCE, SpanDrills::all);

    /** A fully covered pixel in the cells of {@link #accumulate} is 2 to this power. */
    int CELL_BITS = 23;

    /** The distance between rows of cells, with room for what spills over a row's right side. */
    int CELL_STRIDE = Tile.SIZE + 4;

    /** The fraction bits of the planes in {@link #boxStrip} and {@link #cut}. */
    int PLANE_BITS = 20;

    /** The fraction bits of the corner size in {@link #boxStrip}. */
    int CORNER_BITS = 10;

    /** Returns the number of pixels in a chunk. */
    int lanes();

    /**
     * Turns the cells in the window's rows into chunks and runs, by a running sum, and empties those rows. Only the
     * cells with a bit in {@code touched} are not zero.
     */
    void accumulate(int[] cells, long[] touched, Coverage out);

    /**
     * Sets values to the area behind the nearer side of a strip. With p = x * stepX + y * stepY, the two sides have cut
     * {@code first + p} and {@code second - p} into the pixel, along their normal's major axis. {@code corner} is the
     * normal's minor component over its major one.
     */
    void boxStrip(int[] chunks, int count, int[] values, int stepX, int stepY, int first, int second, int corner);

    /** The same for a radial filter: the pixel's centre lies {@code half - |p + offset|} radii inside the side. */
    void radialStrip(
            int[] chunks, int count, int[] values, float stepX, float stepY, float offset, float half, float[] profile);

    /** Clears the values where {@code first + p} or {@code second - p} is negative. */
    void cut(int[] chunks, int count, int[] values, int stepX, int stepY, int first, int second);

    /** Sets values to the area of a disc in each pixel, taking its rim to be straight there. */
    void boxDisc(int[] chunks, int count, int[] values, float cx, float cy, float radius);

    /** The same for a radial filter, whose radius is {@code 1 / scale}. */
    void radialDisc(
            int[] chunks, int count, int[] values, float cx, float cy, float radius, float scale, float[] profile);

    /** Takes {@code hole} from the values, stopping at zero. */
    void subtract(int[] chunks, int count, int[] values, int[] hole);

    /** Multiplies the value of pixel i by {@code mask[i & wrap] / 255}. */
    void mask(int[] chunks, int count, int[] values, int[] mask, int wrap);

    /** Paints one premultiplied colour over the pixels. */
    void blendColor(int[] chunks, int count, int[] values, int color, int[] pixels);

    /** Paints premultiplied colours over the pixels. */
    void blendColors(int[] chunks, int count, int[] values, int[] colors, int[] pixels);
}
