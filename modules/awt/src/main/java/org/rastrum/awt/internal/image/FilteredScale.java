package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import org.rastrum.paint.PixelSource;

/**
 * An upright image, scaled with a filter. Every row has the same taps, so they are listed once, and a row of the image
 * that has been filtered across serves all rows of the device that need it. Beyond its bounds the image repeats its
 * outermost pixels.
 */
public final class FilteredScale implements PixelSource {
    private final ImageRows image;
    private final Interpolator filter;
    private final Rectangle bounds;
    private final AffineTransform toImage;
    private final int left;
    private final int[] columns;
    private final int[] fractions;

    /**
     * Takes a transform from the device to the image, which must not be changed afterwards.
     *
     * @param bounds the pixels of the image that may be read
     * @param area the pixels of the device that will be asked for
     */
    public FilteredScale(
            ImageRows image, Rectangle bounds, AffineTransform toImage, Sampling sampling, Rectangle area) {
        this.image = image;
        this.bounds = bounds;
        this.toImage = toImage;
        filter = Interpolator.of(sampling);
        left = area.x;
        columns = new int[filter.taps * area.width];
        fractions = new int[area.width];
        for (int i = 0; i < area.width; i++) {
            long first = filter.firstTap(toImage.getScaleX() * (left + i + 0.5) + toImage.getTranslateX());
            fractions[i] = (int) first & 255;
            for (int tap = 0; tap < filter.taps; tap++) {
                columns[filter.taps * i + tap] = Images.confine((int) (first >> 8) + tap, bounds.x, bounds.width);
            }
        }
    }

    @Override
    public boolean isOpaque() {
        return image.isOpaque();
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        read(x, y, count, 1, argb, at, 0);
    }

    @Override
    public void read(int x, int y, int width, int height, int[] argb, int at, int stride) {
        int taps = filter.taps;
        int firstTap = taps * (x - left);
        int lastTap = firstTap + taps * width - 1;
        int least = Math.min(columns[firstTap], columns[lastTap - taps + 1]);
        int span = Math.max(columns[firstTap + taps - 1], columns[lastTap]) + 1 - least;
        // Where most pixels of a run are taps, converting them all together is quicker than fetching each.
        boolean dense = span <= 2 * taps * width;
        int[] pixels = new int[dense ? span : taps * width];
        int[] places = new int[taps * width];
        for (int tap = 0; tap < places.length; tap++) {
            places[tap] = dense ? columns[firstTap + tap] - least : tap;
        }
        int[] across = Arrays.copyOfRange(fractions, x - left, x - left + width);
        int[] down = new int[width];
        long[][] rows = filter.newRows(width);
        int[] held = {-1, -1, -1, -1};
        for (int i = 0; i < height; i++) {
            long first = filter.firstTap(toImage.getScaleY() * (y + i + 0.5) + toImage.getTranslateY());
            int top = (int) (first >> 8);
            for (int tap = 0; tap < taps; tap++) {
                int row = Images.confine(top + tap, bounds.y, bounds.height);
                int slot = (top + tap) & (taps - 1);
                if (held[slot] != row) {
                    held[slot] = row;
                    if (dense) {
                        image.read(least, row, span, pixels, 0);
                    } else {
                        image.pick(row, columns, firstTap, pixels.length, pixels, 0);
                    }
                    filter.across(pixels, places, across, rows[slot]);
                }
            }
            Arrays.fill(down, (int) first & 255);
            filter.down(rows, top, down, argb, at + i * stride);
        }
    }
}
