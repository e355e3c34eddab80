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
     * Whether the clips that are set from now on have anti-aliased edges. The value is a {@link Boolean}; without the
     * hint edges are hard, as in Java2D.
     */
    public static final RenderingHints.Key KEY_SMOOTH_CLIP = Hints.SMOOTH_CLIP;

    private RastrumHints() {}
}
