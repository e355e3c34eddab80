package org.rastrum.svg.internal.draw;

import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;

/**
 * A raster image in a drawing. JSVG's own is always painted as a texture, which when interpolated lies half a texel off
 * and bleeds from each side to the opposite one. Only a mask needs it that way.
 */
public record Picture(BufferedImage image, boolean smooth) implements RenderableResource {
    @Override
    public FloatSize intrinsicSize(RenderContext context) {
        return new FloatSize(image.getWidth(), image.getHeight());
    }

    @Override
    public void render(Output output, RenderContext context, AffineTransform placement) {
        if (smooth && !output.hasMaskedPaint()) {
            output.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            output.drawImage(image, placement, null);
        } else {
            Rectangle bounds = new Rectangle(image.getWidth(), image.getHeight());
            output.applyTransform(placement);
            output.setPaint(new TexturePaint(image, bounds));
            output.fillShape(bounds);
        }
    }
}
