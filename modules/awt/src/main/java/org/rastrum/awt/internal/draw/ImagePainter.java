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
import org.rastrum.awt.internal.image.Images;
import org.rastrum.awt.internal.image.PlacedImage;
import org.rastrum.awt.internal.image.Sampling;
import org.rastrum.awt.internal.image.Snapshots;
import org.rastrum.awt.internal.image.Source;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.paint.Bitmap;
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

    /** The most that a scaled image keeps for each column of the device. */
    private static final long TABLE_WORDS = 5;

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
    void draw(GraphicsState state, Source image, Rectangle part, Space placement, @Nullable Color background) {
        Space copying = asCopy(placement, part, state.hints.sampling());
        Space space = copying != null ? copying : placement;
        AffineTransform toImage = space.inverse();
        Color behind = image.isOpaque() ? null : background;
        Rectangle shown = part.intersection(image.bounds());
        if (behind != null && !shown.equals(part)) {
            fillAround(state, part, shown, space, behind);
        }
        Rectangle area = Boxes.around(space.deviceBounds(shown), 0, state.clip.pixels());
        if (toImage != null && !shown.isEmpty() && !area.isEmpty()) {
            drawArea(state, new PlacedImage(image, shown, space, toImage, copying != null, behind), area);
        }
    }

    /** Draws some pixels of the device, in halves if too much would have to be copied for them. */
    private void drawArea(GraphicsState state, PlacedImage placed, Rectangle area) {
        Rectangle needed = placed.neededFor(area);
        if (needed.isEmpty()) {
            return;
        }
        BufferedImage image = placed.source().buffered();
        boolean large = pixels(needed) > AwtLimits.MAX_COPIED_PIXELS;
        boolean shared = large && image != null && device.willReadMuch(image);
        boolean inPlace = large && image != null && !shared && isReadInPlace(image, needed, area);
        long copied = Math.max(inPlace ? 0 : pixels(needed), Composites.isCustom(state) ? pixels(area) : 0);
        // An image that is drawn on itself can be taken in parts only if it is simply moved.
        boolean divisible = pixels(area) > 1
                && (!shared || (placed.isCopy() && device.image().equals(image)));
        if (copied > AwtLimits.MAX_PIECE_PIXELS && divisible) {
            for (Rectangle half : placed.halves(area)) {
                drawArea(state.inBand(half), placed, half);
            }
        } else if (inPlace && image != null) {
            drawInPlace(state, placed, image, needed, area);
        } else {
            Snapshots.Snapshot snapshot = device.snapshot(placed.source(), needed);
            if (placed.isPlain() && !placed.source().isOpaque() && !Composites.isCustom(state)) {
                Bitmap bitmap = Bitmap.wrap(needed.width, needed.height, snapshot.argb());
                device.beginImage(state, Space.DEVICE, false).drawPixels(bitmap, area.x, area.y);
            } else {
                fill(state, placed, area, placed.colors(snapshot.rows(), needed, true, state.hints.sampling(), area));
            }
        }
    }

    private void drawInPlace(
            GraphicsState state, PlacedImage placed, BufferedImage image, Rectangle needed, Rectangle area) {
        if (placed.isPlain() && isPlainCopy(state, image)) {
            device.flush();
            Images.copy(image, needed, device.image(), area.x, area.y);
        } else {
            fill(state, placed, area, placed.colors(ImageRows.of(image), needed, false, state.hints.sampling(), area));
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
        draw(state, new Source.Rendered(picture), from, new Space(move), null);
    }

    /** Through a colour model each sample is dear, so such an image is copied unless most of it is skipped. */
    private static boolean isReadInPlace(BufferedImage image, Rectangle needed, Rectangle area) {
        return ImageRows.isDirect(image) || pixels(needed) > 4 * pixels(area);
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

    private void fill(GraphicsState state, PlacedImage placed, Rectangle area, PixelSource colors) {
        Canvas canvas;
        if (Composites.isCustom(state)) {
            int[] argb = new int[area.width * area.height];
            colors.read(area.x, area.y, area.width, area.height, argb, 0, area.width);
            Alpha.convert(argb, 0, argb.length, true, false);
            canvas = device.beginComposed(state, placed.space(), Antialias.NONE, argb, area);
        } else {
            device.makeRoom(placed.isCopy() ? 0 : TABLE_WORDS * area.width + area.height);
            canvas = device.beginImage(state, placed.space(), placed.source().isOpaque());
            canvas.setPixelSource(colors);
        }
        Rectangle shown = placed.shown();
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
