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
}
