package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.SinglePixelPackedSampleModel;
import java.awt.image.WritableRaster;

/** An image of RGB or ARGB ints. */
final class IntRows extends ImageRows {
    private final int[] data;
    private final int offset;
    private final int stride;
    private final boolean straight;

    /** The alpha that an image without any is given. */
    private final int implied;

    IntRows(BufferedImage image) {
        super(image);
        WritableRaster raster = image.getRaster();
        DataBufferInt buffer = (DataBufferInt) raster.getDataBuffer();
        SinglePixelPackedSampleModel layout = (SinglePixelPackedSampleModel) raster.getSampleModel();
        data = buffer.getData();
        offset = buffer.getOffset() + layout.getOffset(left(raster), top(raster));
        stride = layout.getScanlineStride();
        straight = image.getType() == BufferedImage.TYPE_INT_ARGB;
        implied = image.getType() == BufferedImage.TYPE_INT_RGB ? Alpha.OPAQUE : 0;
    }

    static boolean suits(BufferedImage image) {
        int type = image.getType();
        return type == BufferedImage.TYPE_INT_RGB
                || type == BufferedImage.TYPE_INT_ARGB
                || type == BufferedImage.TYPE_INT_ARGB_PRE;
    }

    @Override
    public int pixel(int x, int y) {
        int stored = data[offset + y * stride + x] | implied;
        return straight && stored >>> 24 != 255 ? Alpha.premultiply(stored) : stored;
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        System.arraycopy(data, offset + y * stride + x, argb, at, count);
        if (straight && !Alpha.isOpaque(argb, at, count)) {
            Alpha.convert(argb, at, count, false, true);
        } else if (implied != 0) {
            for (int i = at; i < at + count; i++) {
                argb[i] |= Alpha.OPAQUE;
            }
        }
    }

    @Override
    public void write(int x, int y, int count, int[] argb, int at) {
        int first = offset + y * stride + x;
        if (!straight || Alpha.isOpaque(argb, at, count)) {
            System.arraycopy(argb, at, data, first, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (argb[at + i] != Alpha.premultiply(data[first + i])) {
                data[first + i] = Alpha.unpremultiply(argb[at + i]);
            }
        }
    }
}
