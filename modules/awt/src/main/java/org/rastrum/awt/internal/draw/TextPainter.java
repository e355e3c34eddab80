package org.rastrum.awt.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.awt.internal.text.GlyphRun;

/** Draws text from cached glyphs, or else from its outline. */
final class TextPainter {
    private final Device device;
    private final FillPainter fills;
    private final GlyphRun run = new GlyphRun();

    TextPainter(Device device, FillPainter fills) {
        this.device = device;
        this.fills = fills;
    }

    /** Draws text that needs no layout. */
    void draw(GraphicsState state, char[] text, float x, float y) {
        FontRenderContext context = state.fontRenderContext();
        Antialias filter = state.textFilter(context);
        if (run.place(text, state.font, context, x, y, state.space, filter)) {
            paintRun(state, filter);
        } else {
            draw(state, state.font.createGlyphVector(context, text), x, y);
        }
    }

    void draw(GraphicsState state, GlyphVector glyphs, float x, float y) {
        Antialias filter = state.textFilter(glyphs.getFontRenderContext());
        if (run.place(glyphs, x, y, state.space, filter)) {
            paintRun(state, filter);
        } else {
            fills.fill(state, glyphs.getOutline(x, y), filter);
        }
    }

    private void paintRun(GraphicsState state, Antialias filter) {
        // A plain colour has no use for the bounds, which take a while to find.
        boolean plain = state.paint instanceof Color && !Composites.isCustom(state);
        Shape bounds = plain ? state.clip.pixels() : run.bounds(state.space);
        Canvas canvas = device.begin(state, state.space, filter, bounds, 0);
        if (canvas != null) {
            run.paint(canvas);
        }
    }
}
