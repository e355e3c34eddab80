package org.rastrum.internal.triangle.data;

/** Maps clip space to subpixels: {@code screen = centre + scale * clip / w}. The y scale is negative. */
public record Viewport(int x, int y, int width, int height) {
    public int centreX() {
        return x * Subpixel.ONE + scaleX();
    }

    public int centreY() {
        return y * Subpixel.ONE - scaleY();
    }

    public int scaleX() {
        return width * Subpixel.HALF;
    }

    public int scaleY() {
        return -height * Subpixel.HALF;
    }
}
