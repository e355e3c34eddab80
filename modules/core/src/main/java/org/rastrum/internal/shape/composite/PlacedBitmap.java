package org.rastrum.internal.shape.composite;

import org.rastrum.paint.PixelSource;

/** An image that lies on the surface pixel for pixel. It is asked only for pixels that it covers. */
@SuppressWarnings("ArrayRecordComponent")
public record PlacedBitmap(int[] pixels, int width, int left, int top) implements PixelSource {
    int index(int x, int y) {
        return (y - top) * width + x - left;
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        System.arraycopy(pixels, index(x, y), argb, at, count);
    }
}
