package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** An image of interleaved bytes in any order, such as the BGR of a JPEG and the ABGR of a PNG. */
final class ByteRows extends ImageRows {
    private final byte[] data;
    private final int offset;
    private final int stride;
    private final int step;

    // Where each channel is in a pixel. Without alpha, that one is negative.
    private final int red;
    private final int green;
    private final int blue;
    private final int alpha;

    private final boolean straight;

    /** The data as little-endian ints, if the order is BGR. Then one holds a pixel, and a byte of the next. */
    private final @Nullable ByteBuffer asInts;

    ByteRows(BufferedImage image) {
        super(image);
        WritableRaster raster = image.getRaster();
        DataBufferByte buffer = (DataBufferByte) raster.getDataBuffer();
        PixelInterleavedSampleModel layout = (PixelInterleavedSampleModel) raster.getSampleModel();
        int[] bands = layout.getBandOffsets();
        data = buffer.getData();
        stride = layout.getScanlineStride();
        step = layout.getPixelStride();
        offset = top(raster) * stride + left(raster) * step;
        red = bands[0];
        green = bands[1];
        blue = bands[2];
        alpha = bands.length > 3 ? bands[3] : -1;
        straight = alpha >= 0 && !image.isAlphaPremultiplied();
        boolean bgr = step == 3 && blue == 0 && green == 1 && red == 2;
        asInts = bgr ? ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN) : null;
    }

    static boolean suits(BufferedImage image) {
        return PixelFormat.of(image.getColorModel()) == PixelFormat.BYTES
                && image.getSampleModel() instanceof PixelInterleavedSampleModel
                && hasPlainBytes(image);
    }

    @Override
    public int pixel(int x, int y) {
        int at = offset + y * stride + x * step;
        return alpha < 0 ? Alpha.OPAQUE | rgb(at) : withAlpha(at);
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        int from = offset + y * stride + x * step;
        for (int i = at; i < at + count; i++, from += step) {
            argb[i] = alpha < 0 ? Alpha.OPAQUE | rgb(from) : withAlpha(from);
        }
    }

    @Override
    public void write(int x, int y, int count, int[] argb, int at) {
        int first = offset + y * stride + x * step;
        if (alpha >= 0) {
            writeWithAlpha(first, count, argb, at);
        } else if (asInts != null) {
            // The last pixel's spare byte would be another tile's.
            for (int i = 0; i < count - 1; i++) {
                asInts.putInt(first + 3 * i, argb[at + i]);
            }
            setRgb(first + 3 * (count - 1), argb[at + count - 1]);
        } else {
            for (int i = at, to = first; i < at + count; i++, to += step) {
                setRgb(to, argb[i]);
            }
        }
    }

    private void writeWithAlpha(int first, int count, int[] argb, int at) {
        for (int i = at, to = first; i < at + count; i++, to += step) {
            if (argb[i] >>> 24 == 255 || argb[i] != withAlpha(to)) {
                setRgb(to, straight ? Alpha.unpremultiply(argb[i]) : argb[i]);
                data[to + alpha] = (byte) (argb[i] >>> 24);
            }
        }
    }

    private int rgb(int at) {
        if (asInts != null && at < data.length - 3) {
            return asInts.getInt(at) & 0xFFFFFF;
        }
        return (data[at + red] & 255) << 16 | (data[at + green] & 255) << 8 | (data[at + blue] & 255);
    }

    private int withAlpha(int at) {
        int stored = data[at + alpha] << 24 | rgb(at);
        return straight && stored >>> 24 != 255 ? Alpha.premultiply(stored) : stored;
    }

    private void setRgb(int at, int color) {
        data[at + red] = (byte) (color >> 16);
        data[at + green] = (byte) (color >> 8);
        data[at + blue] = (byte) color;
    }
}
