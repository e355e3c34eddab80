package org.rastrum;

import org.rastrum.paint.PixelSource;

/**
 * A picture that is kept in some other form than premultiplied ARGB ints, for {@link Framebuffer#over}. Its tiles of
 * 64x64 pixels are converted as they are drawn, several at once. A tile that nothing touches is neither read nor
 * written, and one that is first painted over in full is not read.
 */
public interface PixelStore extends PixelSource {
    /**
     * Takes a box of pixels. Some of them may be as they were read.
     *
     * @param x its left side
     * @param y its top
     * @param width its width
     * @param height its height
     * @param argb holds them as premultiplied ARGB, and must not be changed
     * @param at where the first one is
     * @param stride the distance from one row to the next; 0 if they all have one colour
     * @param opaque true only if all have full alpha, and so are the same as straight ARGB
     */
    void write(int x, int y, int width, int height, int[] argb, int at, int stride, boolean opaque);
}
