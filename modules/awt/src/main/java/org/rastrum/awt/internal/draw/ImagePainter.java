package org.rastrum.awt.internal.draw;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.AwtLimits;
import org.rastrum.awt.internal.geometry.Boxes;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.image.Alpha;
import org.rastrum.awt.internal.image.Pixels;
import org.rastrum.awt.internal.image.Sampling;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.PorterDuff;
import org.rastrum.paint.Spread;

/**
 * Draws images. The part that can show is copied at the call, since the caller may change the image before the pass
 * runs. As in Java2D, an image's edges are never anti-aliased.
 */
final class ImagePainter {
    /** How far, in pixels, an image may be from its own size or from a whole position, and still be simply copied. */
    private static final double COPY_TOLERANCE = 1e-4;

    private final Device device;

    ImagePainter(Device device) {
        this.device = device;
    }

    /**
     * Draws a part of an image.
     *
     * @param part the pixels to draw; it may reach outside the image
     * @param placement the space in which the image's pixels are unit squares
     * @param background the colour to put behind the image, if any
     */
    void draw(GraphicsState state, BufferedImage image, Rectangle part, Space placement, @Nullable Color background) {
        Sampling sampling = state.hints.sampling();
        Space copying = asCopy(placement, part, sampling);
        Space space = copying != null ? copying : placement;
        AffineTransform toImage = space.inverse();
        Rectangle shown = part.intersection(image.getRaster().getBounds());
        Rectangle area = Boxes.around(space.deviceBounds(shown), 0, state.clip.pixels());
        if (toImage == null || shown.isEmpty() || area.isEmpty()) {
            return;
        }
        int margin = copying != null ? 0 : Sampling.REACH;
        Rectangle needed = Boxes.around(new Space(toImage).deviceBounds(area), margin, shown);
        if (needed.isEmpty()) {
            return;
        }
        device.willRead(image);
        int[] pixels = Pixels.read(image, needed);
        boolean opaque = !image.getColorModel().hasAlpha();
        if (background != null && !opaque) {
            putBehind(pixels, background);
        }
        Source source = new Source(pixels, needed, copying != null ? Sampling.NEAREST : sampling, opaque);
        begin(state, source, space, toImage, area).fillRect(shown.x, shown.y, shown.width, shown.height);
    }

    /** Copies a rectangle of the picture, given in user space, through the clip and the composite. */
    void copyArea(GraphicsState state, Rectangle box, int dx, int dy) {
        Space space = state.space;
        BufferedImage picture = device.image();
        Rectangle from =
                Boxes.centersIn(space.deviceBounds(box), picture.getRaster().getBounds());
        double toX = box.getX() + dx;
        double toY = box.getY() + dy;
        AffineTransform move = AffineTransform.getTranslateInstance(
                Math.ceil(space.deviceX(toX, toY) - 0.5) - Math.ceil(space.deviceX(box.x, box.y) - 0.5),
                Math.ceil(space.deviceY(toX, toY) - 0.5) - Math.ceil(space.deviceY(box.x, box.y) - 0.5));
        draw(state, picture, from, new Space(move), null);
    }

    /** Premultiplied pixels copied from {@code bounds} of an image. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Source(int[] pixels, Rectangle bounds, Sampling sampling, boolean opaque) {}

    private Canvas begin(GraphicsState state, Source source, Space space, AffineTransform toImage, Rectangle area) {
        Rectangle bounds = source.bounds;
        boolean custom = Composites.isCustom(state);
        if (!custom && source.sampling != Sampling.BICUBIC && AwtLimits.fits(bounds.width, bounds.height)) {
            ImagePaint paint = new ImagePaint(
                    Bitmap.wrap(bounds.width, bounds.height, source.pixels),
                    Paints.interpolation(source.sampling),
                    Spread.PAD,
                    new Matrix3x2d().translation(bounds.x, bounds.y));
            return device.begin(state, space, Antialias.NONE, paint, source.opaque, area);
        }
        AffineTransform toCopy = AffineTransform.getTranslateInstance(-bounds.x, -bounds.y);
        toCopy.concatenate(toImage);
        int[] sampled = source.sampling.resample(source.pixels, bounds.width, bounds.height, toCopy, area);
        if (custom) {
            Alpha.convert(sampled, 0, sampled.length, true, false);
            return device.beginComposed(state, space, Antialias.NONE, sampled, area);
        }
        return device.begin(state, space, Antialias.NONE, Paints.ofPixels(sampled, area, space), source.opaque, area);
    }

    /** Returns the placement as a move by whole pixels, or null if the image has to be sampled. */
    private static @Nullable Space asCopy(Space placement, Rectangle2D part, Sampling sampling) {
        AffineTransform map = placement.transform();
        double distortion = (Math.abs(map.getScaleX() - 1) + Math.abs(map.getShearY())) * part.getWidth()
                + (Math.abs(map.getScaleY() - 1) + Math.abs(map.getShearX())) * part.getHeight();
        double x = placement.deviceX(part.getX(), part.getY()) - part.getX();
        double y = placement.deviceY(part.getX(), part.getY()) - part.getY();
        double wholeX = Math.floor(x + 0.5);
        double wholeY = Math.floor(y + 0.5);
        boolean aligned = Math.max(Math.abs(x - wholeX), Math.abs(y - wholeY)) < COPY_TOLERANCE;
        return distortion < COPY_TOLERANCE && (aligned || sampling == Sampling.NEAREST)
                ? new Space(AffineTransform.getTranslateInstance(wholeX, wholeY))
                : null;
    }

    private static void putBehind(int[] pixels, Color background) {
        int behind = Alpha.premultiply(background.getRGB());
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = PorterDuff.SRC_OVER.combine(pixels[i], behind);
        }
    }
}
