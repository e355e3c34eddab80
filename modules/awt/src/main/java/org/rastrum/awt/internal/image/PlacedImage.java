package org.rastrum.awt.internal.image;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.awt.internal.geometry.Boxes;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.paint.PixelSource;

/**
 * A part of an image as it lies on the device.
 *
 * @param shown the part
 * @param space where the image's pixels are unit squares
 * @param toImage the inverse of that, which is never changed
 * @param isCopy whether the space is a move by whole pixels
 * @param background the colour behind the image, if any
 */
public record PlacedImage(
        Source source,
        Rectangle shown,
        Space space,
        AffineTransform toImage,
        boolean isCopy,
        @Nullable Color background) {
    /** Tells whether the device gets the image's own colours, pixel for pixel. */
    public boolean isPlain() {
        return isCopy && background == null;
    }

    /** Returns the pixels of the image that weigh on an area of the device. */
    public Rectangle neededFor(Rectangle area) {
        return Boxes.around(new Space(toImage).deviceBounds(area), isCopy ? 0 : Sampling.REACH, shown);
    }

    /** Cuts an area in two. Drawn in this order, a copy within one image overwrites nothing that it has yet to read. */
    public List<Rectangle> halves(Rectangle area) {
        Rectangle first = new Rectangle(area);
        Rectangle second = new Rectangle(area);
        boolean across = area.height == 1 || (!isCopy && area.width > area.height);
        if (across) {
            first.width /= 2;
            second.x += first.width;
            second.width -= first.width;
        } else {
            first.height /= 2;
            second.y += first.height;
            second.height -= first.height;
        }
        return space.deviceY(0, 0) > 0 ? List.of(second, first) : List.of(first, second);
    }

    /**
     * Returns the colours of an area of the device.
     *
     * @param needed what {@link #neededFor} gave for the area
     * @param cropped whether the rows hold only those pixels, or the whole image
     */
    public PixelSource colors(ImageRows pixels, Rectangle needed, boolean cropped, Sampling sampling, Rectangle area) {
        ImageRows rows = background == null ? pixels : pixels.over(Alpha.premultiply(background.getRGB()));
        int left = cropped ? needed.x : 0;
        int top = cropped ? needed.y : 0;
        if (isCopy) {
            return new MovedImage(rows, (int) space.deviceX(left, top), (int) space.deviceY(left, top));
        }
        Rectangle readable = new Rectangle(needed.x - left, needed.y - top, needed.width, needed.height);
        boolean upright = toImage.getShearX() == 0 && toImage.getShearY() == 0;
        if (sampling == Sampling.NEAREST && upright && toImage.getScaleX() > 0 && toImage.getScaleY() > 0) {
            Rectangle part = new Rectangle(shown.x - left, shown.y - top, shown.width, shown.height);
            return new NearestScale(rows, part, readable, space.deviceBounds(shown), area);
        }
        AffineTransform toRows = AffineTransform.getTranslateInstance(-left, -top);
        toRows.concatenate(toImage);
        return upright && sampling != Sampling.NEAREST
                ? new FilteredScale(rows, readable, toRows, sampling, area)
                : new TurnedImage(rows, readable, toRows, sampling);
    }
}
