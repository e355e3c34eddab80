package org.rastrum.awt.internal.draw;

import java.awt.AlphaComposite;
import java.awt.CompositeContext;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.image.Alpha;
import org.rastrum.awt.internal.image.Pixels;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.awt.internal.state.XorMode;
import org.rastrum.paint.Composite;
import org.rastrum.paint.PorterDuff;

/** Turns AWT's composites into a canvas's, and runs those that a canvas cannot. */
final class Composites {
    private Composites() {}

    /** Tells whether the state's composite must be run through {@link #compose}. */
    static boolean isCustom(GraphicsState state) {
        return !(state.composite instanceof AlphaComposite || state.composite instanceof XorMode);
    }

    /** Sets a canvas to paint a colour with the state's composite, which is not a custom one. */
    static void applyWithColor(Canvas canvas, GraphicsState state, int argb, boolean opaqueTarget) {
        if (state.composite instanceof AlphaComposite blend) {
            // Without alpha in the target, a colour that replaces a pixel is stored at full strength.
            if (opaqueTarget && blend.getRule() == AlphaComposite.SRC) {
                canvas.setColor(argb | Alpha.OPAQUE);
                canvas.setComposite(PorterDuff.SRC);
                canvas.setAlpha(1);
                return;
            }
            canvas.setColor(argb);
        } else {
            canvas.setColor(argb | Alpha.OPAQUE);
        }
        apply(canvas, state, opaqueTarget, false);
    }

    /** Sets the state's composite on a canvas. What a custom one has composed replaces the picture. */
    static void apply(Canvas canvas, GraphicsState state, boolean opaqueTarget, boolean opaqueSource) {
        if (state.composite instanceof AlphaComposite blend) {
            PorterDuff rule = rule(blend);
            boolean staysOpaque = switch (rule) {
                case CLEAR, DST, SRC_OVER, DST_OVER, SRC_ATOP -> true;
                default -> rule == PorterDuff.SRC && opaqueSource && blend.getAlpha() == 1;
            };
            canvas.setComposite(opaqueTarget && !staysOpaque ? new AtFullStrength(rule) : rule);
            canvas.setAlpha(blend.getAlpha());
        } else {
            canvas.setComposite(state.composite instanceof XorMode xor ? xor : PorterDuff.SRC);
            canvas.setAlpha(1);
        }
    }

    /**
     * Runs a custom composite over a whole area. Painting the shape with the result then brings in its coverage and the
     * clip.
     *
     * @param source the source's colours for the area, as straight ARGB; overwritten with the premultiplied result
     * @param picture the destination, up to date
     */
    static void compose(GraphicsState state, int[] source, BufferedImage picture, Rectangle area) {
        ColorModel model = picture.getColorModel();
        Raster before = picture.getRaster().createChild(area.x, area.y, area.width, area.height, 0, 0, null);
        WritableRaster result = model.createCompatibleWritableRaster(area.width, area.height);
        result.setRect(before);
        CompositeContext context =
                state.composite.createContext(ColorModel.getRGBdefault(), model, state.hints.toAwt());
        try {
            context.compose(Pixels.wrap(source, area.width, area.height), result, result);
        } finally {
            context.dispose();
        }
        Pixels.read(model, result, result.getBounds(), source, 0, area.width, true);
    }

    private static PorterDuff rule(AlphaComposite blend) {
        return switch (blend.getRule()) {
            case AlphaComposite.CLEAR -> PorterDuff.CLEAR;
            case AlphaComposite.SRC -> PorterDuff.SRC;
            case AlphaComposite.DST -> PorterDuff.DST;
            case AlphaComposite.DST_OVER -> PorterDuff.DST_OVER;
            case AlphaComposite.SRC_IN -> PorterDuff.SRC_IN;
            case AlphaComposite.DST_IN -> PorterDuff.DST_IN;
            case AlphaComposite.SRC_OUT -> PorterDuff.SRC_OUT;
            case AlphaComposite.DST_OUT -> PorterDuff.DST_OUT;
            case AlphaComposite.SRC_ATOP -> PorterDuff.SRC_ATOP;
            case AlphaComposite.DST_ATOP -> PorterDuff.DST_ATOP;
            case AlphaComposite.XOR -> PorterDuff.XOR;
            default -> PorterDuff.SRC_OVER;
        };
    }

    /** A rule for a target without alpha. Java2D divides the result by the alpha that it cannot store. */
    private record AtFullStrength(PorterDuff rule) implements Composite {
        @Override
        public int combine(int source, int destination) {
            return Alpha.unpremultiply(rule.combine(source, destination | Alpha.OPAQUE)) | Alpha.OPAQUE;
        }
    }
}
