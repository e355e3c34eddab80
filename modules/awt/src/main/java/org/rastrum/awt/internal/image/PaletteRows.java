package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.MultiPixelPackedSampleModel;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;

/** An image of 1, 2, 4 or 8 bits a pixel, which are grey or index a palette: a GIF, a scan or a fax. */
final class PaletteRows extends WritableRows {
    private final byte[] data;
    private final int offset;
    private final int stride;
    private final int firstBit;
    private final int bits;
    private final int[] palette = new int[256];
    private final ColorModel model;
    private final boolean gray;

    PaletteRows(BufferedImage image) {
        WritableRaster raster = image.getRaster();
        DataBufferByte buffer = (DataBufferByte) raster.getDataBuffer();
        data = buffer.getData();
        if (raster.getSampleModel() instanceof MultiPixelPackedSampleModel packed) {
            stride = packed.getScanlineStride();
            bits = packed.getPixelBitStride();
            firstBit = packed.getDataBitOffset() + left(raster) * bits;
        } else {
            ComponentSampleModel layout = (ComponentSampleModel) raster.getSampleModel();
            stride = layout.getScanlineStride();
            bits = Byte.SIZE;
            firstBit = layout.getOffset(left(raster), 0) * bits;
        }
        offset = top(raster) * stride;
        model = image.getColorModel();
        gray = !(model instanceof IndexColorModel);
        for (int i = 0; i < 1 << bits; i++) {
            palette[i] = gray ? Alpha.OPAQUE | i * 0x010101 : Alpha.premultiply(model.getRGB(i));
        }
    }

    static boolean suits(BufferedImage image) {
        int type = image.getType();
        boolean known = type == BufferedImage.TYPE_BYTE_GRAY
                || type == BufferedImage.TYPE_BYTE_INDEXED
                || type == BufferedImage.TYPE_BYTE_BINARY;
        SampleModel layout = image.getSampleModel();
        // Bits are counted along a row in an int.
        return known
                && (layout instanceof MultiPixelPackedSampleModel || layout instanceof ComponentSampleModel)
                && layout.getWidth() < 1 << 27
                && hasPlainBytes(image);
    }

    @Override
    public boolean isOpaque() {
        return !model.hasAlpha();
    }

    @Override
    int pixel(int x, int y) {
        int bit = firstBit + x * bits;
        return palette[(data[offset + y * stride + (bit >> 3)] >> (Byte.SIZE - bits - (bit & 7))) & ((1 << bits) - 1)];
    }

    @Override
    void pick(int y, int[] columns, int first, int count, int[] argb, int at) {
        for (int i = 0; i < count; i++) {
            argb[at + i] = pixel(columns[first + i], y);
        }
    }

    @Override
    void gather(int[] columns, int[] rows, int count, int[] argb, int at) {
        for (int i = 0; i < count; i++) {
            argb[at + i] = pixel(columns[i], rows[i]);
        }
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        if (bits != Byte.SIZE) {
            super.read(x, y, count, argb, at);
            return;
        }
        int first = offset + y * stride + firstBit / Byte.SIZE + x;
        for (int i = 0; i < count; i++) {
            argb[at + i] = palette[data[first + i] & 255];
        }
    }

    /** A box of one colour that is made of whole bytes is filled. */
    @Override
    public void write(int x, int y, int width, int height, int[] argb, int at, int argbStride, boolean opaque) {
        int bit = firstBit + x * bits;
        if (argbStride != 0 || ((bit | width * bits) & 7) != 0) {
            super.write(x, y, width, height, argb, at, argbStride, opaque);
            return;
        }
        byte repeated = (byte) (indexOf(argb[at]) * (255 / ((1 << bits) - 1)));
        for (int row = y; row < y + height; row++) {
            int first = offset + row * stride + bit / Byte.SIZE;
            Arrays.fill(data, first, first + width * bits / Byte.SIZE, repeated);
        }
    }

    @Override
    void writeRow(int x, int y, int count, int[] argb, int at, boolean opaque) {
        if (gray) {
            int first = offset + y * stride + firstBit / Byte.SIZE + x;
            for (int i = 0; i < count; i++) {
                data[first + i] = (byte) indexOf(argb[at + i]);
            }
        } else if (bits == Byte.SIZE) {
            writeChanges(x, y, count, argb, at);
        } else {
            // Two tiles of a sub-image can share a byte.
            synchronized (this) {
                writeChanges(x, y, count, argb, at);
            }
        }
    }

    private void writeChanges(int x, int y, int count, int[] argb, int at) {
        int color = 0;
        int index = -1;
        for (int i = 0; i < count; i++) {
            if (argb[at + i] == pixel(x + i, y)) {
                continue;
            }
            if (index < 0 || argb[at + i] != color) {
                color = argb[at + i];
                index = indexOf(color);
            }
            int bit = firstBit + (x + i) * bits;
            int shift = Byte.SIZE - bits - (bit & 7);
            int to = offset + y * stride + (bit >> 3);
            data[to] = (byte) ((data[to] & ~(((1 << bits) - 1) << shift)) | (index << shift));
        }
    }

    private int indexOf(int premultiplied) {
        if (gray) {
            return (PixelFormat.luma(premultiplied) + 128) >> 8;
        }
        return ((byte[]) model.getDataElements(Alpha.unpremultiply(premultiplied), null))[0] & ((1 << bits) - 1);
    }
}
