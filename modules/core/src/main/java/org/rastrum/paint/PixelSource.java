package org.rastrum.paint;

/**
 * Colours that are fetched or worked out only where and when they are needed. It is called on several threads at once,
 * while a pass runs, and must give the same colour for a pixel whatever run that is in.
 */
@FunctionalInterface
public interface PixelSource {
    /**
     * Gives a run of pixels of one row.
     *
     * @param x the first pixel's column
     * @param y its row
     * @param count the number of pixels, which lie side by side
     * @param argb receives them as premultiplied ARGB
     * @param at where the first one goes
     */
    void read(int x, int y, int count, int[] argb, int at);

    /**
     * Gives a box of pixels, by default one row at a time.
     *
     * @param x its left side
     * @param y its top
     * @param width its width
     * @param height its height
     * @param argb receives them as premultiplied ARGB
     * @param at where the first one goes
     * @param stride the distance from one row to the next
     */
    default void read(int x, int y, int width, int height, int[] argb, int at, int stride) {
        for (int row = 0; row < height; row++) {
            read(x, y + row, width, argb, at + row * stride);
        }
    }

    /** {@return true only if every colour has full alpha} What such a source covers is neither read nor blended. */
    default boolean isOpaque() {
        return false;
    }
}
