package org.rastrum.internal.triangle.texture;

import static org.rastrum.internal.ground.color.Argb.HALVES;
import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER;

import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.kernel.Bits;

/** {@link TextureKernels}, one lane at a time. */
class ScalarTextureKernels extends TexelFetch implements TextureKernels {
    /** From the 23 fraction bits of log2 of a squared length to the 8 of log2 of the length. */
    static final int LEVEL_SHIFT = 16;

    /** From the 23 fraction bits of a logarithm to the 8 of a level. */
    static final int LOG_SHIFT = 15;

    /** Log2 of the longest footprint, in its own widths, that takes a single tap: 1.68, or a slant of 53 degrees. */
    static final int NEARLY_ROUND = 192;

    /** Caps a squared length, so that NaN, whose bits differ between machines, counts as huge. */
    static final int HUGE_BITS = 0x7F00_0000;

    @Override
    public void levels(Gradients gradients, MipLayout layout, int[] level, int n) {
        float[] dudx = gradients.dudx;
        float[] dvdx = gradients.dvdx;
        float[] dudy = gradients.dudy;
        float[] dvdy = gradients.dvdy;
        float width = layout.width();
        float height = layout.height();
        for (int i = 0; i < n; i++) {
            float ux = dudx[i] * width;
            float vx = dvdx[i] * height;
            float uy = dudy[i] * width;
            float vy = dvdy[i] * height;
            int across = Bits.of(ux * ux + vx * vx) & Integer.MAX_VALUE;
            int down = Bits.of(uy * uy + vy * vy) & Integer.MAX_VALUE;
            level[i] = (Math.min(Math.max(across, down), HUGE_BITS) - ONE_BITS) >> LEVEL_SHIFT;
        }
    }

    @Override
    public int sharpenings(Gradients gradients, MipLayout layout, int[] level, int most, int[] out, int n) {
        float[] dudx = gradients.dudx;
        float[] dvdx = gradients.dvdx;
        float[] dudy = gradients.dudy;
        float[] dvdy = gradients.dvdy;
        float texels = (float) layout.width() * layout.height();
        int any = 0;
        for (int i = 0; i < n; i++) {
            int area = Bits.of((dudx[i] * dvdy[i] - dvdx[i] * dudy[i]) * texels) & Integer.MAX_VALUE;
            int width = ((Math.min(area, HUGE_BITS) - ONE_BITS) >> LOG_SHIFT) - level[i];
            int stretch = level[i] - Math.max(width, 0);
            out[i] = Math.min(Math.max(Math.min(2 * (stretch - NEARLY_ROUND), stretch), 0), most);
            any |= out[i];
        }
        return any;
    }

    @Override
    public int clampLevels(int[] level, int offset, int max, int[] out, int n) {
        int any = 0;
        int all = -1;
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(Math.max(level[i] + offset, 0), max);
            any |= out[i];
            all &= out[i];
        }
        return any & ~all;
    }

    @Override
    public void repeat(float[] coordinate, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = repeat(coordinate[i]);
        }
    }

    static float repeat(float coordinate) {
        float rest = coordinate - (coordinate + ROUNDER - ROUNDER);
        return rest < 0 ? rest + 1 : rest;
    }

    @Override
    public void mirror(float[] coordinate, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = mirror(coordinate[i]);
        }
    }

    static float mirror(float coordinate) {
        float half = coordinate * 0.5f;
        return Math.abs(half - (half + ROUNDER - ROUNDER)) * 2;
    }

    @Override
    public void locate(float[] u, float[] v, int level, Lookup lookup, int n) {
        for (int i = 0; i < n; i++) {
            int x = position(u[i], lookup.layout.width(level), lookup.insetX, lookup.shift);
            int y = position(v[i], lookup.layout.height(level), lookup.insetY, lookup.shift);
            address(x, y, level, lookup, i);
        }
    }

    @Override
    public void positions(float[] coordinate, int[] level, int size, int inset, int shift, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = position(coordinate[i], Math.max(size >> (level[i] >> 8), 1), inset, shift);
        }
    }

    @Override
    public void addresses(int[] x, int[] y, int[] level, Lookup lookup, int n) {
        for (int i = 0; i < n; i++) {
            address(x[i], y[i], level[i] >> 8, lookup, i);
        }
    }

    private static void address(int x, int y, int level, Lookup lookup, int lane) {
        lookup.address[lane] = lookup.layout.index(level, x >> 8, y >> 8);
        lookup.right[lane] = x & 255;
        lookup.below[lane] = y & 255;
        lookup.diagonal[lane] = Lookup.diagonal(x & 255, y & 255);
    }

    static int position(float coordinate, int size, int inset, int shift) {
        int extent = size << 8;
        // A side of up to 2^15 texels with 8 bits of fraction just fits the rounder. Larger bits only clamp higher.
        float scaled = (coordinate > 0 ? coordinate : 0) * extent;
        int rounded = Bits.of(scaled + POSITIVE_ROUNDER) - POSITIVE_ROUNDER_BITS;
        return Math.min(Math.max(rounded, inset), extent - inset) - shift;
    }

    @Override
    public int fetchAlongRows(int[] texels, Lookup lookup, int n) {
        return 0;
    }

    @Override
    public void bilinear(Lookup lookup, int[] out, int n) {
        int[] corners = lookup.corners;
        for (int i = 0; i < n; i++) {
            out[i] = bilinear(
                    corners[Lookup.TOP_LEFT + i],
                    corners[Lookup.TOP_RIGHT + i],
                    corners[Lookup.BOTTOM_LEFT + i],
                    corners[Lookup.BOTTOM_RIGHT + i],
                    lookup.right[i],
                    lookup.below[i]);
        }
    }

    /**
     * Mixes a top left, top right, bottom left and bottom right colour. Only the last weight is rounded, and the others
     * follow from it, so they add up to 256 and a weighted channel fits its half of an int.
     */
    static int bilinear(int a, int b, int c, int d, int right, int below) {
        int ofD = Lookup.diagonal(right, below);
        int ofC = below - ofD;
        int ofB = right - ofD;
        int ofA = Lookup.ONE - right - ofC;
        int redBlue = (a & PAIR) * ofA + (b & PAIR) * ofB + (c & PAIR) * ofC + (d & PAIR) * ofD;
        int alphaGreen =
                (a >>> 8 & PAIR) * ofA + (b >>> 8 & PAIR) * ofB + (c >>> 8 & PAIR) * ofC + (d >>> 8 & PAIR) * ofD;
        return ((redBlue + HALVES) >>> 8 & PAIR) | ((alphaGreen + HALVES) & ~PAIR);
    }

    @Override
    public void compare(Lookup lookup, float[] depth, float[] out, int n) {
        int[] corners = lookup.corners;
        for (int i = 0; i < n; i++) {
            int right = lookup.right[i];
            int below = lookup.below[i];
            int left = Lookup.ONE - right;
            int top = (Bits.toFloat(corners[Lookup.TOP_LEFT + i]) >= depth[i] ? left : 0)
                    + (Bits.toFloat(corners[Lookup.TOP_RIGHT + i]) >= depth[i] ? right : 0);
            int bottom = (Bits.toFloat(corners[Lookup.BOTTOM_LEFT + i]) >= depth[i] ? left : 0)
                    + (Bits.toFloat(corners[Lookup.BOTTOM_RIGHT + i]) >= depth[i] ? right : 0);
            out[i] = (top * (Lookup.ONE - below) + bottom * below) * (1f / (Lookup.ONE * Lookup.ONE));
        }
    }

    @Override
    public void lerp(int[] from, int[] to, int[] weight, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Argb.lerp(from[i], to[i], weight[i] & 255);
        }
    }
}
