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
        boolean opaque = color >>> 24 == 255;
        return shader == null && opaque && (composite == PorterDuff.SRC_OVER || composite == PorterDuff.SRC);
    }
}
