package org.rastrum.awt.internal.image;

import org.rastrum.PixelStore;

/**
 * Rows that can be drawn on. Writing leaves a pixel's bits alone if its colour is the same, since they may hold more
 * than premultiplied ARGB can.
 */
public abstract class WritableRows extends ImageRows implements PixelStore {
    @Override
    public void write(int x, int y, int width, int height, int[] argb, int at, int stride, boolean opaque) {
        for (int row = 0; row < height; row++) {
            writeRow(x, y + row, width, argb, at + row * stride, opaque);
        }
    }

    abstract void writeRow(int x, int y, int count, int[] argb, int at, boolean opaque);
}
