package org.rastrum.svg.internal.draw;

import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Draws nothing, and notes the scale of each element that asks for a filter, or for a mask's or pattern's paint. */
final class ScaleProbe extends ForwardingOutput {
    private final DoubleAccumulator largest;

    private ScaleProbe(Output output, DoubleAccumulator largest) {
        super(output);
        this.largest = largest;
    }

    /** Returns the largest unit of those elements, in the units of {@code g}, or 0 if there are none. */
    static double largestScale(Graphics2D g, Consumer<Output> drawing) {
        ScaleProbe probe = new ScaleProbe(Output.createForGraphics(g), new DoubleAccumulator(Math::max, 0));
        try {
            probe.setTransform(new AffineTransform());
            drawing.accept(probe);
            return probe.largest.get();
        } finally {
            probe.dispose();
        }
    }

    static double scaleOf(AffineTransform transform) {
        return Math.max(
                StrictMath.hypot(transform.getScaleX(), transform.getShearY()),
                StrictMath.hypot(transform.getShearX(), transform.getScaleY()));
    }

    @Override
    public Output createChild() {
        return new ScaleProbe(output.createChild(), largest);
    }

    /** Without filters, JSVG hands over their contents too. */
    @Override
    public boolean supportsFilters() {
        largest.accumulate(scaleOf(transform()));
        return false;
    }

    @Override
    public void setPaint(Supplier<Paint> paint) {
        largest.accumulate(scaleOf(transform()));
    }

    @Override
    public void applyClip(Shape clip) {}

    @Override
    public void fillShape(Shape shape) {}

    @Override
    public void drawShape(Shape shape) {}

    @Override
    public void drawImage(BufferedImage image) {}

    @Override
    public void drawImage(Image image, ImageObserver observer) {}

    @Override
    public void drawImage(Image image, AffineTransform placement, ImageObserver observer) {}
}
