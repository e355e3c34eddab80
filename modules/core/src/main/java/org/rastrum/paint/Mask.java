package org.rastrum.paint;

import java.util.Objects;
import java.util.function.Function;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.tile.PackedMask;

/** Coverage worked out in advance, such as a cached glyph, through which a canvas can paint. Immutable. */
public final class Mask {
    static {
        PackedMask.openWith(new Function<>() {
            @Override
            public PackedMask apply(Object mask) {
                return ((Mask) mask).packed;
            }
        });
    }

    private final PackedMask packed;

    private Mask(PackedMask packed) {
        this.packed = packed;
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
        PackedMask packed = new PackedMask(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                packed.put(x, y, coverage[y * width + x] & 255);
            }
        }
        return new Mask(packed);
    }

    /** {@return the number of columns} */
    public int width() {
        return packed.width;
    }

    /** {@return the number of rows} */
    public int height() {
        return packed.height;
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
        Objects.checkFromIndexSize(x, columns, packed.width);
        Objects.checkFromIndexSize(y, rows, packed.height);
        packed.read(x, y, columns, rows, into, offset, stride);
    }
}
