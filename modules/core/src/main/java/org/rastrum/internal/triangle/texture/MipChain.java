package org.rastrum.internal.triangle.texture;

/** The ARGB texels of a texture and of its mip levels. Borders repeat the far edge; clamping gives them no weight. */
public final class MipChain {
    public final MipLayout layout;
    final int[] texels;

    public MipChain(int width, int height, boolean mipmapped) {
        layout = MipLayout.of(width, height, mipmapped);
        texels = layout.allocate();
    }

    /** Replaces a rectangle of one level. Threads may write separate rectangles at once. */
    public void write(int level, int x, int y, int width, int height, int[] argb, int offset, int stride) {
        for (int row = 0; row < height; row++) {
            System.arraycopy(argb, offset + row * stride, texels, layout.index(level, x, y + row), width);
        }
        wrapBorder(level, x, y, width, height);
    }

    public void read(int level, int x, int y, int width, int height, int[] argb, int offset, int stride) {
        for (int row = 0; row < height; row++) {
            System.arraycopy(texels, layout.index(level, x, y + row), argb, offset + row * stride, width);
        }
    }

    public void remakeMipmaps(boolean srgb) {
        for (int level = 1; level < layout.levels(); level++) {
            Downsampler.halve(texels, layout, level, srgb);
            wrapBorder(level, 0, 0, layout.width(level), layout.height(level));
        }
    }

    /** Copies those texels of a rectangle that lie on an edge to the border beyond the far edge. */
    private void wrapBorder(int level, int x, int y, int width, int height) {
        int bottom = layout.height(level);
        for (int row = y; row < y + height; row++) {
            wrapEnds(level, x, width, row);
            if (row == 0) {
                copyRow(level, x, width, row, bottom);
            }
            if (row == bottom - 1) {
                copyRow(level, x, width, row, -1);
            }
        }
    }

    private void copyRow(int level, int x, int width, int from, int to) {
        System.arraycopy(texels, layout.index(level, x, from), texels, layout.index(level, x, to), width);
        wrapEnds(level, x, width, to);
    }

    private void wrapEnds(int level, int x, int width, int y) {
        int start = layout.index(level, 0, y);
        int end = start + layout.width(level);
        if (x == 0) {
            texels[end] = texels[start];
        }
        if (start + x + width == end) {
            texels[start - 1] = texels[end - 1];
        }
    }
}
