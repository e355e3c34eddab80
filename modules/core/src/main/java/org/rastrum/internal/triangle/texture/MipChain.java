package org.rastrum.internal.triangle.texture;

/** The ARGB texels of a texture and of its mip levels. Borders repeat the far edge; clamping gives them no weight. */
public final class MipChain {
    public final MipLayout layout;
    final int[] texels;

    public MipChain(int width, int height, boolean mipmapped) {
        layout = MipLayout.of(width, height, mipmapped);
        texels = layout.allocate();
    }

    public void update(int[] argb, int offset, int stride, boolean srgb) {
        for (int y = 0; y < layout.height(); y++) {
            System.arraycopy(argb, offset + y * stride, texels, layout.index(0, 0, y), layout.width());
        }
        wrapBorder(0);
        for (int level = 1; level < layout.levels(); level++) {
            Downsampler.halve(texels, layout, level, srgb);
            wrapBorder(level);
        }
    }

    private void wrapBorder(int level) {
        int width = layout.width(level);
        int height = layout.height(level);
        for (int y = 0; y < height; y++) {
            int row = layout.index(level, 0, y);
            texels[row - 1] = texels[row + width - 1];
            texels[row + width] = texels[row];
        }
        System.arraycopy(texels, layout.index(level, -1, height - 1), texels, layout.index(level, -1, -1), width + 2);
        System.arraycopy(texels, layout.index(level, -1, 0), texels, layout.index(level, -1, height), width + 2);
    }
}
