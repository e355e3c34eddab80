package org.rastrum.internal.shape.composite;

import java.util.Arrays;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.FlatRuns;

/** {@link BoxKernels}, one pixel at a time. */
class ScalarBoxKernels implements BoxKernels {
    @Override
    public void fill(int color, int[] pixels, int at, int width, int height) {
        for (int y = 0; y < height; y++) {
            Arrays.fill(pixels, at + (y << Tile.SHIFT), at + (y << Tile.SHIFT) + width, color);
        }
    }

    @Override
    public void blendMask(
            int[] mask, int first, int stride, int top, int color, int[] pixels, int at, int width, int height) {
        int replaces = color >>> 24 == 255 ? 255 : -1;
        for (int y = 0; y < height; y++) {
            int from = first + ((top + y) >> 2) * stride;
            int shift = 8 * ((top + y) & 3);
            int to = at + (y << Tile.SHIFT);
            for (int x = 0; x < width; x++) {
                int value = mask[from + x] >>> shift & 255;
                if (value != 0) {
                    pixels[to + x] = value == replaces ? color : Argb.over(color, value, pixels[to + x]);
                }
            }
        }
    }

    @Override
    public void blendRuns(int[] runs, int count, int color, int[] pixels) {
        for (int i = 0; i < count; i++) {
            int first = FlatRuns.first(runs[i]);
            int end = first + FlatRuns.length(runs[i]);
            int value = FlatRuns.value(runs[i]);
            int rest = 255 - Argb.multiply(color >>> 24, value);
            if (rest == 0) {
                Arrays.fill(pixels, first, end, color);
            } else {
                for (int at = first; at < end; at++) {
                    pixels[at] = Argb.mix(color, value, pixels[at], rest);
                }
            }
        }
    }

    @Override
    public void layOver(int[] colors, int first, int stride, int[] pixels, int at, int width, int height) {
        for (int y = 0; y < height; y++) {
            int from = first + y * stride;
            int to = at + (y << Tile.SHIFT);
            for (int x = 0; x < width; x++) {
                int color = colors[from + x];
                if (color >>> 24 == 255) {
                    pixels[to + x] = color;
                } else if (color != 0) {
                    pixels[to + x] = color + Argb.scale(pixels[to + x], ~color >>> 24);
                }
            }
        }
    }
}
