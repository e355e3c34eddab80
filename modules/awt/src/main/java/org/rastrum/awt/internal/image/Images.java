package org.rastrum.awt.internal.image;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.SinglePixelPackedSampleModel;
import java.awt.image.VolatileImage;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gets at the pixels of AWT's several kinds of image. */
public final class Images {
    private Images() {}

    /** Pixels that an image has now, from a corner on, and whether they are final. */
    public record Snapshot(BufferedImage pixels, int left, int top, boolean complete) {}

    /** Returns a part, or more, of what an image shows now; null if it has no size yet. The observer hears of more. */
    public static @Nullable Snapshot snapshot(Image image, Rectangle part, @Nullable ImageObserver observer) {
        if (image instanceof BufferedImage buffered) {
            return new Snapshot(buffered, 0, 0, true);
        }
        if (image instanceof VolatileImage accelerated) {
            return new Snapshot(accelerated.getSnapshot(), 0, 0, true);
        }
        int width = image.getWidth(observer);
        int height = image.getHeight(observer);
        if (width <= 0 || height <= 0) {
            return null;
        }
        // A toolkit image hands the frame it has decoded to AWT alone, so AWT copies it out, pixel for pixel.
        Rectangle common = part.intersection(new Rectangle(width, height));
        Rectangle area = common.isEmpty() ? new Rectangle(1, 1) : common;
        BufferedImage copy = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D copier = copy.createGraphics();
        try {
            copier.setComposite(AlphaComposite.Src);
            return new Snapshot(copy, area.x, area.y, copier.drawImage(image, -area.x, -area.y, observer));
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

    /** Copies a part of an image to another of its type, whose pixels are ints or interleaved bytes, as they are. */
    public static void copy(BufferedImage from, Rectangle part, BufferedImage to, int x, int y) {
        int length =
                part.width * (from.getSampleModel() instanceof ComponentSampleModel bytes ? bytes.getPixelStride() : 1);
        Object source = array(from);
        Object target = array(to);
        int sourceFirst = index(from, part.x, part.y);
        int targetFirst = index(to, x, y);
        int sourceStride = index(from, part.x, part.y + 1) - sourceFirst;
        int targetStride = index(to, x, y + 1) - targetFirst;
        for (int row = 0; row < part.height; row++) {
            System.arraycopy(
                    source, sourceFirst + row * sourceStride, target, targetFirst + row * targetStride, length);
        }
    }

    /** Returns the array of an image of ints or bytes, and the buffer of any other. */
    private static Object array(BufferedImage image) {
        DataBuffer buffer = image.getRaster().getDataBuffer();
        return buffer instanceof DataBufferInt ints
                ? ints.getData()
                : buffer instanceof DataBufferByte bytes ? bytes.getData() : buffer;
    }

    private static int index(BufferedImage image, int x, int y) {
        WritableRaster raster = image.getRaster();
        int column = ImageRows.left(raster) + x;
        int row = ImageRows.top(raster) + y;
        int inBank = raster.getSampleModel() instanceof ComponentSampleModel bytes
                ? row * bytes.getScanlineStride()
                        + column * bytes.getPixelStride()
                        + Arrays.stream(bytes.getBandOffsets()).min().orElseThrow()
                : ((SinglePixelPackedSampleModel) raster.getSampleModel()).getOffset(column, row);
        return raster.getDataBuffer().getOffset() + inBank;
    }

    /** Tells whether drawing on {@code target} may change {@code source}. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean mayShareMemory(BufferedImage source, BufferedImage target) {
        DataBuffer first = source.getRaster().getDataBuffer();
        DataBuffer second = target.getRaster().getDataBuffer();
        // Two buffers can wrap one array. Asking for it ends Java2D's caching of an image, so sizes are tried first.
        return first == second
                || (first.getSize() + first.getOffset() == second.getSize() + second.getOffset()
                        && shareAnArray(source, target));
    }

    /** As {@link #mayShareMemory}, whatever the sizes. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean shareAnArray(BufferedImage source, BufferedImage target) {
        return array(source) == array(target);
    }
}
