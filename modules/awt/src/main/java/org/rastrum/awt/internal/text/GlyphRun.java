package org.rastrum.awt.internal.text;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.AwtLimits;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.paint.Mask;

/** Cached glyphs, each placed at the whole pixel nearest its origin, as Java2D places them. */
public final class GlyphRun {
    /** A glyph farther from the origin than this is left out, before its position can overflow an int. */
    private static final double FARTHEST = 1 << 24;

    private final Mask[] masks;
    private final int[] corners;
    private int count;

    private GlyphRun(int capacity) {
        masks = new Mask[capacity];
        corners = new int[2 * capacity];
    }

    /** Returns the run, or null if the glyphs are too large to cache or have transforms of their own. */
    public static @Nullable GlyphRun place(GlyphVector vector, double x, double y, Space space, Antialias filter) {
        // As in Java2D, only smooth text with fractional advances keeps its exact shapes.
        boolean exact =
                filter != Antialias.NONE && vector.getFontRenderContext().usesFractionalMetrics();
        Strike strike =
                new Strike(vector.getFont(), space.withoutTranslation(), filter, !exact && space.isRectilinear());
        boolean small = strike.em() < AwtLimits.MAX_CACHED_EM + 0.5;
        if (!small || (vector.getLayoutFlags() & GlyphVector.FLAG_HAS_TRANSFORMS) != 0) {
            return null;
        }
        int total = vector.getNumGlyphs();
        Glyph[] glyphs = GlyphCache.SHARED.get(strike, vector.getGlyphCodes(0, total, null));
        float[] positions = vector.getGlyphPositions(0, total, null);
        GlyphRun run = new GlyphRun(total);
        for (int i = 0; i < total; i++) {
            double originX = x + positions[2 * i];
            double originY = y + positions[2 * i + 1];
            run.add(glyphs[i], space.deviceX(originX, originY), space.deviceY(originX, originY));
        }
        return run;
    }

    /** Tells whether text needs a {@code TextLayout}: for shaping, two directions, kerning or decorations. */
    public static boolean needsLayout(Font font, char[] text) {
        return font.hasLayoutAttributes() || Font.textRequiresLayout(text, 0, text.length);
    }

    /** Returns a rectangle of {@code space} that holds all the ink. */
    public Rectangle2D bounds(Space space) {
        Rectangle ink = new Rectangle(-1, -1);
        for (int i = 0; i < count; i++) {
            ink.add(new Rectangle(corners[2 * i], corners[2 * i + 1], masks[i].width(), masks[i].height()));
        }
        AffineTransform toUser = space.inverse();
        return toUser == null ? ink : new Space(toUser).deviceBounds(ink);
    }

    /** Paints through the glyphs with the canvas's paint, composite and clip. */
    public void paint(Canvas canvas) {
        for (int i = 0; i < count; i++) {
            canvas.fillMask(masks[i], corners[2 * i], corners[2 * i + 1]);
        }
    }

    private void add(Glyph glyph, double x, double y) {
        Mask mask = glyph.mask();
        if (mask != null && Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST) {
            masks[count] = mask;
            corners[2 * count] = (int) Math.floor(x + 0.5) + glyph.left();
            corners[2 * count + 1] = (int) Math.floor(y + 0.5) + glyph.top();
            count++;
        }
    }
}
