package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;
import org.rastrum.paint.PixelSource;

/**
 * An image at any angle, sampled at the centre of each pixel that is asked for. Beyond its bounds it repeats its
 * outermost pixels.
 */
public final class TurnedImage implements PixelSource {
    /** The fraction bits of a position in the image. An image's side has up to 31 bits. */
    private static final int BITS = 30;

    private static final double ONE = 1L << BITS;

    private final ImageRows image;
    private final Rectangle bounds;
    private final AffineTransform toImage;
    private final @Nullable Interpolator filter;
    private final int taps;
    private final long stepU;
    private final long stepV;

    /** Takes a transform from the device to the image, which must not be changed afterwards. */
    public TurnedImage(ImageRows image, Rectangle bounds, AffineTransform toImage, Sampling sampling) {
        this.image = image;
        this.bounds = bounds;
        this.toImage = toImage;
        filter = sampling == Sampling.NEAREST ? null : Interpolator.of(sampling);
        taps = filter == null ? 1 : filter.taps;
        stepU = Math.round(toImage.getScaleX() * ONE);
        stepV = Math.round(toImage.getShearY() * ONE);
    }

    @Override
    public boolean isOpaque() {
        return image.isOpaque();
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        // From a pixel's centre to its first tap, with the rounding of the fraction to 8 bits.
        double bias = filter == null ? 0 : 0.5 - taps / 2.0 + 1.0 / 512;
        // Stepping starts at a multiple of 64, so that a pixel's colour does not depend on the run that it is in.
        double startX = (x & -64) + 0.5;
        double startU = toImage.getScaleX() * startX + toImage.getShearX() * (y + 0.5) + toImage.getTranslateX();
        double startV = toImage.getShearY() * startX + toImage.getScaleY() * (y + 0.5) + toImage.getTranslateY();
        long u = Math.round((startU + bias) * ONE) + (x & 63) * stepU;
        long v = Math.round((startV + bias) * ONE) + (x & 63) * stepV;
        int[] columns = new int[taps * count];
        int[] rows = new int[taps * count];
        list(u, stepU, 1, bounds.x, bounds.width, columns);
        if (filter == null) {
            list(v, stepV, 0, bounds.y, bounds.height, rows);
            image.gather(columns, rows, count, argb, at);
            return;
        }
        int[] pixels = new int[taps * count];
        int[] places = new int[taps * count];
        for (int tap = 0; tap < places.length; tap++) {
            places[tap] = tap;
        }
        int[] fractions = fractions(u, stepU, new int[count]);
        long[][] filtered = filter.newRows(count);
        for (int tap = 0; tap < taps; tap++) {
            list(v + ((long) tap << BITS), stepV, 0, bounds.y, bounds.height, rows);
            image.gather(columns, rows, taps * count, pixels, 0);
            filter.across(pixels, places, fractions, filtered[tap]);
        }
        filter.down(filtered, 0, fractions(v, stepV, fractions), argb, at);
    }

    /** Lists one coordinate of each tap in a row of each sample. They lie {@code spacing} apart on that axis. */
    private void list(long start, long step, int spacing, int least, int count, int[] out) {
        for (int tap = 0; tap < taps; tap++) {
            long position = start + (((long) tap * spacing) << BITS);
            for (int i = tap; i < out.length; i += taps, position += step) {
                out[i] = Images.confine((int) (position >> BITS), least, count);
            }
        }
    }

    private static int[] fractions(long start, long step, int[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (int) ((start + i * step) >> (BITS - 8)) & 255;
        }
        return out;
    }
}
