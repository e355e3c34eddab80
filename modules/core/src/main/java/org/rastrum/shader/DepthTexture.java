package org.rastrum.shader;

import org.rastrum.internal.Limits;
import org.rastrum.internal.triangle.texture.DepthImage;
import org.rastrum.internal.triangle.texture.TextureUnit;

/**
 * One float per texel for shaders to sample, such as a shadow map. Coordinates are clamped to the edges, and v runs
 * from the top, so clip-space y maps to {@code 0.5 - 0.5 * y / w} and z to {@code 0.5 + 0.5 * z / w}.
 */
public final class DepthTexture {
    private final DepthImage image;

    /** Makes a texture of zeros, to be filled by {@link #update} or from a framebuffer. */
    public DepthTexture(int width, int height) {
        Limits.checkSize("depth texture", width, height);
        image = new DepthImage(width, height);
    }

    /** Returns the width in texels. */
    public int width() {
        return image.layout.width();
    }

    /** Returns the height in texels. */
    public int height() {
        return image.layout.height();
    }

    /** Replaces a rectangle of texels. No open pass may hold a draw that uses this texture. */
    public void update(int x, int y, int width, int height, float[] values, int offset, int stride) {
        Limits.checkRange("x", x, 0, width() - 1);
        Limits.checkRange("y", y, 0, height() - 1);
        Limits.checkRange("the width", width, 1, width() - x);
        Limits.checkRange("the height", height, 1, height() - y);
        Limits.checkRows(values.length, offset, stride, width, height);
        for (int row = 0; row < height; row++) {
            image.update(x, y + row, values, offset + row * stride, width);
        }
    }

    /** Reads the nearest texel. */
    public float[] sample(Lanes lanes, float[] u, float[] v, float[] out) {
        return TextureUnit.of(lanes).sample(image, u, v, out);
    }

    /**
     * Gives the share, 0 to 1, of the four nearest texels that are at least {@code depth}, weighted bilinearly. With a
     * shadow map that is how much light reaches the fragment.
     */
    public float[] compare(Lanes lanes, float[] u, float[] v, float[] depth, float[] out) {
        return TextureUnit.of(lanes).compare(image, u, v, depth, out);
    }
}
