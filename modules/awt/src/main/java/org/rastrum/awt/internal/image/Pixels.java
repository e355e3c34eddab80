package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** Copies rectangles of AWT rasters into ARGB arrays, and shows such arrays to AWT. */
public final class Pixels {
    private static final int[] ARGB_MASKS = {0xFF0000, 0xFF00, 0xFF, Alpha.OPAQUE};

    private Pixels() {}

    /** Copies a part of a raster to {@code argb}, whose rows start at {@code offset} and are {@code stride} apart. */
    public static void read(
            ColorModel model,
            Raster raster,
            Rectangle area,
            int[] argb,
            int offset,
            int stride,
            boolean premultiplied) {
        PixelFormat format = PixelFormat.of(model);
        boolean opaque = !model.hasAlpha();
        if (format == PixelFormat.INTS && !opaque && offset == 0 && stride == area.width) {
            raster.getDataElements(area.x, area.y, area.width, area.height, argb);
            Alpha.convert(argb, 0, area.width * area.height, format.isPremultiplied(model), premultiplied);
            return;
        }
        int[] row = new int[area.width];
        for (int y = 0; y < area.height; y++) {
            format.read(model, raster, area.x, area.y + y, area.width, row);
            if (!opaque) {
                Alpha.convert(row, 0, area.width, format.isPremultiplied(model), premultiplied);
            }
            System.arraycopy(row, 0, argb, offset + y * stride, area.width);
        }
    }

    /** Returns a raster at the origin that shares an array of ARGB ints. */
    public static WritableRaster wrap(int[] argb, int width, int height) {
        return Raster.createPackedRaster(new DataBufferInt(argb, argb.length), width, height, width, ARGB_MASKS, null);
    }
}
