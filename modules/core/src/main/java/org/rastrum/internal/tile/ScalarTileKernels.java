package org.rastrum.internal.tile;

import static org.rastrum.internal.tile.Tile.PLANE;

import java.util.Arrays;

/** {@link TileKernels}, one pixel at a time. */
class ScalarTileKernels implements TileKernels {
    /** Every other channel, which leaves each of them room for a sum of four. */
    static final int PAIR = 0x00FF00FF;

    static final int ROUND = 0x00020002;

    @Override
    public void fill(int[] plane, int from, int to, int value) {
        Arrays.fill(plane, from, to, value);
    }

    @Override
    public void resolve(int[] samples, int[] pixels, int count) {
        for (int i = 0; i < count; i++) {
            pixels[i] = average(samples, i);
        }
    }

    @Override
    public void expand(int[] pixels, int[] averages, int[] samples, int count) {
        for (int i = 0; i < count; i++) {
            if (pixels[i] != averages[i]) {
                for (int sample = 0; sample < 4; sample++) {
                    samples[sample * PLANE + i] = pixels[i];
                }
            }
        }
    }

    private static int average(int[] samples, int pixel) {
        int redBlue = ROUND;
        int alphaGreen = ROUND;
        for (int sample = 0; sample < 4; sample++) {
            int argb = samples[sample * PLANE + pixel];
            redBlue += argb & PAIR;
            alphaGreen += (argb >>> 8) & PAIR;
        }
        return ((redBlue >>> 2) & PAIR) | ((alphaGreen << 6) & ~PAIR);
    }
}
