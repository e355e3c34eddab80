package org.rastrum.awt.internal.draw;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.PaintContext;
import java.awt.RadialGradientPaint;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.awt.internal.AwtLimits;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.image.Pixels;
import org.rastrum.awt.internal.image.Sampling;
import org.rastrum.awt.internal.image.Source;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.ColorStop;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.Interpolation;
import org.rastrum.paint.LinearGradient;
import org.rastrum.paint.Paint;
import org.rastrum.paint.RadialGradient;
import org.rastrum.paint.Spread;

/** Turns AWT's paints into a canvas's, or into pixels where a canvas has no equal. */
final class Paints {
    /** The most that Java2D asks of a paint context at once, and so what custom contexts are written for. */
    private static final int CONTEXT_TILE = 32;

    /**
     * Java2D evaluates a paint at a pixel's corner and a canvas at its centre, so paints move by half a pixel. It is a
     * shade less, so that a corner on the border of two texels takes the later one whatever the rounding.
     */
    private static final double CORNER_TO_CENTER = 0.5 - 1.0 / 1024;

    /** The square of the farthest that Java2D lets a focus lie from the centre, in radii. */
    private static final double FOCUS_LIMIT_SQUARED = 0.99;

    /** A texture is copied or compared for each shape. Beyond this many texels per pixel, evaluating it costs less. */
    private static final int MAX_TEXELS_PER_PIXEL = 16;

    private Paints() {}

    /**
     * Returns the state's paint for a canvas that draws in {@code drawn}, or null if it must be {@linkplain #evaluate
     * evaluated}. Subclasses always are, as they may override anything.
     */
    static @Nullable Paint translate(GraphicsState state, Space drawn, Rectangle2D shapeBounds, Device device) {
        Space space = state.space.movedBy(CORNER_TO_CENTER);
        if (state.paint instanceof GradientPaint gradient && gradient.getClass() == GradientPaint.class) {
            List<ColorStop> stops = ColorStop.evenly(
                    gradient.getColor1().getRGB(), gradient.getColor2().getRGB());
            Spread spread = gradient.isCyclic() ? Spread.REFLECT : Spread.PAD;
            return linear(gradient.getPoint1(), gradient.getPoint2(), stops, spread, drawn.from(space));
        }
        if (state.paint instanceof MultipleGradientPaint gradient) {
            Matrix3x2d toUser = drawn.from(space.then(gradient.getTransform()));
            if (gradient instanceof LinearGradientPaint line) {
                return linear(line.getStartPoint(), line.getEndPoint(), GradientStops.of(line), spread(line), toUser);
            }
            return gradient instanceof RadialGradientPaint circle ? radial(circle, toUser) : null;
        }
        if (state.paint instanceof TexturePaint texture && texture.getClass() == TexturePaint.class) {
            Rectangle2D covered = state.space.deviceBounds(shapeBounds);
            double pixels = (covered.getWidth() + 1) * (covered.getHeight() + 1);
            return texture(texture, state.hints.sampling(), drawn, space, pixels, device);
        }
        return null;
    }

    /** Tells whether a shape may need colours to be worked out for all its bounds. */
    static boolean mayNeedPixels(GraphicsState state) {
        return Composites.isCustom(state)
                || !(state.paint instanceof Color
                        || state.paint instanceof LinearGradientPaint
                        || state.paint instanceof RadialGradientPaint);
    }

    /**
     * Returns the colours that the state's paint gives to an area of the device, through the paint's own context.
     *
     * @param told the shape's bounds on the device, which a paint may stretch itself over. It is asked only
     *     for where they meet the area, and the rest of the area repeats the outermost of those pixels
     */
    static int[] evaluate(
            GraphicsState state,
            ColorModel device,
            Rectangle area,
            Rectangle told,
            Rectangle2D shapeBounds,
            boolean premultiplied) {
        int[] argb = new int[area.width * area.height];
        Rectangle asked = told.intersection(area);
        PaintContext context = state.paint.createContext(
                device, new Rectangle(told), shapeBounds, state.space.transform(), state.hints.toAwt());
        try {
            Rectangle part = new Rectangle();
            for (int y = asked.y; y < asked.y + asked.height; y += CONTEXT_TILE) {
                for (int x = asked.x; x < asked.x + asked.width; x += CONTEXT_TILE) {
                    part.setSize(
                            Math.min(CONTEXT_TILE, asked.x + asked.width - x),
                            Math.min(CONTEXT_TILE, asked.y + asked.height - y));
                    Raster raster = context.getRaster(x, y, part.width, part.height);
                    part.setLocation(raster.getMinX(), raster.getMinY());
                    int offset = (y - area.y) * area.width + x - area.x;
                    Pixels.read(context.getColorModel(), raster, part, argb, offset, area.width, premultiplied);
                }
            }
        } finally {
            context.dispose();
        }
        extend(
                argb,
                area.width,
                area.height,
                new Rectangle(asked.x - area.x, asked.y - area.y, asked.width, asked.height));
        return argb;
    }

    private static void extend(int[] argb, int width, int height, Rectangle known) {
        for (int y = known.y; y < known.y + known.height; y++) {
            int first = y * width + known.x;
            Arrays.fill(argb, y * width, first, argb[first]);
            Arrays.fill(argb, first + known.width, (y + 1) * width, argb[first + known.width - 1]);
        }
        for (int y = 0; y < height; y++) {
            int nearest = Math.min(Math.max(y, known.y), known.y + known.height - 1);
            if (nearest != y) {
                System.arraycopy(argb, nearest * width, argb, y * width, width);
            }
        }
    }

    /** Returns a paint that lays premultiplied pixels on an area of the device, for a canvas in {@code drawn}. */
    static ImagePaint ofPixels(int[] argb, Rectangle area, Space drawn) {
        Matrix3x2d toUser = drawn.from(Space.DEVICE).translate(area.x, area.y);
        return new ImagePaint(Bitmap.wrap(area.width, area.height, argb), Interpolation.NEAREST, Spread.PAD, toUser);
    }

    private static Interpolation interpolation(Sampling sampling) {
        return sampling == Sampling.NEAREST ? Interpolation.NEAREST : Interpolation.BILINEAR;
    }

    private static @Nullable Paint linear(
            Point2D from, Point2D to, List<ColorStop> stops, Spread spread, Matrix3x2d toUser) {
        return from.equals(to)
                ? null
                : new LinearGradient(from.getX(), from.getY(), to.getX(), to.getY(), stops, spread, toUser);
    }

    private static Paint radial(RadialGradientPaint gradient, Matrix3x2d toUser) {
        Point2D center = gradient.getCenterPoint();
        Point2D focus = gradient.getFocusPoint();
        double radius = gradient.getRadius();
        double pull = Math.min(1, Math.sqrt(FOCUS_LIMIT_SQUARED * radius * radius / focus.distanceSq(center)));
        double focusX = center.getX() + pull * (focus.getX() - center.getX());
        double focusY = center.getY() + pull * (focus.getY() - center.getY());
        return new RadialGradient(
                center.getX(),
                center.getY(),
                radius,
                focusX,
                focusY,
                GradientStops.of(gradient),
                spread(gradient),
                toUser);
    }

    private static @Nullable Paint texture(
            TexturePaint texture, Sampling sampling, Space drawn, Space space, double pixels, Device device) {
        BufferedImage image = texture.getImage();
        Rectangle2D anchor = texture.getAnchorRect();
        int width = image.getWidth();
        int height = image.getHeight();
        double most = Math.min(MAX_TEXELS_PER_PIXEL * pixels, AwtLimits.MAX_PIECE_PIXELS);
        if (anchor.isEmpty() || !AwtLimits.fits(width, height) || width * height > most) {
            return null;
        }
        AffineTransform placement = AffineTransform.getTranslateInstance(anchor.getX(), anchor.getY());
        placement.scale(anchor.getWidth() / width, anchor.getHeight() / height);
        if (sampling != Sampling.NEAREST) {
            // Java2D blends between the corners of texels too.
            placement.translate(-0.5, -0.5);
        }
        Bitmap bitmap = Bitmap.wrap(
                width,
                height,
                device.snapshot(new Source.Rendered(image), new Rectangle(width, height))
                        .argb());
        return new ImagePaint(bitmap, interpolation(sampling), Spread.REPEAT, drawn.from(space.then(placement)));
    }

    private static Spread spread(MultipleGradientPaint gradient) {
        return switch (gradient.getCycleMethod()) {
            case NO_CYCLE -> Spread.PAD;
            case REFLECT -> Spread.REFLECT;
            case REPEAT -> Spread.REPEAT;
        };
    }
}
