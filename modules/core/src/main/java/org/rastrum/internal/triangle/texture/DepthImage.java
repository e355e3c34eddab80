package org.rastrum.internal.triangle.texture;

import org.rastrum.internal.ground.kernel.Bits;

/** One level of float texels. It is always sampled clamped, so its border has no weight. */
public final class DepthImage {
    public final MipLayout layout;

    /** The bits of each float, so that they are fetched as colours are. */
    final int[] texels;

    public DepthImage(int width, int height) {
        layout = MipLayout.of(width, height, false);
        texels = layout.allocate();
    }

    /** Replaces {@code count} texels of one row. */
    public void update(int x, int y, float[] values, int offset, int count) {
        int at = layout.index(0, x, y);
        for (int i = 0; i < count; i++) {
            texels[at + i] = Bits.of(values[offset + i]);
        }
    }
}
