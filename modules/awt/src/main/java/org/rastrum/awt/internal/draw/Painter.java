package org.rastrum.awt.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.geometry.PathCopier;
import org.rastrum.awt.internal.image.Target;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.awt.internal.text.GlyphRun;

/**
 * The drawing operations, which a {@code Graphics2D} shares with its children. They are synchronized because Java2D
 * lets each child be used on a thread of its own, and here all of them record into one pass.
 */
public final class Painter {
    private final Device device;
    private final FillPainter fills;
    private final StrokePainter strokes;
    private final ImagePainter images;
    private boolean rootDisposed;

    public Painter(Target target) {
        PathCopier copier = new PathCopier();
        device = new Device(target);
        fills = new FillPainter(device, copier);
        strokes = new StrokePainter(device, copier);
        images = new ImagePainter(device);
    }

    /** Returns the image that is drawn on. */
    public BufferedImage image() {
        return device.image();
    }

    public synchronized void fill(GraphicsState state, Shape shape) {
        if (!state.isBlind()) {
            fills.fill(state, shape, state.shapeFilter());
        }
    }

    /** Fills a polygon given as ints, which Java2D normalizes even where it would not a {@code Shape}. */
    public synchronized void fillPolygon(GraphicsState state, Shape polygon) {
        if (!state.isBlind() && state.shapeFilter() == Antialias.NONE && state.space.isTranslation()) {
            fills.fillSnapped(state.onPixelGrid(), polygon);
        } else {
            fill(state, polygon);
        }
    }

    public synchronized void draw(GraphicsState state, Shape shape) {
        if (state.isBlind()) {
            return;
        }
        if (state.stroke instanceof BasicStroke basic) {
            strokes.draw(state, shape, basic);
        } else {
            fill(state, state.stroke.createStrokedShape(shape));
        }
    }

    /** Draws a part of an image, whose pixels {@code placement} maps to user space. */
    public synchronized void drawImage(
            GraphicsState state,
            BufferedImage image,
            Rectangle part,
            AffineTransform placement,
            @Nullable Color background) {
        if (!state.isBlind()) {
            images.draw(state, image, part, state.space.then(placement), background);
        }
    }

    public synchronized void copyArea(GraphicsState state, Rectangle box, int dx, int dy) {
        if (!state.isBlind() && !box.isEmpty()) {
            images.copyArea(state, box, dx, dy);
        }
    }

    public synchronized void drawGlyphs(GraphicsState state, GlyphVector glyphs, float x, float y) {
        if (state.isBlind()) {
            return;
        }
        Antialias filter = state.textFilter(glyphs.getFontRenderContext());
        GlyphRun run = GlyphRun.place(glyphs, x, y, state.space, filter);
        if (run == null) {
            fills.fill(state, glyphs.getOutline(x, y), filter);
            return;
        }
        Canvas canvas = device.begin(state, state.space, filter, run.bounds(state.space), 0);
        if (canvas != null) {
            run.paint(canvas);
        }
    }

    /** Brings an image up to date before something else reads it, if it is the one that is drawn on. */
    public synchronized void willRead(BufferedImage image) {
        device.willRead(image);
    }

    public synchronized void flush() {
        device.flush();
    }

    /** Ends the pass when the first {@code Graphics2D} is disposed, and again for each child that outlives it. */
    public synchronized void dispose(boolean root) {
        rootDisposed |= root;
        if (rootDisposed) {
            device.finish();
        }
    }
}
