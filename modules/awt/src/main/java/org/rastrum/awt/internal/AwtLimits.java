package org.rastrum.awt.internal;

/** The limits of the AWT module. */
public final class AwtLimits {
    /** The longest side of a framebuffer or bitmap. Longer images can be drawn, but not drawn on. */
    public static final int MAX_SIDE = 32_767;

    /** The most pixels in a framebuffer or bitmap. */
    public static final int MAX_PIXELS = 1 << 29;

    /** The pixels copied from images and custom paints that may wait to be drawn, before they are: 32 MiB. */
    public static final int PENDING_PIXEL_BUDGET = 1 << 23;

    /** A part of an image up to this size is copied and waits to be drawn. A larger one is drawn at once, in place. */
    public static final int MAX_COPIED_PIXELS = 1 << 16;

    /** The most pixels that one call copies or works out at a time: 16 MiB. A larger shape or image goes in pieces. */
    public static final int MAX_PIECE_PIXELS = 1 << 22;

    /** The size of the glyph cache, which all text in the JVM shares. */
    public static final int GLYPH_CACHE_BYTES = 8 << 20;

    /** The largest em, in pixels, whose glyphs are cached. Java2D changes over to outlines at the same size. */
    public static final int MAX_CACHED_EM = 100;

    private AwtLimits() {}

    /** Tells whether a framebuffer or bitmap can have this size. */
    public static boolean fits(int width, int height) {
        return width <= MAX_SIDE && height <= MAX_SIDE && (long) width * height <= MAX_PIXELS;
    }

    /** Refuses an image that is too large to draw on, before anything is recorded for it. */
    public static void checkTarget(int width, int height) {
        if (!fits(width, height)) {
            throw new IllegalArgumentException("the image is " + width + "x" + height + ", but the limits are "
                    + MAX_SIDE + " a side and " + MAX_PIXELS + " pixels; draw on sub-images of it");
        }
    }
}
