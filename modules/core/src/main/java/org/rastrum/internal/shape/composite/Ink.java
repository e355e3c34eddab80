package org.rastrum.internal.shape.composite;

import org.jspecify.annotations.Nullable;
import org.rastrum.paint.Composite;
import org.rastrum.paint.PixelSource;
import org.rastrum.paint.PorterDuff;

/**
 * How coverage changes pixels. With it goes one colour for each shape, premultiplied and with global alpha applied;
 * under a shader only that colour's alpha counts.
 *
 * @param shader the paint, or null for the shape's own colour
 */
public record Ink(@Nullable PixelSource shader, Composite composite, boolean linearLight) {
    /** Tells whether full coverage gives a pixel just the shape's colour, whatever was there. */
    public boolean replaces(int color) {
        return shader == null && hides(color);
    }

    /** Tells whether full coverage gives a pixel an opaque colour of the shape or its shader, whatever was there. */
    public boolean hides(int color) {
        return color >>> 24 == 255
                && (shader == null || shader.isOpaque())
                && (composite == PorterDuff.SRC_OVER || composite == PorterDuff.SRC);
    }

    /** Tells whether the shape's own colour is laid over the pixels. */
    public boolean isPlain(int color) {
        return shader == null && isOver(color);
    }

    /** Tells whether the ink is simply laid over the pixels, which is what the kernels do. */
    boolean isOver(int color) {
        return !linearLight && (composite == PorterDuff.SRC_OVER || hides(color));
    }
}
