package org.rastrum.svg.internal.draw;

import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Leaves the state to another of JSVG's outputs, and the drawing to a subclass. */
abstract class ForwardingOutput implements Output {
    final Output output;

    ForwardingOutput(Output output) {
        this.output = output;
    }

    @Override
    public void setPaint(Paint paint) {
        output.setPaint(paint);
    }

    @Override
    public void setPaint(Supplier<Paint> paint) {
        output.setPaint(paint);
    }

    @Override
    public boolean hasMaskedPaint() {
        return output.hasMaskedPaint();
    }

    @Override
    public void setStroke(Stroke stroke) {
        output.setStroke(stroke);
    }

    @Override
    public Stroke stroke() {
        return output.stroke();
    }

    @Override
    public void applyClip(Shape clip) {
        output.applyClip(clip);
    }

    @Override
    public Rectangle2D clipBounds() {
        return output.clipBounds();
    }

    @Override
    public Optional<Float> contextFontSize() {
        return output.contextFontSize();
    }

    @Override
    public void debugPaint(Consumer<Graphics2D> painter) {
        output.debugPaint(painter);
    }

    @Override
    public RenderingHints renderingHints() {
        return output.renderingHints();
    }

    @Override
    public @Nullable Object renderingHint(RenderingHints.Key key) {
        return output.renderingHint(key);
    }

    @Override
    public void setRenderingHint(RenderingHints.Key key, Object value) {
        output.setRenderingHint(key, value);
    }

    @Override
    public AffineTransform transform() {
        return output.transform();
    }

    @Override
    public void setTransform(AffineTransform transform) {
        output.setTransform(transform);
    }

    @Override
    public void applyTransform(AffineTransform transform) {
        output.applyTransform(transform);
    }

    @Override
    public void rotate(double angle) {
        output.rotate(angle);
    }

    @Override
    public void scale(double x, double y) {
        output.scale(x, y);
    }

    @Override
    public void translate(double x, double y) {
        output.translate(x, y);
    }

    @Override
    public float currentOpacity() {
        return output.currentOpacity();
    }

    @Override
    public void applyOpacity(float opacity) {
        output.applyOpacity(opacity);
    }

    @Override
    public SafeState safeState() {
        return output.safeState();
    }

    @Override
    public boolean supportsFilters() {
        return output.supportsFilters();
    }

    @Override
    public boolean supportsColors() {
        return output.supportsColors();
    }

    @Override
    public void dispose() {
        output.dispose();
    }
}
