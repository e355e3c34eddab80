package org.rastrum.scene.internal.image;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import org.rastrum.scene.Image;

/**
 * Where a colour JPEG is decoded to. The decoder hands over each row as a raster of bytes, which Java2D would reorder
 * sample by sample into a second copy of the image. This packs them straight into the final ints.
 */
final class PackingRaster extends WritableRaster {
    private static final DirectColorModel RGB = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
    private static final int[] IN_ORDER = {0, 1, 2};

    private final int[] argb;
    private boolean packed;

    PackingRaster(int width, int height) {
        this(width, height, new int[width * height]);
    }

    private PackingRaster(int width, int height, int[] argb) {
        super(RGB.createCompatibleSampleModel(width, height), new DataBufferInt(argb, argb.length), new Point());
        this.argb = argb;
    }

    BufferedImage asDestination() {
        return new BufferedImage(RGB, this, false, null);
    }

    @Override
    public void setRect(int dx, int dy, Raster source) {
        if (source.getSampleModel() instanceof PixelInterleavedSampleModel layout
                && source.getDataBuffer() instanceof DataBufferByte bytes
                && source.getParent() == null
                && source.getBounds().equals(new Rectangle(width, 1))
                && layout.getPixelStride() == 3
                && Arrays.equals(layout.getBandOffsets(), IN_ORDER)
                && dx == 0) {
            pack(bytes.getData(), argb, dy * width, width);
            packed = true;
        } else {
            super.setRect(dx, dy, source);
        }
    }

    private static void pack(byte[] rgb, int[] argb, int to, int width) {
        for (int at = 0, end = to + width; to < end; to++, at += 3) {
            argb[to] = 0xFF000000 | rgb[at] << 16 | (rgb[at + 1] & 0xFF) << 8 | (rgb[at + 2] & 0xFF);
        }
    }

    Image toImage() {
        // A decoder that wrote in some other way has left alpha at 0.
        for (int i = 0; !packed && i < argb.length; i++) {
            argb[i] |= 0xFF000000;
        }
        return new Image(width, height, argb);
    }
}
