package org.rastrum.paint;

import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.color.Argb;

/** The pixels of an {@link ImagePaint}, held as premultiplied ARGB. */
public final class Bitmap {
    private final int[] pixels;
    private final int width;
    private final int height;

    private Bitmap(int width, int height, int[] pixels) {
        this.pixels = pixels;
        this.width = width;
        this.height = height;
    }

    /**
     * {@return a bitmap with a copy of the given colours}
     *
     * @param width the number of columns
     * @param height the number of rows
     * @param argb the rows from the top down, not premultiplied
     * @throws IllegalArgumentException if the size is out of range, or the array is too short
     */
    public static Bitmap copyOf(int width, int height, int[] argb) {
        check(width, height, argb);
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Argb.premultiply(argb[i]);
        }
        return new Bitmap(width, height, pixels);
    }

    /**
     * {@return a bitmap that shares the given array} The array must not change until every pass that draws the bitmap
     * has been flushed or closed.
     *
     * @param width the number of columns
     * @param height the number of rows
     * @param premultiplied the rows from the top down, as premultiplied ARGB
     * @throws IllegalArgumentException if the size is out of range, or the array is too short
     */
    public static Bitmap wrap(int width, int height, int[] premultiplied) {
        check(width, height, premultiplied);
        return new Bitmap(width, height, premultiplied);
    }

    private static void check(int width, int height, int[] pixels) {
        Limits.checkSize("bitmap", width, height);
        Limits.checkRows(pixels.length, 0, width, width, height);
    }

    /** {@return the number of columns} */
    public int width() {
        return width;
    }

    /** {@return the number of rows} */
    public int height() {
        return height;
    }

    /** {@return the bitmap's own array: the rows from the top down, as premultiplied ARGB} It is not a copy. */
    public int[] pixels() {
        return pixels;
    }
}
