package org.rastrum.svg.internal.draw;

import com.github.weisj.jsvg.renderer.animation.AnimationState;
import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.rastrum.svg.internal.jsvg.FontCache;
import org.rastrum.svg.internal.jsvg.SvgLog;

/**
 * Draws one document, at a cost that does not grow with the zoom. JSVG makes off-screen images at the device's
 * resolution: of a pattern's whole tile, and of as much around the window as a blur takes in. Where those would be far
 * larger than the window, it is shown a coarser device.
 */
public final class Painter {
    /** An off-screen image may have this many times the pixels that are seen, and in any case the second number. */
    private static final double WINDOWS = 2;

    private static final double LEAST_PIXELS = 1 << 20;

    private final Document document;
    private final FontCache fonts = new FontCache();

    /** What {@link ScaleProbe} found, for the rectangle that the document was then fitted to. */
    private double unitScale;

    private Rectangle probed = new Rectangle();

    public Painter(Document document) {
        this.document = document;
    }

    /** Threads take turns, because JSVG's nodes keep their last shapes and kernels. It changes {@code g}. */
    public synchronized void paint(Graphics2D g, int width, int height, AnimationState time) {
        Runnable painting = () -> paintAlone(g, new Rectangle(width, height), time);
        SvgLog unheard = new SvgLog();
        try {
            if (document.hasText()) {
                fonts.serve(painting);
            } else {
                painting.run();
            }
        } finally {
            unheard.close();
        }
    }

    private void paintAlone(Graphics2D g, Rectangle frame, AnimationState time) {
        double coarseness = document.reach() == 0 ? 1 : clipAndChooseCoarseness(g, frame, time);
        Output output = Output.createForGraphics(g);
        try {
            document.fit(
                    coarseness > 1 ? new CoarseOutput(output, coarseness) : output, frame.width, frame.height, time);
        } finally {
            output.dispose();
        }
    }

    /** Returns how many of the device's pixels one of an off-screen image must span. */
    private double clipAndChooseCoarseness(Graphics2D g, Rectangle frame, AnimationState time) {
        AffineTransform transform = g.getTransform();
        Rectangle2D whole = transform.createTransformedShape(frame).getBounds2D();
        if (!(whole.getWidth() * whole.getHeight() > LEAST_PIXELS)) {
            return 1;
        }
        // JSVG cuts its images to the clip, and knows nothing of the device's size.
        g.setTransform(new AffineTransform());
        Rectangle window = DeviceBounds.of(g);
        g.clip(window);
        g.setTransform(transform);
        double budget = Math.max(WINDOWS * window.width * window.height, LEAST_PIXELS);
        if (whole.getWidth() * whole.getHeight() <= budget) {
            return 1;
        }
        if (!frame.equals(probed)) {
            unitScale = ScaleProbe.largestScale(g, output -> document.fit(output, frame.width, frame.height, time));
            probed = frame;
        }
        double margins = unitScale == 0 ? 0 : 2 * document.reach() * unitScale * ScaleProbe.scaleOf(transform);
        double width = Math.min(window.width + margins, whole.getWidth());
        double height = Math.min(window.height + margins, whole.getHeight());
        return Math.sqrt(width * height / budget);
    }
}
