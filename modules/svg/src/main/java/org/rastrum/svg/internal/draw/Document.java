package org.rastrum.svg.internal.draw;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.animation.AnimationState;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.geom.AffineTransform;

/**
 * JSVG's tree of one file, and what it does not tell of it. It can stand as the image of another drawing.
 *
 * @param size the size in pixels that the file asks for
 * @param reach how far, in their own units, the off-screen images of its filters, masks and patterns may stand out
 *     beyond what is seen: 0 if it has none, and infinite if that is not known
 */
public record Document(SVGDocument tree, boolean hasViewBox, FloatSize size, boolean hasText, double reach)
        implements RenderableResource {
    /** What a browser gives a drawing that has no size of its own, and so what percentages refer to. */
    private static final FloatSize DEFAULT_VIEWPORT = new FloatSize(300, 150);

    public static Document of(SVGDocument tree, boolean hasViewBox, boolean hasText, double reach) {
        FloatSize size = tree.sizeForViewport(hasViewBox ? tree.viewBox() : new ViewBox(DEFAULT_VIEWPORT));
        return new Document(tree, hasViewBox, size, hasText, reach);
    }

    /** Draws it, fitted to a rectangle at the origin. */
    void fit(Output output, double width, double height, AnimationState time) {
        ViewBox viewport = new ViewBox((float) width, (float) height);
        if (!hasViewBox) {
            if (!(size.width > 0 && size.height > 0)) {
                return;
            }
            double scale = Math.min(width / size.width, height / size.height);
            output.translate((width - scale * size.width) / 2, (height - scale * size.height) / 2);
            output.scale(scale, scale);
            viewport = new ViewBox(size);
        }
        tree.renderWithPlatform(NullPlatformSupport.INSTANCE, output, viewport, time);
    }

    @Override
    public FloatSize intrinsicSize(RenderContext context) {
        return size;
    }

    @Override
    public void render(Output output, RenderContext context, AffineTransform placement) {
        output.applyTransform(placement);
        fit(output, size.width, size.height, AnimationState.NO_ANIMATION);
    }
}
