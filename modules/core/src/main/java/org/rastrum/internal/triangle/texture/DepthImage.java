package org.rastrum.internal.triangle.texture;

/** One level of float texels. It is always sampled clamped, so its border has no weight. */
public final class DepthImage {
    public final MipLayout layout;
    public final float[] texels;

    public DepthImage(int width, int height) {
        layout = MipLayout.of(width, height, false);
        texels = new float[layout.length()];
    }
}
