package org.rastrum.internal.ground.tile;

/**
 * Where a surface keeps its colours. Both methods move a box of premultiplied ARGB, whose rows start at {@code at} and
 * are {@code step} apart.
 */
public interface Rows {
    void read(int x, int y, int width, int height, int[] argb, int at, int step);

    /** Takes pixels, all of which have full alpha if {@code opaque} is true. */
    void write(int x, int y, int width, int height, int[] argb, int at, int step, boolean opaque);

    /** Rows in one array, where pixel (x, y) is at {@code offset + y * stride + x}. */
    @SuppressWarnings("ArrayRecordComponent")
    record InArray(int[] pixels, int offset, int stride) implements Rows {
        @Override
        public void read(int x, int y, int width, int height, int[] argb, int at, int step) {
            for (int row = 0; row < height; row++) {
                System.arraycopy(pixels, offset + (y + row) * stride + x, argb, at + row * step, width);
            }
        }

        @Override
        public void write(int x, int y, int width, int height, int[] argb, int at, int step, boolean opaque) {
            for (int row = 0; row < height; row++) {
                System.arraycopy(argb, at + row * step, pixels, offset + (y + row) * stride + x, width);
            }
        }
    }
}
