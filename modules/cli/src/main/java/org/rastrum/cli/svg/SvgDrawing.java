package org.rastrum.cli.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.animation.AnimationState;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.OptionalDouble;
import org.rastrum.Antialias;
import org.rastrum.awt.RastrumHints;

/** A loaded SVG file. One thread at a time may draw it. */
public final class SvgDrawing {
    /** What a browser gives a drawing that has no size of its own, and so what percentages refer to. */
    private static final FloatSize DEFAULT_VIEWPORT = new FloatSize(300, 150);

    /** Longer animations count as endless: JSVG gives those a length near the largest number. */
    private static final long LONGEST_ANIMATION_MILLIS = 24L * 60 * 60 * 1000;

    private final SVGDocument document;
    private final boolean hasViewBox;
    private final FloatSize size;
    private final List<String> warnings;

    SvgDrawing(SVGDocument document, boolean hasViewBox, List<String> warnings) {
        this.document = document;
        this.hasViewBox = hasViewBox;
        this.warnings = warnings;
        size = document.sizeForViewport(hasViewBox ? document.viewBox() : new ViewBox(DEFAULT_VIEWPORT));
    }

    /** Returns the width in pixels that the file asks for, which need not be positive. */
    public double width() {
        return size.width;
    }

    /** Returns the height in pixels that the file asks for, which need not be positive. */
    public double height() {
        return size.height;
    }

    /** Returns the length of the animation in seconds, or 0 if there is none or it has no end. */
    public double duration() {
        long end = document.isAnimated() ? document.animation().endTime() : 0;
        return end > 0 && end <= LONGEST_ANIMATION_MILLIS ? end / 1000.0 : 0;
    }

    /** Returns what was wrong with the file, but not fatally. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Draws the file, fitted to a rectangle at the origin, and changes the settings of {@code g} in doing so.
     *
     * @param seconds the time in the animation; without one, animations are ignored
     */
    public void draw(Graphics2D g, int width, int height, Antialias filter, OptionalDouble seconds) {
        ViewBox viewport = new ViewBox(width, height);
        if (!hasViewBox) {
            if (!(size.width > 0 && size.height > 0)) {
                return;
            }
            double scale = Math.min(width / width(), height / height());
            g.translate((width - scale * width()) / 2, (height - scale * height()) / 2);
            g.scale(scale, scale);
            viewport = new ViewBox(size);
        }
        prepare(g, filter);
        AnimationState time = seconds.isPresent()
                ? new AnimationState(0, Math.round(1000 * seconds.getAsDouble()))
                : AnimationState.NO_ANIMATION;
        Output output = Output.createForGraphics(g);
        try {
            document.renderWithPlatform(NullPlatformSupport.INSTANCE, output, viewport, time);
        } finally {
            output.dispose();
        }
    }

    private void prepare(Graphics2D g, Antialias filter) {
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
