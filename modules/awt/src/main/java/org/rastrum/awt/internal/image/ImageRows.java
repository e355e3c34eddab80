package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.WritableRaster;
import org.rastrum.paint.PixelSource;
import org.rastrum.paint.PorterDuff;

/**
 * An image's pixels where they are, read as premultiplied ARGB. Each subclass repeats the two loops that fetch single
 * pixels, so that the compiler inlines its own {@link #pixel} there.
 */
public abstract class ImageRows implements PixelSource {
    /** Returns the quickest way to an image's pixels. Java2D may no longer cache the image in video memory. */
    public static WritableRows of(BufferedImage image) {
        if (IntRows.suits(image)) {
            return IntRows.of(image);
        }
        if (ByteRows.suits(image)) {
            return new ByteRows(image);
        }
        return PaletteRows.suits(image) ? new PaletteRows(image) : new ModelRows(image);
    }

    /** Tells whether single pixels are cheap, which they are not through a colour model. */
    public static boolean isDirect(BufferedImage image) {
        return IntRows.suits(image) || ByteRows.suits(image) || PaletteRows.suits(image);
    }

    abstract int pixel(int x, int y);

    /** Fetches the pixels of a row that lie in {@code count} columns, which are listed from {@code first} on. */
    void pick(int y, int[] columns, int first, int count, int[] argb, int at) {
        for (int i = 0; i < count; i++) {
            argb[at + i] = pixel(columns[first + i], y);
        }
    }

    /** Fetches pixels from anywhere. */
    void gather(int[] columns, int[] rows, int count, int[] argb, int at) {
        for (int i = 0; i < count; i++) {
            argb[at + i] = pixel(columns[i], rows[i]);
        }
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        for (int i = 0; i < count; i++) {
            argb[at + i] = pixel(x + i, y);
        }
    }

    /** Returns the image laid over a premultiplied colour. */
    public ImageRows over(int background) {
        return new ImageRows() {
            @Override
            int pixel(int x, int y) {
                return PorterDuff.SRC_OVER.combine(ImageRows.this.pixel(x, y), background);
            }
        };
    }

    /** Tells whether the pixels are in one array of bytes without an offset, which AWT's own accessors disagree on. */
    static boolean hasPlainBytes(BufferedImage image) {
        return image.getRaster().getDataBuffer() instanceof DataBufferByte bytes
                && bytes.getNumBanks() == 1
                && bytes.getOffset() == 0;
    }

    /** Returns how far the image lies from the corner of its sample model, as it does if it is a sub-image. */
    static int left(WritableRaster raster) {
        return -raster.getSampleModelTranslateX();
    }

    static int top(WritableRaster raster) {
        return -raster.getSampleModelTranslateY();
    }
}
