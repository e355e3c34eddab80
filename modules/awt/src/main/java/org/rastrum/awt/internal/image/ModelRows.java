package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;

/** Any image, through its raster and colour model. */
final class ModelRows extends WritableRows {
    private final WritableRaster raster;
    private final ColorModel model;
    private final PixelFormat format;
    private final boolean premultiplied;

    ModelRows(BufferedImage image) {
        raster = image.getRaster();
        model = image.getColorModel();
        format = PixelFormat.of(model);
        premultiplied = format.isPremultiplied(model) || !model.hasAlpha();
    }

    @Override
    public boolean isOpaque() {
        return !model.hasAlpha();
    }

    @Override
    int pixel(int x, int y) {
        return run(x, y, 1)[0];
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        System.arraycopy(run(x, y, count), 0, argb, at, count);
    }

    @Override
    void writeRow(int x, int y, int count, int[] argb, int at, boolean opaque) {
        int[] old = run(x, y, count);
        for (int first = 0, end = 0; end < count; first = ++end) {
            while (end < count && argb[at + end] != old[end]) {
                end++;
            }
            if (end > first) {
                replace(x + first, y, Arrays.copyOfRange(argb, at + first, at + end));
            }
        }
    }

    private int[] run(int x, int y, int count) {
        int[] run = new int[count];
        format.read(model, raster, x, y, count, run);
        Alpha.convert(run, 0, count, premultiplied, true);
        return run;
    }

    /** One run at a time: where pixels are smaller than a byte, two tiles of a sub-image can share one. */
    private synchronized void replace(int x, int y, int[] run) {
        Alpha.convert(run, 0, run.length, true, premultiplied);
        format.write(model, raster, x, y, run.length, run);
    }
}
