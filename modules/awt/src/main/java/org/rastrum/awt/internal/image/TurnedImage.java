package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import org.rastrum.paint.PixelSource;

/**
 * An image as it lies on the device, sampled at the centre of each pixel that is asked for. So the time follows the
 * pixels that are drawn, however large the image is. Beyond its bounds the image repeats its outermost pixels.
 */
public final class ImageSampler implements PixelSource {
    /** The fraction bits of a position in the image. An image's side has up to 31 bits. */
    private static final int BITS = 30;

    private static final double ONE = 1L << BITS;
    private static final int PAIR = 0x00FF00FF;
    private static final int HALVES = 0x00800080;

    /** For each 256th of a pixel, the four weights of Catmull-Rom, which add up to 2 to this power. */
    private static final int CUBIC_BITS = 10;

    private final ImageRows image;
    private final Sampling sampling;
    private final AffineTransform toImage;
    private final long stepX;
    private final long stepY;

    // The first and last pixels that may be read.
    private final int left;
    private final int top;
    private final int right;
    private final int bottom;

    /** Takes a transform from the device to the image, which must not be changed afterwards. */
    public ImageSampler(ImageRows image, Rectangle bounds, AffineTransform toImage, Sampling sampling) {
        this.image = image;
        this.sampling = sampling;
        this.toImage = toImage;
        stepX = Math.round(toImage.getScaleX() * ONE);
        stepY = Math.round(toImage.getShearY() * ONE);
        left = bounds.x;
        top = bounds.y;
        right = bounds.x + bounds.width - 1;
        bottom = bounds.y + bounds.height - 1;
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        // Filters measure from the image's pixel centres, and round to 8 bits of fraction.
        double bias = sampling == Sampling.NEAREST ? 0 : 1.0 / 512 - 0.5;
        // Stepping starts at a multiple of 64, so that a pixel's colour does not depend on the run that it is in.
        double startX = (x & -64) + 0.5;
        double startU = toImage.getScaleX() * startX + toImage.getShearX() * (y + 0.5) + toImage.getTranslateX();
        double startV = toImage.getShearY() * startX + toImage.getScaleY() * (y + 0.5) + toImage.getTranslateY();
        long u = Math.round((startU + bias) * ONE) + (x & 63) * stepX;
        long v = Math.round((startV + bias) * ONE) + (x & 63) * stepY;
        for (int i = at; i < at + count; i++, u += stepX, v += stepY) {
            int column = (int) (u >> BITS);
            int row = (int) (v >> BITS);
            int across = (int) (u >> (BITS - 8)) & 255;
            int down = (int) (v >> (BITS - 8)) & 255;
            argb[i] = switch (sampling) {
                case NEAREST -> image.pixel(column(column), row(row));
                case BILINEAR -> bilinear(column, row, across, down);
                case BICUBIC -> bicubic(column, row, across, down);
            };
        }
    }

    private int column(int x) {
        return Math.min(Math.max(x, left), right);
    }

    private int row(int y) {
        return Math.min(Math.max(y, top), bottom);
    }

    private int bilinear(int x, int y, int across, int down) {
        int x0 = column(x);
        int x1 = column(x + 1);
        int upper = lerp(image.pixel(x0, row(y)), image.pixel(x1, row(y)), across);
        return lerp(upper, lerp(image.pixel(x0, row(y + 1)), image.pixel(x1, row(y + 1)), across), down);
    }

    private static int lerp(int a, int b, int share) {
        int redBlue = (a & PAIR) * (256 - share) + (b & PAIR) * share + HALVES;
        int alphaGreen = (a >>> 8 & PAIR) * (256 - share) + (b >>> 8 & PAIR) * share + HALVES;
        return (redBlue >>> 8 & PAIR) | (alphaGreen & ~PAIR);
    }

    /**
     * Two channels share a long, 32 bits apart. A sum has 8 + 2 * {@link #CUBIC_BITS} bits, one for overshoot and a
     * sign, and a negative lower half borrows from the upper one only until it is taken off again.
     */
    private int bicubic(int x, int y, int across, int down) {
        int[] weights = Cubic.WEIGHTS;
        int x0 = column(x - 1);
        int x1 = column(x);
        int x2 = column(x + 1);
        int x3 = column(x + 2);
        long redBlue = 0;
        long alphaGreen = 0;
        for (int j = 0; j < 4; j++) {
            int row = row(y - 1 + j);
            int a = image.pixel(x0, row);
            int b = image.pixel(x1, row);
            int c = image.pixel(x2, row);
            int d = image.pixel(x3, row);
            long wa = weights[4 * across];
            long wb = weights[4 * across + 1];
            long wc = weights[4 * across + 2];
            long wd = weights[4 * across + 3];
            long weight = weights[4 * down + j];
            redBlue += (spread(a) * wa + spread(b) * wb + spread(c) * wc + spread(d) * wd) * weight;
            alphaGreen +=
                    (spread(a >> 8) * wa + spread(b >> 8) * wb + spread(c >> 8) * wc + spread(d >> 8) * wd) * weight;
        }
        // The negative lobes can overshoot, and a premultiplied channel must not exceed its alpha.
        int alpha = level(upper(alphaGreen), 255);
        return alpha << 24
                | level(upper(redBlue), alpha) << 16
                | level((int) alphaGreen, alpha) << 8
                | level((int) redBlue, alpha);
    }

    private static long spread(int pair) {
        return (long) (pair & 0xFF0000) << 16 | (pair & 0xFF);
    }

    private static int upper(long pair) {
        return (int) ((pair - (int) pair) >> 32);
    }

    private static int level(int sum, int most) {
        return Math.min(Math.max((sum + (1 << (2 * CUBIC_BITS - 1))) >> (2 * CUBIC_BITS), 0), most);
    }

    /** Holds the weights, so that they are worked out only if they are used. */
    private static final class Cubic {
        static final int[] WEIGHTS = new int[4 * 256];

        static {
            for (int at = 0; at < WEIGHTS.length; at += 4) {
                double t = at / (double) WEIGHTS.length;
                WEIGHTS[at] = (int) Math.round(((-0.5 * t + 1) * t - 0.5) * t * (1 << CUBIC_BITS));
                WEIGHTS[at + 2] = (int) Math.round(((-1.5 * t + 2) * t + 0.5) * t * (1 << CUBIC_BITS));
                WEIGHTS[at + 3] = (int) Math.round((0.5 * t - 0.5) * t * t * (1 << CUBIC_BITS));
                WEIGHTS[at + 1] = (1 << CUBIC_BITS) - WEIGHTS[at] - WEIGHTS[at + 2] - WEIGHTS[at + 3];
            }
        }
    }
}
