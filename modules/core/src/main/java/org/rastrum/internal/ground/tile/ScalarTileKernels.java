package org.rastrum.internal.ground.tile;

import static org.rastrum.internal.ground.tile.Tile.PLANE;

import java.util.Arrays;
import org.rastrum.internal.ground.color.Argb;

/** {@link TileKernels}, one pixel at a time. */
class ScalarTileKernels implements TileKernels {
    @Override
    public void fill(int[] plane, int from, int to, int value) {
        Arrays.fill(plane, from, to, value);
    }

    @Override
    public int commonBits(int[] pixels, int count) {
        int common = -1;
        for (int i = 0; i < count; i += 4) {
            common &= pixels[i] & pixels[i + 1] & (pixels[i + 2] & pixels[i + 3]);
        }
        return common;
    }

    @Override
    public void resolve(int[] samples, int[] pixels, int count) {
        for (int i = 0; i < count; i++) {
            pixels[i] = Argb.average(samples[i], samples[PLANE + i], samples[2 * PLANE + i], samples[3 * PLANE + i]);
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
}
