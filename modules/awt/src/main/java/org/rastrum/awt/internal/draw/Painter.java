package org.rastrum.awt.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.awt.internal.AwtLimits;
import org.rastrum.awt.internal.geometry.PathCopier;
import org.rastrum.awt.internal.image.Source;
import org.rastrum.awt.internal.image.Target;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.internal.ground.kernel.Firebreak;

/**
 * The drawing operations, which a {@code Graphics2D} shares with its children. They are synchronized because Java2D
 * lets each child be used on a thread of its own, and here all of them record into one pass.
 */
public final class Painter {
    private final Device device;
    private final FillPainter fills;
    private final StrokePainter strokes;
    private final ImagePainter images;
    private final TextPainter text;
    private final Firebreak firebreak = new Firebreak();
    private boolean rootDisposed;

    public Painter(Target target) {
        PathCopier copier = new PathCopier();
        device = new Device(target);
        fills = new FillPainter(device, copier);
        strokes = new StrokePainter(device, copier);
        images = new ImagePainter(device);
        text = new TextPainter(device, fills);
    }

    /** Returns the image that is drawn on. */
    public BufferedImage image() {
        return device.image();
    }

    public void fill(GraphicsState state, Shape shape) {
        inBands(state, band -> fills.fill(band, shape, state.shapeFilter()));
    }

    /** Fills a polygon given as ints, which Java2D normalizes even where it would not a {@code Shape}. */
    public void fillPolygon(GraphicsState state, Shape polygon) {
        if (state.shapeFilter() != Antialias.NONE || !state.space.isTranslation()) {
            fill(state, polygon);
        } else {
            inBands(state, band -> fills.fillSnapped(band.onPixelGrid(), polygon));
        }
    }

    public void draw(GraphicsState state, Shape shape) {
        if (state.stroke instanceof BasicStroke basic) {
            inBands(state, band -> strokes.draw(band, shape, basic));
        } else if (!state.isBlind()) {
            fill(state, state.stroke.createStrokedShape(shape));
        }
    }

    /** Draws a part of an image, whose pixels {@code placement} maps to user space. */
    public void drawImage(
            GraphicsState state, Source image, Rectangle part, AffineTransform placement, @Nullable Color background) {
        if (!state.isBlind()) {
            run(() -> images.draw(state, image, part, state.space.then(placement), background));
        }
    }

    public void copyArea(GraphicsState state, Rectangle box, int dx, int dy) {
        if (!state.isBlind() && !box.isEmpty()) {
            run(() -> images.copyArea(state, box, dx, dy));
        }
    }

    /** Draws text that needs no layout. */
    public void drawText(GraphicsState state, char[] characters, float x, float y) {
        inBands(state, band -> text.draw(band, characters, x, y));
    }

    public void drawGlyphs(GraphicsState state, GlyphVector glyphs, float x, float y) {
        inBands(state, band -> text.draw(band, glyphs, x, y));
    }

    private synchronized void inBands(GraphicsState state, Consumer<GraphicsState> operation) {
        for (GraphicsState band : bands(state)) {
            run(() -> operation.accept(band));
        }
    }

    /** The JIT compiler would otherwise copy an operation into every method of the program that draws. */
    private synchronized void run(Runnable operation) {
        firebreak.run(operation);
    }

    /**
     * Returns the states to draw a shape with: none if nothing can show, and several with bands of the clip if the
     * colours for all of it might take too much memory.
     */
    private static GraphicsState[] bands(GraphicsState state) {
        if (state.isBlind()) {
            return new GraphicsState[0];
        }
        Rectangle all = state.clip.pixels();
        if ((long) all.width * all.height <= AwtLimits.MAX_PIECE_PIXELS || !Paints.mayNeedPixels(state)) {
            return new GraphicsState[] {state};
        }
        int rows = AwtLimits.MAX_PIECE_PIXELS / all.width;
        GraphicsState[] bands = new GraphicsState[(all.height + rows - 1) / rows];
        for (int i = 0; i < bands.length; i++) {
            bands[i] = state.inBand(all.intersection(new Rectangle(all.x, all.y + i * rows, all.width, rows)));
        }
        return bands;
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
