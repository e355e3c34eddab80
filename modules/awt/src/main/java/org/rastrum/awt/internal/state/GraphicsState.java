package org.rastrum.awt.internal.state;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Composite;
import java.awt.Font;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.awt.internal.geometry.Snap;
import org.rastrum.awt.internal.geometry.Space;

/** The settings of one {@code Graphics2D}. Every value is immutable, so a child starts from a shallow copy. */
public final class GraphicsState {
    private static final Stroke DEFAULT_STROKE = new BasicStroke();
    private static final Font DEFAULT_FONT = new Font(Font.DIALOG, Font.PLAIN, 12);

    public Space space = Space.DEVICE;
    public Clip clip;
    public Hints hints = Hints.DEFAULT;
    public Paint paint = Color.WHITE;

    /** The last paint that was a colour. */
    public Color color = Color.WHITE;

    public @Nullable Color background = Color.BLACK;
    public Composite composite = AlphaComposite.SrcOver;
    public Stroke stroke = DEFAULT_STROKE;
    public Font font = DEFAULT_FONT;
    public boolean disposed;

    public GraphicsState(int width, int height) {
        clip = Clip.none(new Rectangle(width, height));
    }

    public GraphicsState(GraphicsState other) {
        space = other.space;
        clip = other.clip;
        hints = other.hints;
        paint = other.paint;
        color = other.color;
        background = other.background;
        composite = other.composite;
        stroke = other.stroke;
        font = other.font;
        disposed = other.disposed;
    }

    public void setPaint(@Nullable Paint newPaint) {
        if (newPaint != null) {
            paint = newPaint;
            color = newPaint instanceof Color newColor ? newColor : color;
        }
    }

    /** Narrows the clip to a shape in user space. Null removes the clip, as it does in Java2D. */
    public void clip(@Nullable Shape shape) {
        if (shape == null) {
            clip = clip.reset();
        } else {
            boolean smooth = hints.isExact() && hints.shapeFilter() != Antialias.NONE;
            clip = clip.intersect(space.toDevice(shape), smooth ? Snap.NONE : aliasedFillSnap(), smooth);
        }
    }

    /** Returns the state for drawing only some of the clip's pixels. */
    public GraphicsState inBand(Rectangle piece) {
        GraphicsState band = new GraphicsState(this);
        band.clip = clip.band(piece);
        return band;
    }

    /** Tells whether nothing that is drawn can show. */
    public boolean isBlind() {
        return disposed || clip.pixels().isEmpty() || !space.isRegular();
    }

    public Antialias shapeFilter() {
        return composite instanceof XorMode ? Antialias.NONE : hints.shapeFilter();
    }

    public Antialias textFilter(FontRenderContext context) {
        return composite instanceof XorMode ? Antialias.NONE : hints.textFilter(context);
    }

    /** Returns how Java2D moves the corners of an aliased fill, so that the fill meets its own outline. */
    public Snap aliasedFillSnap() {
        return hints.isPure() || !(stroke instanceof BasicStroke) ? Snap.NONE : Snap.QUARTER;
    }

    /**
     * Tells whether pixels are simply overwritten with one colour. Java2D has separate aliased rasterizers for that
     * case, which round differently, and programs have come to depend on where their pixels fall.
     */
    public boolean isSolid() {
        if (!(paint instanceof Color solid)) {
            return false;
        }
        if (composite instanceof AlphaComposite blend && clip.outlines().isEmpty()) {
            int rule = blend.getRule();
            return rule == AlphaComposite.SRC
                    || rule == AlphaComposite.CLEAR
                    || (rule == AlphaComposite.SRC_OVER && solid.getAlpha() == 255 && blend.getAlpha() == 1);
        }
        return composite instanceof XorMode;
    }

    /** Tells whether the stroke is unbroken and at most a pixel wide. */
    public boolean hasHairline() {
        return stroke instanceof BasicStroke basic
                && basic.getLineWidth() * space.maxScale() <= 1 + 1e-9
                && basic.getDashArray() == null;
    }

    /** Returns the state for solid aliased shapes given as ints, for which Java2D rounds a translation. */
    public GraphicsState onPixelGrid() {
        double x = space.deviceX(0, 0);
        double y = space.deviceY(0, 0);
        boolean whole = x == Math.rint(x) && y == Math.rint(y);
        if (whole || !space.isTranslation() || shapeFilter() != Antialias.NONE || !isSolid()) {
            return this;
        }
        GraphicsState rounded = new GraphicsState(this);
        rounded.space = new Space(AffineTransform.getTranslateInstance(Math.floor(x + 0.5), Math.floor(y + 0.5)));
        return rounded;
    }

    public FontRenderContext fontRenderContext() {
        return hints.fontRenderContext(space.isTranslation() ? null : space.withoutTranslation());
    }
}
