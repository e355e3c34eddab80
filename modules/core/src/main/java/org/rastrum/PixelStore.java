package org.rastrum;

import org.rastrum.paint.PixelSource;

/**
 * A picture that is kept in some other form than premultiplied ARGB ints, for {@link Framebuffer#over}. Its tiles of
 * 64x64 pixels are converted as they are drawn, several at once. A tile that nothing touches is neither read nor
 * written, and one that is first painted over in full is not read.
 */
public interface PixelStore extends PixelSource {
    /**
     * Takes a run of pixels of one row. Some of them may be as they were read.
     *
     * @param x the first pixel's column
     * @param y its row
     * @param count the number of pixels, which lie side by side
     * @param argb holds them as premultiplied ARGB, and must not be changed
     * @param at where the first one is
     */
    void write(int x, int y, int count, int[] argb, int at);
}
