package org.rastrum.gl;

import org.rastrum.Framebuffer;

/** What draws go to, and which buffers it has as far as OpenGL is concerned. */
record Target(Framebuffer framebuffer, boolean hasColor, boolean hasDepth, boolean hasStencil) {
    boolean hasAlpha() {
        return hasColor && !framebuffer.has(Framebuffer.Option.OPAQUE);
    }

    /** Returns a rectangle's colours, of which those outside the framebuffer are 0. */
    int[] read(int x, int y, int width, int height) {
        int[] argb = new int[width * height];
        int left = Math.max(x, 0);
        int right = (int) Math.min((long) x + width, framebuffer.width());
        int end = (int) Math.min((long) y + height, framebuffer.height());
        if (left < right && Math.max(y, 0) < end) {
            int first = Math.max(y, 0);
            framebuffer.readPixels(left, first, right - left, end - first, argb, (first - y) * width + left - x, width);
        }
        return argb;
    }
}
