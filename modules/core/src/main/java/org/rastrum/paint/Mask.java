package org.rastrum.paint;

import java.util.Arrays;
import java.util.Objects;
import org.rastrum.internal.Limits;

/** Coverage worked out in advance, such as a cached glyph, through which a canvas can paint. Immutable. */
public final class Mask {
    private final byte[] coverage;
    private final int width;
    private final int height;

    private Mask(int width, int height, byte[] coverage) {
        this.coverage = coverage;
        this.width = width;
        this.height = height;
    }

    /**
     * {@return a mask with a copy of the given coverage}
     *
     * @param width the number of columns
     * @param height the number of rows
     * @param coverage the rows from the top down, unsigned, from 0 (none) to 255 (full)
     * @throws IllegalArgumentException if the size is out of range, or the array is too short
     */
    public static Mask copyOf(int width, int height, byte[] coverage) {
        Limits.checkSize("mask", width, height);
        Limits.checkRows(coverage.length, 0, width, width, height);
        return new Mask(width, height, Arrays.copyOf(coverage, width * height));
    }

    /** {@return the number of columns} */
    public int width() {
        return width;
    }

    /** {@return the number of rows} */
    public int height() {
        return height;
    }

    /**
     * Reads the coverage of a rectangle, as values from 0 to 255.
     *
     * @param x its first column
     * @param y its first row
     * @param columns its width
     * @param rows its height
     * @param into where to write
     * @param offset the index of the first value
     * @param stride the distance from one row of values to the next
     * @throws IndexOutOfBoundsException if the rectangle leaves the mask or the array
     */
    public void read(int x, int y, int columns, int rows, int[] into, int offset, int stride) {
        Objects.checkFromIndexSize(x, columns, width);
        Objects.checkFromIndexSize(y, rows, height);
        // One loop, since a glyph's rows are so short that starting a loop for each would cost more than its work.
        for (int i = 0, column = 0, from = y * width + x, to = offset; i < columns * rows; i++) {
            into[to + column] = coverage[from + column] & 0xFF;
            if (++column == columns) {
                column = 0;
                from += width;
                to += stride;
            }
        }
    }
}
