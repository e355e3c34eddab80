package org.rastrum.scene;

/** A picture in memory: ARGB ints that are not premultiplied, row by row from the top. */
public final class Image {
    private final int width;
    private final int height;
    private final int[] pixels;
    private final boolean opaque;

    /**
     * Adopts the pixels without copying them.
     *
     * @param width the number of columns
     * @param height the number of rows
     * @param pixels width times height colours
     */
    public Image(int width, int height, int[] pixels) {
        if (width < 1 || height < 1 || (long) width * height != pixels.length) {
            throw new IllegalArgumentException(
                    "an image of " + width + "x" + height + " cannot have " + pixels.length + " pixels");
        }
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        int row = 0;
        while (row < height && isOpaque(pixels, row * width, (row + 1) * width)) {
            row++;
        }
        opaque = row == height;
    }

    private static boolean isOpaque(int[] pixels, int from, int to) {
        int common = -1;
        for (int i = from; i < to; i++) {
            common &= pixels[i];
        }
        return common >>> 24 == 0xFF;
    }

    /** {@return the number of columns} */
    public int width() {
        return width;
    }

    /** {@return the number of rows} */
    public int height() {
        return height;
    }

    /** {@return the pixels themselves, not a copy} */
    public int[] pixels() {
        return pixels;
    }

    /** {@return whether every pixel has full alpha} */
    public boolean isOpaque() {
        return opaque;
    }
}
