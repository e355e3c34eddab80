package org.rastrum.awt.internal.draw;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.AwtLimits;
import org.rastrum.awt.internal.geometry.Boxes;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.image.Alpha;
import org.rastrum.awt.internal.image.ImageRows;
import org.rastrum.awt.internal.image.ImageSampler;
import org.rastrum.awt.internal.image.Images;
import org.rastrum.awt.internal.image.MovedImage;
import org.rastrum.awt.internal.image.NearestScale;
import org.rastrum.awt.internal.image.Sampling;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.paint.PixelSource;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Path;

/**
 * Draws images. The caller may change one straight after the call, so a small part is copied, and a large one is read
 * where it is and drawn at once. As in Java2D, an image's edges are never anti-aliased.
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
        Space copying = asCopy(placement, part, state.hints.sampling());
        Space space = copying != null ? copying : placement;
        AffineTransform toImage = space.inverse();
        boolean opaque = !image.getColorModel().hasAlpha();
        Rectangle shown = part.intersection(image.getRaster().getBounds());
        if (background != null && !opaque && !shown.equals(part)) {
            fillAround(state, part, shown, space, background);
        }
        Rectangle area = Boxes.around(space.deviceBounds(shown), 0, state.clip.pixels());
        if (toImage == null || shown.isEmpty() || area.isEmpty()) {
            return;
        }
        Rectangle needed =
                Boxes.around(new Space(toImage).deviceBounds(area), copying != null ? 0 : Sampling.REACH, shown);
        if (needed.isEmpty()) {
            return;
        }
        boolean inPlace = isReadInPlace(image, needed, area);
        if (inPlace && copying != null && background == null && isPlainCopy(state, image)) {
            device.flush();
            Images.copy(image, needed, device.image(), area.x, area.y);
            return;
        }
        if (pixels(needed) > AwtLimits.MAX_COPIED_PIXELS && Images.shareAnArray(image, device.image())) {
            device.flush();
        }
        ImageRows rows =
                inPlace ? ImageRows.of(image) : device.snapshot(image, needed).rows();
        if (background != null && !opaque) {
            rows = rows.over(Alpha.premultiply(background.getRGB()));
        }
        Source source = new Source(rows, inPlace ? 0 : needed.x, inPlace ? 0 : needed.y, needed);
        PixelSource colors = copying != null
                ? source.moved(copying)
                : source.sampled(state.hints.sampling(), shown, space, toImage, area);
        fill(state, shown, space, area, colors, opaque);
        if (inPlace) {
            device.flush();
        }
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

    /**
     * Pixels of an image, or of a copy of a part of it.
     *
     * @param left with {@code top}, the image's pixel that the first of the rows is
     * @param needed the image's pixels that can show
     */
    private record Source(ImageRows rows, int left, int top, Rectangle needed) {
        PixelSource moved(Space by) {
            return new MovedImage(rows, (int) by.deviceX(left, top), (int) by.deviceY(left, top));
        }

        PixelSource sampled(Sampling sampling, Rectangle shown, Space space, AffineTransform toImage, Rectangle area) {
            boolean upright = toImage.getShearX() == 0
                    && toImage.getShearY() == 0
                    && toImage.getScaleX() > 0
                    && toImage.getScaleY() > 0;
            if (sampling == Sampling.NEAREST && upright) {
                return new NearestScale(rows, inRows(shown), inRows(needed), space.deviceBounds(shown), area);
            }
            AffineTransform toRows = AffineTransform.getTranslateInstance(-left, -top);
            toRows.concatenate(toImage);
            return new ImageSampler(rows, inRows(needed), toRows, sampling);
        }

        private Rectangle inRows(Rectangle box) {
            return new Rectangle(box.x - left, box.y - top, box.width, box.height);
        }
    }

    /** Through a colour model each sample is dear, so such an image is copied unless most of it is skipped. */
    private boolean isReadInPlace(BufferedImage image, Rectangle needed, Rectangle area) {
        long pixels = pixels(needed);
        if (pixels <= AwtLimits.MAX_COPIED_PIXELS) {
            return false;
        }
        boolean worthCopying =
                !ImageRows.isDirect(image) && pixels <= Math.min(4 * pixels(area), AwtLimits.PENDING_PIXEL_BUDGET);
        return !worthCopying && !Images.shareAnArray(image, device.image());
    }

    private static long pixels(Rectangle box) {
        return (long) box.width * box.height;
    }

    /** Tells whether the image's own bytes are all that the target would get. */
    private boolean isPlainCopy(GraphicsState state, BufferedImage image) {
        int type = image.getType();
        boolean opaque = type == BufferedImage.TYPE_INT_RGB
                || type == BufferedImage.TYPE_3BYTE_BGR
                || type == BufferedImage.TYPE_BYTE_GRAY;
        boolean translucent = type == BufferedImage.TYPE_INT_ARGB
                || type == BufferedImage.TYPE_INT_ARGB_PRE
                || type == BufferedImage.TYPE_4BYTE_ABGR;
        boolean replaces = (AlphaComposite.Src.equals(state.composite) && (opaque || translucent))
                || (AlphaComposite.SrcOver.equals(state.composite) && opaque);
        return replaces
                && ImageRows.isDirect(image)
                && ImageRows.isDirect(device.image())
                && type == device.image().getType()
                && state.clip.outlines().isEmpty();
    }

    private void fill(
            GraphicsState state, Rectangle shown, Space space, Rectangle area, PixelSource colors, boolean opaque) {
        Canvas canvas;
        if (Composites.isCustom(state)) {
            int[] argb = new int[area.width * area.height];
            for (int y = 0; y < area.height; y++) {
                colors.read(area.x, area.y + y, area.width, argb, y * area.width);
            }
            Alpha.convert(argb, 0, argb.length, true, false);
            canvas = device.beginComposed(state, space, Antialias.NONE, argb, area);
        } else {
            canvas = device.begin(state, space, colors, opaque);
        }
        canvas.fillRect(shown.x, shown.y, shown.width, shown.height);
    }

    /** Where a part reaches outside its image, the background shows alone. */
    private void fillAround(GraphicsState state, Rectangle part, Rectangle shown, Space space, Color background) {
        GraphicsState plain = new GraphicsState(state);
        plain.paint = background;
        plain.space = space;
        Canvas canvas = device.begin(plain, space, Antialias.NONE, part, 0);
        if (canvas != null) {
            Path frame = new Path().rect(part.x, part.y, part.width, part.height);
            canvas.setFillRule(FillRule.EVEN_ODD);
            canvas.fillPath(shown.isEmpty() ? frame : frame.rect(shown.x, shown.y, shown.width, shown.height));
        }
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
}
