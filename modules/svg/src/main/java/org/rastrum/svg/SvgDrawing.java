package org.rastrum.svg;

import com.github.weisj.jsvg.renderer.animation.AnimationState;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalDouble;
import org.rastrum.Antialias;
import org.rastrum.RenderPass;
import org.rastrum.awt.RastrumGraphics;
import org.rastrum.awt.RastrumHints;
import org.rastrum.svg.internal.draw.Document;
import org.rastrum.svg.internal.draw.Painter;

/**
 * A drawing that {@link SvgReader} has read. Any thread may draw it. Different drawings are drawn side by side, and
 * threads that share one take turns to record it.
 *
 * <p>JSVG meets some faults, such as a negative stroke width, only as it draws. Then {@code draw} throws an
 * {@link UncheckedIOException} whose cause is a {@link BadSvgException}, and the picture may be partly drawn.
 */
public final class SvgDrawing {
    /** Longer animations count as endless: JSVG gives those a length near the largest number. */
    private static final long LONGEST_ANIMATION_MILLIS = 24L * 60 * 60 * 1000;

    private final Document document;
    private final Painter painter;
    private final List<String> warnings;

    SvgDrawing(Document document, List<String> warnings) {
        this.document = document;
        this.warnings = warnings;
        painter = new Painter(document);
    }

    /** Returns the width in pixels that the file asks for, which need not be positive. */
    public double width() {
        return document.size().width;
    }

    /** Returns the height in pixels that the file asks for, which need not be positive. */
    public double height() {
        return document.size().height;
    }

    /** Returns the length of the animation in seconds, or 0 if there is none or it has no end. */
    public double duration() {
        long end = document.tree().isAnimated() ? document.tree().animation().endTime() : 0;
        return end > 0 && end <= LONGEST_ANIMATION_MILLIS ? end / 1000.0 : 0;
    }

    /** Returns what was wrong with the file, but not fatally. */
    public List<String> warnings() {
        return warnings;
    }

    /** Draws it over what a pass's target holds: fitted to that, anti-aliased by area, and without animations. */
    public void draw(RenderPass pass) {
        Graphics2D g = RastrumGraphics.create(pass);
        try {
            draw(g, pass.target().width(), pass.target().height(), Antialias.AREA, OptionalDouble.empty());
        } finally {
            g.dispose();
        }
    }

    /**
     * Draws it, fitted to a rectangle at the origin of {@code g}, whose transform may move and zoom it.
     *
     * @param seconds the time in the animation; without one, animations are ignored
     */
    public void draw(Graphics2D g, int width, int height, Antialias filter, OptionalDouble seconds) {
        AnimationState time = seconds.isPresent()
                ? new AnimationState(0, Math.round(1000 * seconds.getAsDouble()))
                : AnimationState.NO_ANIMATION;
        Graphics2D own = (Graphics2D) g.create();
        try {
            prepare(own, filter);
            painter.paint(own, width, height, time);
        } catch (IllegalStateException misuse) { // such as a closed pass
            throw misuse;
        } catch (RuntimeException e) {
            throw new UncheckedIOException(new BadSvgException(e));
        } finally {
            own.dispose();
        }
    }

    private static void prepare(Graphics2D g, Antialias filter) {
        boolean smooth = filter != Antialias.NONE;
        // JSVG takes this for the initial value of currentColor.
        g.setColor(Color.BLACK);
        g.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RastrumHints.KEY_FILTER, filter);
        g.setRenderingHint(RastrumHints.KEY_EXACT_GEOMETRY, true);
    }
}
