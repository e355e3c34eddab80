package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.SinglePixelPackedSampleModel;
import java.awt.image.WritableRaster;

/** Gets at the arrays behind buffered images. */
public final class Images {
    private Images() {}

    /** Returns the nearest of {@code count} indices that start at {@code least}. */
    static int confine(int index, int least, int count) {
        return Math.min(Math.max(index, least), least + count - 1);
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
        if (sourceStride == length && targetStride == length) {
            System.arraycopy(source, sourceFirst, target, targetFirst, length * part.height);
            return;
        }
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

    /** Returns where a pixel of an image of ints or interleaved bytes starts in its array. */
    public static int index(BufferedImage image, int x, int y) {
        WritableRaster raster = image.getRaster();
        int column = ImageRows.left(raster) + x;
        int row = ImageRows.top(raster) + y;
        if (raster.getSampleModel() instanceof ComponentSampleModel bytes) {
            int firstBand = Integer.MAX_VALUE;
            for (int band : bytes.getBandOffsets()) {
                firstBand = Math.min(firstBand, band);
            }
            return row * bytes.getScanlineStride() + column * bytes.getPixelStride() + firstBand;
        }
        return raster.getDataBuffer().getOffset()
                + ((SinglePixelPackedSampleModel) raster.getSampleModel()).getOffset(column, row);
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
