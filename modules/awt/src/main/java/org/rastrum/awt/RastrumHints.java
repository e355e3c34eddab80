package org.rastrum.awt;

import java.awt.RenderingHints;
import org.rastrum.Antialias;
import org.rastrum.awt.internal.state.Hints;

/** Rendering hints that only Rastrum reads. Java2D accepts and ignores them, so one program serves both. */
public final class RastrumHints {
    /**
     * The filter of shapes and text wherever anti-aliasing is on. The value is an {@link Antialias}; without the hint
     * it is {@link Antialias#AREA}, which matches Java2D.
     */
    public static final RenderingHints.Key KEY_FILTER = Hints.FILTER;

    /**
     * Whether to leave out two of Java2D's shortcuts. With {@link Boolean#TRUE}, a clip that is set while anti-aliasing
     * is on has smooth edges, and a {@code Line2D} under a shear or an uneven scale is stroked as any path is.
     */
    public static final RenderingHints.Key KEY_EXACT_GEOMETRY = Hints.EXACT_GEOMETRY;

    private RastrumHints() {}
}
