package org.rastrum.awt.internal.image;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.VolatileImage;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;

/** Gets at the pixels of AWT's several kinds of image. */
public final class Images {
    private Images() {}

    /** The pixels that an image has now, and whether they are final. */
    public record Snapshot(BufferedImage pixels, boolean complete) {}

    /** Returns what an image shows now, or null if it has no size yet. The observer hears when there is more. */
    public static @Nullable Snapshot snapshot(Image image, @Nullable ImageObserver observer) {
        if (image instanceof BufferedImage buffered) {
            return new Snapshot(buffered, true);
        }
        if (image instanceof VolatileImage accelerated) {
            return new Snapshot(accelerated.getSnapshot(), true);
        }
        int width = image.getWidth(observer);
        int height = image.getHeight(observer);
        if (width <= 0 || height <= 0) {
            return null;
        }
        // A toolkit image hands the frame it has decoded to AWT alone, so AWT copies it out, pixel for pixel.
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D copier = copy.createGraphics();
        try {
            copier.setComposite(AlphaComposite.Src);
            return new Snapshot(copy, copier.drawImage(image, 0, 0, observer));
        } finally {
            copier.dispose();
        }
    }

    /** Returns a rendered image's pixels, with its top left corner moved to the origin. */
    public static BufferedImage buffered(RenderedImage image) {
        if (image instanceof BufferedImage buffered) {
            return buffered;
        }
        ColorModel model = image.getColorModel();
        WritableRaster raster = model.createCompatibleWritableRaster(image.getWidth(), image.getHeight());
        raster.setRect(-image.getMinX(), -image.getMinY(), image.getData());
        return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
    }

    /** Tells whether drawing on {@code target} may change {@code source}. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean mayShareMemory(BufferedImage source, BufferedImage target) {
        DataBuffer first = source.getRaster().getDataBuffer();
        DataBuffer second = target.getRaster().getDataBuffer();
        // Two buffers can wrap one array. Asking for it ends Java2D's caching of an image, so sizes are tried first.
        return first == second
                || (first.getSize() + first.getOffset() == second.getSize() + second.getOffset()
                        && first instanceof DataBufferInt ints
                        && second instanceof DataBufferInt others
                        && ints.getData() == others.getData());
    }
}
