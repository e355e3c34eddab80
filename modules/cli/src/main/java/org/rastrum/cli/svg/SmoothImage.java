package org.rastrum.cli.svg;

import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.SVGRenderingHints;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;

/**
 * An embedded image, drawn with interpolation. JSVG would paint it as a texture, which when interpolated lies half a
 * texel off and bleeds from each side to the opposite one. Only a mask needs it that way.
 */
record SmoothImage(RenderableResource image) implements RenderableResource {
    @Override
    public FloatSize intrinsicSize(RenderContext context) {
        return image.intrinsicSize(context);
    }

    @Override
    public void render(Output output, RenderContext context, AffineTransform placement) {
        if (!output.hasMaskedPaint()) {
            output.setRenderingHint(
                    SVGRenderingHints.KEY_IMAGE_ANTIALIASING, SVGRenderingHints.VALUE_IMAGE_ANTIALIASING_OFF);
            output.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        image.render(output, context, placement);
    }
}
