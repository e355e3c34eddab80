package org.rastrum.scene.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import org.rastrum.scene.Image;

/**
 * Turns what ImageIO decoded into ARGB ints. The common layouts are read straight from their arrays, by small methods
 * that take one row: the JVM compiles those after a few calls, long before it would replace one loop over the image.
 */
final class Pixels {
    private Pixels() {}

    static Image of(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] argb = new int[width * height];
        ColorModel model = image.getColorModel();
        Raster raster = image.getRaster();
        if (model instanceof IndexColorModel palette && palette.getPixelSize() <= Byte.SIZE) {
            copyIndexed(raster, palette, argb);
        } else if (!hasPlainSamples(model)) {
            image.getRGB(0, 0, width, height, argb, 0, width);
        } else if (raster.getSampleModel() instanceof PixelInterleavedSampleModel layout
                && raster.getDataBuffer() instanceof DataBufferByte bytes
                && raster.getParent() == null
                && model.getPixelSize() == Byte.SIZE * model.getNumComponents()) {
            copyBytes(bytes, layout, model, argb);
        } else {
            copySamples(raster, model, argb);
        }
        return new Image(width, height, argb);
    }

    /** {@code getRGB} would take grey samples for linear light and brighten them. */
    private static boolean hasPlainSamples(ColorModel model) {
        int space = model.getColorSpace().getType();
        int type = model.getTransferType();
        return !(model instanceof IndexColorModel)
                && !model.isAlphaPremultiplied()
                && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
                && (type == DataBuffer.TYPE_BYTE || type == DataBuffer.TYPE_USHORT);
    }

    private static void copyIndexed(Raster raster, IndexColorModel palette, int[] argb) {
        int[] colors = new int[Math.max(1 << Byte.SIZE, palette.getMapSize())];
        palette.getRGBs(colors);
        byte[] row = new byte[raster.getWidth()];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getDataElements(0, y, row.length, 1, row);
            lookUpRow(row, colors, argb, y * row.length);
        }
    }

    private static void lookUpRow(byte[] row, int[] colors, int[] argb, int to) {
        for (int x = 0; x < row.length; x++) {
            argb[to + x] = colors[row[x] & 0xFF];
        }
    }

    private static void copyBytes(
            DataBufferByte bytes, PixelInterleavedSampleModel layout, ColorModel model, int[] argb) {
        int[] bands = layout.getBandOffsets();
        int colors = model.getNumColorComponents();
        ByteLayout pixel = new ByteLayout(
                layout.getPixelStride(),
                bands[0],
                bands[colors == 1 ? 0 : 1],
                bands[colors == 1 ? 0 : 2],
                bands[model.hasAlpha() ? colors : 0],
                model.hasAlpha() ? 0 : 0xFF000000);
        int width = layout.getWidth();
        for (int y = 0; y < layout.getHeight(); y++) {
            pixel.packRow(bytes.getData(), bytes.getOffset() + y * layout.getScanlineStride(), argb, y * width, width);
        }
    }

    /** Where each channel lies within a pixel's {@code size} bytes, and bits that are set in every result. */
    private record ByteLayout(int size, int red, int green, int blue, int alpha, int always) {
        void packRow(byte[] data, int from, int[] argb, int to, int width) {
            for (int x = 0, at = from; x < width; x++, at += size) {
                argb[to + x] = always
                        | data[at + alpha] << 24
                        | (data[at + red] & 0xFF) << 16
                        | (data[at + green] & 0xFF) << 8
                        | (data[at + blue] & 0xFF);
            }
        }
    }

    private static void copySamples(Raster raster, ColorModel model, int[] argb) {
        int width = raster.getWidth();
        int bands = raster.getNumBands();
        int colors = model.getNumColorComponents();
        int[] row = new int[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int band = 0; band < model.getNumComponents(); band++) {
                scaleToEightBits(row, band, bands, model.getComponentSize(band));
            }
            for (int x = 0, at = 0; x < width; x++, at += bands) {
                int rgb = colors == 1 ? row[at] * 0x010101 : row[at] << 16 | row[at + 1] << 8 | row[at + 2];
                argb[y * width + x] = (model.hasAlpha() ? row[at + colors] : 0xFF) << 24 | rgb;
            }
        }
    }

    private static void scaleToEightBits(int[] samples, int first, int step, int bits) {
        int max = (1 << bits) - 1;
        if (max != 0xFF) {
            for (int i = first; i < samples.length; i += step) {
                samples[i] = (samples[i] * 0xFF + max / 2) / max;
            }
        }
    }
}
