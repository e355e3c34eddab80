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
     * {@return the coverage of one pixel, from 0 to 255}
     *
     * @param x its column
     * @param y its row
     * @throws IndexOutOfBoundsException if the pixel is outside the mask
     */
    public int coverage(int x, int y) {
        return coverage[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)] & 0xFF;
    }
}
