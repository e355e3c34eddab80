package org.rastrum.svg.internal.draw;

import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.PaintContext;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ImageObserver;
import java.awt.image.Raster;

/**
 * Tells JSVG that the device's pixels are larger than they are. Its off-screen images come out smaller, and are
 * enlarged. Shapes that it draws directly stay sharp.
 */
final class CoarseOutput extends ForwardingOutput {
    /** The side of a pretended pixel, in real ones. */
    private final double coarseness;

    CoarseOutput(Output output, double coarseness) {
        super(output);
        this.coarseness = coarseness;
    }

    @Override
    public Output createChild() {
        return new CoarseOutput(output.createChild(), coarseness);
    }

    @Override
    public AffineTransform transform() {
        return scaled(output.transform(), 1 / coarseness);
    }

    @Override
    public void setTransform(AffineTransform transform) {
        output.setTransform(scaled(transform, coarseness));
    }

    @Override
    public void fillShape(Shape shape) {
        if (hasMaskedPaint()) {
            output.debugPaint(g -> fillThroughMask(g, shape));
        } else {
            output.fillShape(shape);
        }
    }

    @Override
    public void drawShape(Shape shape) {
        if (hasMaskedPaint()) {
            fillShape(stroke().createStrokedShape(shape));
        } else {
            output.drawShape(shape);
        }
    }

    @Override
    public void drawImage(BufferedImage image) {
        drawImage(image, (observed, flags, x, y, width, height) -> false);
    }

    @Override
    public void drawImage(Image image, ImageObserver observer) {
        if (hasMaskedPaint() && image instanceof BufferedImage filtered) {
            Rectangle bounds = new Rectangle(filtered.getWidth(), filtered.getHeight());
            setPaint(new TexturePaint(filtered, bounds));
            fillShape(bounds);
        } else {
            setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            output.drawImage(image, observer);
        }
    }

    @Override
    public void drawImage(Image image, AffineTransform placement, ImageObserver observer) {
        output.drawImage(image, placement, observer);
    }

    /** A mask's paint looks its pixels up by their place on the pretended device, so it must be evaluated there. */
    private void fillThroughMask(Graphics2D g, Shape shape) {
        AffineTransform toCoarse = transform();
        Shape outline = toCoarse.createTransformedShape(shape);
        g.setTransform(AffineTransform.getScaleInstance(coarseness, coarseness));
        Rectangle2D seen = outline.getBounds2D().createIntersection(g.getClipBounds());
        if (seen.isEmpty()) {
            return;
        }
        // A border keeps interpolation from reaching around to the opposite side.
        Rectangle area = seen.getBounds();
        area.grow(1, 1);
        PaintContext context = g.getPaint()
                .createContext(ColorModel.getRGBdefault(), area, shape.getBounds2D(), toCoarse, g.getRenderingHints());
        try {
            Raster colors = context.getRaster(area.x, area.y, area.width, area.height);
            ColorModel model = context.getColorModel();
            BufferedImage image = new BufferedImage(
                    model,
                    colors.createCompatibleWritableRaster(area.width, area.height),
                    model.isAlphaPremultiplied(),
                    null);
            image.setData(colors);
            // An interpolated texture has a texel's colour at its corner, and not at its centre.
            g.setPaint(new TexturePaint(
                    image, new Rectangle2D.Double(area.x + 0.5, area.y + 0.5, area.width, area.height)));
        } finally {
            context.dispose();
        }
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.fill(outline);
    }

    private static AffineTransform scaled(AffineTransform transform, double factor) {
        AffineTransform result = AffineTransform.getScaleInstance(factor, factor);
        result.concatenate(transform);
        return result;
    }
}
