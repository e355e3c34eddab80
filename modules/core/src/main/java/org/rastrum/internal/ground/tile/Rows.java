package org.rastrum.internal.ground.tile;

/** Where a surface keeps its colours. Both methods move a run of one row, as premultiplied ARGB. */
public interface Rows {
    void read(int x, int y, int count, int[] argb, int at);

    void write(int x, int y, int count, int[] argb, int at);

    /** Rows in one array, where pixel (x, y) is at {@code offset + y * stride + x}. */
    @SuppressWarnings("ArrayRecordComponent")
    record InArray(int[] pixels, int offset, int stride) implements Rows {
        @Override
        public void read(int x, int y, int count, int[] argb, int at) {
            System.arraycopy(pixels, offset + y * stride + x, argb, at, count);
        }

        @Override
        public void write(int x, int y, int count, int[] argb, int at) {
            System.arraycopy(argb, at, pixels, offset + y * stride + x, count);
        }
    }
}
