package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferByte;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import org.rastrum.PixelStore;
import org.rastrum.paint.PorterDuff;

/**
 * An image's pixels where they are, seen as premultiplied ARGB. Writing leaves a pixel's bits alone if its colour is
 * the same, since they may hold more than premultiplied ARGB can. This class takes any image, through its raster and
 * colour model; its subclasses take the arrays of the common ones.
 */
public class ImageRows implements PixelStore {
    private final BufferedImage image;
    private final ColorModel model;
    private final PixelFormat format;

    ImageRows(BufferedImage image) {
        this.image = image;
        model = image.getColorModel();
        format = PixelFormat.of(model);
    }

    /** Returns the quickest way to an image's pixels. Java2D may no longer cache the image in video memory. */
    public static ImageRows of(BufferedImage image) {
        if (IntRows.suits(image)) {
            return new IntRows(image);
        }
        if (ByteRows.suits(image)) {
            return new ByteRows(image);
        }
        return PaletteRows.suits(image) ? new PaletteRows(image) : new ImageRows(image);
    }

    /** Tells whether single pixels are cheap, which they are not through a colour model. */
    public static boolean isDirect(BufferedImage image) {
        return IntRows.suits(image) || ByteRows.suits(image) || PaletteRows.suits(image);
    }

    /** Returns the image laid over a premultiplied colour, to be read. */
    public ImageRows over(int background) {
        return new ImageRows(image) {
            @Override
            public int pixel(int x, int y) {
                return PorterDuff.SRC_OVER.combine(ImageRows.this.pixel(x, y), background);
            }

            @Override
            public void read(int x, int y, int count, int[] argb, int at) {
                for (int i = 0; i < count; i++) {
                    argb[at + i] = pixel(x + i, y);
                }
            }
        };
    }

    public int pixel(int x, int y) {
        int[] one = new int[1];
        read(x, y, 1, one, 0);
        return one[0];
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        int[] run = new int[count];
        format.read(model, image.getRaster(), x, y, count, run);
        Alpha.convert(run, 0, count, format.isPremultiplied(model) || !model.hasAlpha(), true);
        System.arraycopy(run, 0, argb, at, count);
    }

    @Override
    public void write(int x, int y, int count, int[] argb, int at) {
        int[] old = new int[count];
        read(x, y, count, old, 0);
        for (int first = 0, end = 0; end < count; first = ++end) {
            while (end < count && argb[at + end] != old[end]) {
                end++;
            }
            if (end > first) {
                replace(x + first, y, Arrays.copyOfRange(argb, at + first, at + end));
            }
        }
    }

    /** One run at a time: where pixels are smaller than a byte, two tiles of a sub-image can share one. */
    private synchronized void replace(int x, int y, int[] run) {
        Alpha.convert(run, 0, run.length, true, format.isPremultiplied(model) || !model.hasAlpha());
        format.write(model, image.getRaster(), x, y, run.length, run);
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
