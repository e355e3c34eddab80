package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** An image of interleaved bytes in any order, such as the BGR of a JPEG and the ABGR of a PNG. */
final class ByteRows extends WritableRows {
    private static final long RGB = 0xFFFFFF;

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

    private final boolean bgr;
    private final boolean abgr;

    /** The data in little-endian order, in which a pixel of those two orders is nearly an ARGB int. */
    private final ByteBuffer words;

    ByteRows(BufferedImage image) {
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
        bgr = step == 3 && blue == 0 && green == 1 && red == 2;
        abgr = step == 4 && alpha == 0 && blue == 1 && green == 2 && red == 3;
        words = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    }

    static boolean suits(BufferedImage image) {
        return PixelFormat.of(image.getColorModel()) == PixelFormat.BYTES
                && image.getSampleModel() instanceof PixelInterleavedSampleModel
                && hasPlainBytes(image);
    }

    @Override
    public boolean isOpaque() {
        return alpha < 0;
    }

    @Override
    int pixel(int x, int y) {
        return pixelAt(offset + y * stride + x * step);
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
        int from = offset + y * stride + x * step;
        int i = at;
        for (; bgr && i <= at + count - 8; i += 8, from += 24) {
            long first = words.getLong(from);
            long second = words.getLong(from + 8);
            long third = words.getLong(from + 16);
            argb[i] = Alpha.OPAQUE | (int) first;
            argb[i + 1] = Alpha.OPAQUE | (int) (first >>> 24);
            argb[i + 2] = Alpha.OPAQUE | (int) (first >>> 48 | second << 16);
            argb[i + 3] = Alpha.OPAQUE | (int) (second >>> 8);
            argb[i + 4] = Alpha.OPAQUE | (int) (second >>> 32);
            argb[i + 5] = Alpha.OPAQUE | (int) (second >>> 56 | third << 8);
            argb[i + 6] = Alpha.OPAQUE | (int) (third >>> 16);
            argb[i + 7] = Alpha.OPAQUE | (int) (third >>> 40);
        }
        for (; i < at + count; i++, from += step) {
            argb[i] = pixelAt(from);
        }
    }

    /** Rows of one opaque colour are converted once. */
    @Override
    public void write(int x, int y, int width, int height, int[] argb, int at, int argbStride, boolean opaque) {
        boolean repeats = argbStride == 0 && opaque && (bgr || abgr);
        super.write(x, y, width, repeats ? 1 : height, argb, at, argbStride, opaque);
        int first = offset + y * stride + x * step;
        for (int row = 1; repeats && row < height; row++) {
            System.arraycopy(data, first, data, first + row * stride, width * step);
        }
    }

    @Override
    void writeRow(int x, int y, int count, int[] argb, int at, boolean opaque) {
        int to = offset + y * stride + x * step;
        int i = at;
        for (; bgr && i <= at + count - 8; i += 8, to += 24) {
            long third = argb[i + 2] & RGB;
            long sixth = argb[i + 5] & RGB;
            words.putLong(to, (argb[i] & RGB) | (argb[i + 1] & RGB) << 24 | third << 48);
            words.putLong(to + 8, third >>> 16 | (argb[i + 3] & RGB) << 8 | (argb[i + 4] & RGB) << 32 | sixth << 56);
            words.putLong(to + 16, sixth >>> 8 | (argb[i + 6] & RGB) << 16 | (long) argb[i + 7] << 40);
        }
        for (; i < at + count; i++, to += step) {
            if (opaque || argb[i] >>> 24 == 255) {
                store(to, argb[i]);
            } else if (argb[i] != pixelAt(to)) {
                store(to, straight ? Alpha.unpremultiply(argb[i]) : argb[i]);
            }
        }
    }

    private int pixelAt(int at) {
        if (bgr && at < data.length - 3) {
            return Alpha.OPAQUE | words.getInt(at);
        }
        int stored = abgr
                ? Integer.rotateRight(words.getInt(at), 8)
                : (alpha < 0 ? Alpha.OPAQUE : data[at + alpha] << 24)
                        | (data[at + red] & 255) << 16
                        | (data[at + green] & 255) << 8
                        | (data[at + blue] & 255);
        return straight && stored >>> 24 != 255 ? Alpha.premultiply(stored) : stored;
    }

    private void store(int at, int color) {
        if (abgr) {
            words.putInt(at, Integer.rotateLeft(color, 8));
            return;
        }
        data[at + red] = (byte) (color >> 16);
        data[at + green] = (byte) (color >> 8);
        data[at + blue] = (byte) color;
        if (alpha >= 0) {
            data[at + alpha] = (byte) (color >> 24);
        }
    }
}
