package org.rastrum.internal.shape.coverage;

import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.tile.Tile;

/** {@link SpanKernels} one pixel at a time. */
public class ScalarSpanKernels implements SpanKernels {
    public static final ScalarSpanKernels INSTANCE = new ScalarSpanKernels();

    static final int COLUMN = Tile.SIZE - 1;
    static final int ONE = 1 << CORNER_BITS;

    /** Adding 1.5 * 2^23 leaves a small float, rounded, in the low bits. JDK 17 has no vector float-to-int. */
    static final float ROUNDER = 0x1.8p23f;

    /** Keeps the divisors of {@link #boxDisc} above zero. */
    static final float TINY = 0x1p-12f;

    ScalarSpanKernels() {}

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void accumulate(int[] cells, long[] touched, Coverage out) {
        int count = 0;
        int runCount = 0;
        for (int y = out.top; y < out.bottom; y++) {
            long rest = touched[y];
            touched[y] = 0;
            for (int x = Long.numberOfTrailingZeros(rest), sum = 0; rest != 0; ) {
                sum += cells[y * CELL_STRIDE + x];
                cells[y * CELL_STRIDE + x] = 0;
                int first = Math.max(x, out.left);
                rest &= rest - 1;
                x = Long.numberOfTrailingZeros(rest);
                int value = Coverage.valueOfSum(sum);
                int length = value == 0 ? 0 : Math.min(x, out.right) - first;
                int at = (y << Tile.SHIFT) + first;
                if (length == 1) {
                    out.chunks[count++] = at;
                    out.values[at] = value;
                } else if (length > 1) {
                    out.runs[runCount++] = FlatRuns.of(at, length, value);
                }
            }
        }
        out.count = count;
        out.runCount = runCount;
    }

    @Override
    public void boxStrip(
            int[] chunks, int count, int[] values, int stepX, int stepY, int first, int second, int corner) {
        int curvature = curvature(corner);
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            int plane = (at & COLUMN) * stepX + (at >> Tile.SHIFT) * stepY;
            int depth = clamp(Math.min(first + plane, second - plane) >> (PLANE_BITS - CORNER_BITS), ONE + corner);
            // The area is a triangle while the side cuts off a corner, then linear, then all but a triangle.
            int near = Math.min(depth, corner);
            int far = Math.max(depth - ONE, 0);
            int area = depth - near + (((near - far) * (near + far) * curvature) >> 21);
            values[at] = (area * 255 + ONE / 2) >> CORNER_BITS;
        }
    }

    /** Returns 1 / (2 corner) with 21 - CORNER_BITS fraction bits, so that corner^2 times it stays below 2^31. */
    static int curvature(int corner) {
        return (1 << 20) / Math.max(1, corner);
    }

    @Override
    public void radialStrip(
            int[] chunks,
            int count,
            int[] values,
            float stepX,
            float stepY,
            float offset,
            float half,
            float[] profile) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            float plane = (at & COLUMN) * stepX + (at >> Tile.SHIFT) * stepY;
            values[at] = radialSide(half - Math.abs(plane + offset), profile);
        }
    }

    /** The coverage of a half-plane. Absolute values clamp faster than min and max, which have to mind NaN. */
    private static int radialSide(float distance, float[] profile) {
        float t = (Math.abs(distance + 1) - Math.abs(distance - 1)) * 0.5f;
        float square = t * t;
        float side = (((square * profile[3] + profile[2]) * square + profile[1]) * square + profile[0]) * t;
        return Float.floatToRawIntBits(side * 255 + 127.5f + ROUNDER) & 255;
    }

    @Override
    public void cut(int[] chunks, int count, int[] values, int stepX, int stepY, int first, int second) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            int plane = (at & COLUMN) * stepX + (at >> Tile.SHIFT) * stepY;
            values[at] &= ~(((first + plane) | (second - plane)) >> 31);
        }
    }

    @Override
    public void boxDisc(int[] chunks, int count, int[] values, float cx, float cy, float radius) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            float x = Math.abs((at & COLUMN) - cx) + TINY;
            float y = Math.abs((at >> Tile.SHIFT) - cy) + TINY;
            float length = (float) Math.sqrt(x * x + y * y);
            float outside = length - radius;
            if (Math.abs(outside) > 0.75f) {
                values[at] = outside < 0 ? 255 : 0;
                continue;
            }
            // As boxSide, from the nearer corner. x + y + |x - y| is twice the major component, and v + |v| is
            // twice the positive part of v.
            float difference = Math.abs(x - y);
            float perMajor = 1 / (x + y + difference);
            float corner = (x + y - difference) * perMajor + TINY;
            float half = (corner + 1) * 0.25f - Math.abs(outside) * length * perMajor;
            float depth = half + Math.abs(half);
            float past = (depth - corner) * 0.5f;
            float linear = past + Math.abs(past);
            float near = depth - linear;
            int beyond = Float.floatToRawIntBits((near * near / (corner + corner) + linear) * 255 + ROUNDER);
            values[at] = (beyond ^ (Float.floatToRawIntBits(outside) >> 31)) & 255;
        }
    }

    @Override
    public void radialDisc(
            int[] chunks, int count, int[] values, float cx, float cy, float radius, float scale, float[] profile) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            float x = (at & COLUMN) - cx;
            float y = (at >> Tile.SHIFT) - cy;
            float inside = (radius - (float) Math.sqrt(x * x + y * y)) * scale;
            values[at] = inside > 1 ? 255 : radialSide(inside, profile);
        }
    }

    @Override
    public void subtract(int[] chunks, int count, int[] values, int[] hole) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            values[at] = Math.max(values[at] - hole[at], 0);
        }
    }

    @Override
    public void mask(int[] chunks, int count, int[] values, int[] mask, int wrap) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            values[at] = Argb.multiply(values[at], mask[at & wrap]);
        }
    }

    @Override
    public void blendColor(int[] chunks, int count, int[] values, int color, int[] pixels) {
        int replaces = color >>> 24 == 255 ? 255 : -1;
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            int value = values[at];
            if (value == replaces) {
                pixels[at] = color;
            } else if (value != 0) {
                pixels[at] = Argb.over(color, value, pixels[at]);
            }
        }
    }

    @Override
    public void blendColors(int[] chunks, int count, int[] values, int[] colors, int[] pixels) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            pixels[at] = Argb.over(colors[at], values[at], pixels[at]);
        }
    }

    private static int clamp(int value, int max) {
        return Math.min(Math.max(value, 0), max);
    }
}
