package org.rastrum.awt;

import java.awt.RenderingHints;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;

/** Rendering hints that only Rastrum reads. Java2D accepts and ignores them, so one program serves both. */
public final class RastrumHints {
    /**
     * The filter of shapes and text wherever anti-aliasing is on. The value is an {@link Antialias}; without the hint
     * it is {@link Antialias#AREA}, which matches Java2D.
     */
    public static final RenderingHints.Key KEY_FILTER = new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(@Nullable Object value) {
            return value instanceof Antialias;
        }

        @Override
        public String toString() {
            return "Rastrum anti-aliasing filter key";
        }
    };

    private RastrumHints() {}
}
