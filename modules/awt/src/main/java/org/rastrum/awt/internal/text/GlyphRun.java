package org.rastrum.awt.internal.text;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.AwtLimits;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.paint.Mask;

/**
 * Cached glyphs, each placed at the whole pixel nearest its origin, as Java2D places them. One object serves run after
 * run, and remembers the last strike, since programs draw many strings in each.
 */
public final class GlyphRun {
    /** A glyph farther from the origin than this is left out, before its position can overflow an int. */
    private static final double FARTHEST = 1 << 24;

    private Mask[] masks = new Mask[16];
    private int[] corners = new int[2 * masks.length];
    private int count;

    private @Nullable Strike strike;
    private @Nullable StrikeGlyphs glyphs;

    /** Tells whether text needs a {@code TextLayout}: for shaping, two directions, kerning or decorations. */
    public static boolean needsLayout(Font font, char[] text) {
        return font.hasLayoutAttributes() || Font.textRequiresLayout(text, 0, text.length);
    }

    /** Becomes some glyphs, unless they are too large to cache or have transforms of their own. Tells if it did. */
    public boolean place(GlyphVector vector, double x, double y, Space space, Antialias filter) {
        Strike chosen = select(vector.getFont(), vector.getFontRenderContext(), space, filter);
        StrikeGlyphs known = glyphs;
        if (known == null || (vector.getLayoutFlags() & GlyphVector.FLAG_HAS_TRANSFORMS) != 0) {
            return false;
        }
        int total = vector.getNumGlyphs();
        int[] codes = vector.getGlyphCodes(0, total, null);
        float[] positions = vector.getGlyphPositions(0, total, null);
        for (int i = 0; i < total; i++) {
            add(known.glyph(chosen, codes[i]), x + positions[2 * i], y + positions[2 * i + 1], space);
        }
        return true;
    }

    /** The same for text that needs no layout, which is quicker than making its {@code GlyphVector}. */
    public boolean place(
            char[] text, Font font, FontRenderContext context, double x, double y, Space space, Antialias filter) {
        if (font.isTransformed()) {
            return place(font.createGlyphVector(context, text), x, y, space, filter);
        }
        Strike chosen = select(font, context, space, filter);
        StrikeGlyphs known = glyphs;
        if (known == null) {
            return false;
        }
        float penX = 0;
        float penY = 0;
        for (char character : text) {
            StrikeGlyphs.Letter letter = known.letter(chosen, character);
            add(letter.glyph(), x + penX, y + penY, space);
            penX += letter.advanceX();
            penY += letter.advanceY();
        }
        return true;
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

    /** Empties the run and finds its strike. That has no {@link #glyphs} if it is too large. */
    @SuppressWarnings("ReferenceEquality")
    private Strike select(Font font, FontRenderContext context, Space space, Antialias filter) {
        count = 0;
        Strike wanted = new Strike(font, context, space.withoutTranslation(), filter);
        if (strike == null || strike.font() != font || !strike.equals(wanted) || (glyphs != null && glyphs.dropped)) {
            strike = wanted;
            glyphs = wanted.em() < AwtLimits.MAX_CACHED_EM + 0.5 ? GlyphCache.SHARED.of(wanted) : null;
        }
        return strike;
    }

    private void add(Glyph glyph, double userX, double userY, Space space) {
        Mask mask = glyph.mask();
        double x = space.deviceX(userX, userY);
        double y = space.deviceY(userX, userY);
        if (mask != null && Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST) {
            if (count == masks.length) {
                masks = Arrays.copyOf(masks, 2 * count);
                corners = Arrays.copyOf(corners, 4 * count);
            }
            masks[count] = mask;
            corners[2 * count] = (int) Math.floor(x + 0.5) + glyph.left();
            corners[2 * count + 1] = (int) Math.floor(y + 0.5) + glyph.top();
            count++;
        }
    }
}
