package org.rastrum.shader;

/** A fragment shader for one pixel at a time. {@link FragmentShader#perPixel} turns it into a batch shader. */
@FunctionalInterface
public interface PixelShader {
    /** Returns the pixel's ARGB colour; see {@link Pixel#rgb}. */
    int shade(Pixel pixel);
}
