package org.rastrum.awt.internal.image;

import org.rastrum.paint.PixelSource;

/** An image moved by whole pixels. It must be asked only for pixels that it covers. */
public record MovedImage(ImageRows image, int left, int top) implements PixelSource {
    @Override
    public boolean isOpaque() {
        return image.isOpaque();
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        image.read(x - left, y - top, count, argb, at);
    }
}
