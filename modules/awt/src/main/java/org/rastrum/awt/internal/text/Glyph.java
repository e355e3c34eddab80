package org.rastrum.awt.internal.text;

import org.jspecify.annotations.Nullable;
import org.rastrum.paint.Mask;

/** A rasterized glyph: its coverage, or null if it has no ink, and where that lies from its origin, in pixels. */
record Glyph(@Nullable Mask mask, int left, int top) {
    static final Glyph BLANK = new Glyph(null, 0, 0);

    /** The objects around a mask, so that a flood of blank or tiny glyphs fills the cache too. */
    private static final int OVERHEAD_BYTES = 128;

    int bytes() {
        return OVERHEAD_BYTES + (mask == null ? 0 : mask.width() * mask.height());
    }
}
