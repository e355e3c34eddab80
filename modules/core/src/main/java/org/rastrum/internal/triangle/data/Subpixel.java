package org.rastrum.internal.triangle.data;

/** Screen positions in 24.8 fixed point, and where in a pixel its samples lie. */
public final class Subpixel {
    public static final int BITS = 8;
    public static final int ONE = 1 << BITS;
    public static final int HALF = ONE / 2;

    /**
     * How far from the viewport's centre a position may lie: 16,384 pixels. Nothing nearer needs clipping. An edge is
     * then at most 2^23 long on each axis, which is what the rasterizer's 32-bit steps have room for.
     */
    public static final int GUARD_BAND = 1 << 22;

    // The standard rotated grid of Direct3D and Vulkan: no two samples share a row or a column.
    private static final int[] SAMPLE_X = {96, 224, 32, 160};
    private static final int[] SAMPLE_Y = {32, 96, 160, 224};

    private Subpixel() {}

    public static int sampleX(int samples, int sample) {
        return samples == 1 ? HALF : SAMPLE_X[sample];
    }

    public static int sampleY(int samples, int sample) {
        return samples == 1 ? HALF : SAMPLE_Y[sample];
    }

    /** Returns the least distance, on either axis, from a pixel's edge to one of its samples. */
    public static int sampleMargin(int samples) {
        return samples == 1 ? HALF : SAMPLE_Y[0];
    }

    /** Returns the first pixel with a sample at or after {@code position}. */
    public static int firstPixel(int position, int margin) {
        return (position + margin - 1) >> BITS;
    }

    /** Returns the last pixel with a sample at or before {@code position}. */
    public static int lastPixel(int position, int margin) {
        return (position - margin) >> BITS;
    }
}
