package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.SinglePixelPackedSampleModel;

/** An image of RGB or ARGB ints. */
final class IntRows extends WritableRows {
    private final int[] data;
    private final int offset;
    private final int stride;
    private final boolean straight;

    /** The alpha that an image without any is given. */
    private final int implied;

    /** Takes the type of a {@code BufferedImage}. */
    IntRows(int[] data, int offset, int stride, int type) {
        this.data = data;
        this.offset = offset;
        this.stride = stride;
        straight = type == BufferedImage.TYPE_INT_ARGB;
        implied = type == BufferedImage.TYPE_INT_RGB ? Alpha.OPAQUE : 0;
    }

    public static IntRows of(BufferedImage image) {
        int[] data = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int stride = ((SinglePixelPackedSampleModel) image.getSampleModel()).getScanlineStride();
        return new IntRows(data, Images.index(image, 0, 0), stride, image.getType());
    }

    static boolean suits(BufferedImage image) {
        int type = image.getType();
        return type == BufferedImage.TYPE_INT_RGB
                || type == BufferedImage.TYPE_INT_ARGB
                || type == BufferedImage.TYPE_INT_ARGB_PRE;
    }

    @Override
    public boolean isOpaque() {
        return implied != 0;
    }

    @Override
    int pixel(int x, int y) {
        int stored = data[offset + y * stride + x] | implied;
        return straight && stored >>> 24 != 255 ? Alpha.premultiply(stored) : stored;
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
        System.arraycopy(data, offset + y * stride + x, argb, at, count);
        if (straight) {
            Alpha.convert(argb, at, count, false, true);
        } else if (implied != 0) {
            for (int i = at; i < at + count; i++) {
                argb[i] |= Alpha.OPAQUE;
            }
        }
    }

    @Override
    void writeRow(int x, int y, int count, int[] argb, int at, boolean opaque) {
        int first = offset + y * stride + x;
        if (opaque || !straight) {
            System.arraycopy(argb, at, data, first, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            int color = argb[at + i];
            int old = data[first + i];
            if (color >>> 24 == 255) {
                data[first + i] = color;
            } else if ((color | old) != 0 && color != Alpha.premultiply(old)) {
                data[first + i] = Alpha.unpremultiply(color);
            }
        }
    }
}
