package org.rastrum.display;

import java.util.Objects;

/** A picture as the bytes that a display takes: rows from the top, with no gap between them. */
public final class PackedImage {
    private final PixelFormat format;
    private final int width;
    private final int height;
    private final int rowBytes;
    private final byte[] bytes;

    PackedImage(PixelFormat format, int width, int height) {
        long row = ((long) width * format.bitsPerPixel() + 7) / 8;
        if (row * height > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("a picture of " + width + "x" + height + " does not fit in one array");
        }
        this.format = format;
        this.width = width;
        this.height = height;
        rowBytes = (int) row;
        bytes = new byte[rowBytes * height];
    }

    /** {@return how each pixel is stored} */
    public PixelFormat format() {
        return format;
    }

    /** {@return the number of columns} */
    public int width() {
        return width;
    }

    /** {@return the number of rows} */
    public int height() {
        return height;
    }

    /** {@return the number of bytes in a row} */
    public int rowBytes() {
        return rowBytes;
    }

    /** {@return the bytes themselves, not a copy} */
    public byte[] bytes() {
        return bytes;
    }

    /**
     * {@return the colour that the display shows at a pixel, as opaque ARGB}
     *
     * @param x the column
     * @param y the row
     */
    public int getPixel(int x, int y) {
        Objects.checkIndex(x, width);
        Objects.checkIndex(y, height);
        int size = format.bitsPerPixel() / 8;
        int code = size == 0 ? bytes[y * rowBytes + x / 8] >> (7 - x % 8) & 1 : 0;
        for (int i = 0; i < size; i++) {
            code |= (bytes[y * rowBytes + size * x + i] & 0xFF) << shift(i, size);
        }
        return 0xFF000000 | format.quantizer.color(code);
    }

    void setRow(int y, int[] codes) {
        int size = format.bitsPerPixel() / 8;
        for (int x = 0; x < width; x++) {
            if (size == 0) {
                bytes[y * rowBytes + x / 8] |= (byte) (codes[x] << (7 - x % 8));
            }
            for (int i = 0; i < size; i++) {
                bytes[y * rowBytes + size * x + i] = (byte) (codes[x] >> shift(i, size));
            }
        }
    }

    /** Where byte {@code index} of a pixel lies in its code. */
    private int shift(int index, int size) {
        return 8 * (format.lowByteFirst ? index : size - 1 - index);
    }
}
