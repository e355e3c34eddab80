package org.rastrum.internal.ground.tile;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.kernel.Batch;

/**
 * Coverage at a byte a pixel, laid out for vectors of ints: a word holds four rows of one column, the top one in its
 * low byte. A vector of words, shifted and masked, is then a run of one row.
 */
public final class PackedMask {
    private static @Nullable Function<Object, PackedMask> opener;

    public int[] words;
    public int offset;
    public int width;
    public int height;

    /** Makes a mask with no coverage. */
    public PackedMask(int width, int height) {
        words = new int[length(width, height)];
        this.width = width;
        this.height = height;
    }

    /** Returns the words that a mask needs, with room for a vector to start at any of them. */
    public static int length(int width, int height) {
        return width * ((height + 3) >> 2) + Batch.MAX_LANES;
    }

    /** Lets the exported mask hand its words to the stages, and to no one else. */
    public static void openWith(Function<Object, PackedMask> function) {
        opener = function;
    }

    public static PackedMask of(Object exported) {
        return Objects.requireNonNull(opener).apply(exported);
    }

    /** Makes this a view of other words. */
    @SuppressWarnings("ReferenceEquality")
    public void show(int[] array, int first, int columns, int rows) {
        if (words != array) { // Saves the write barrier.
            words = array;
        }
        offset = first;
        width = columns;
        height = rows;
    }

    /** Gives a pixel that has no coverage yet a value from 0 to 255. */
    public void put(int x, int y, int value) {
        words[offset + (y >> 2) * width + x] |= value << (8 * (y & 3));
    }

    /** Copies a rectangle's values to rows that start at {@code first} and are {@code stride} apart. */
    public void read(int x, int y, int columns, int rows, int[] into, int first, int stride) {
        for (int row = 0; row < rows; row++) {
            int from = offset + ((y + row) >> 2) * width + x;
            int shift = 8 * ((y + row) & 3);
            for (int i = 0; i < columns; i++) {
                into[first + row * stride + i] = words[from + i] >>> shift & 255;
            }
        }
    }
}
