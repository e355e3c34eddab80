package org.rastrum.paint;

import java.util.Objects;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.rastrum.internal.Matrices;

/**
 * An image as a paint. In the paint's space, pixel (i, j) is the unit square whose top left corner is (i, j).
 *
 * @param bitmap the pixels
 * @param interpolation how they are sampled
 * @param spread what lies beyond the image's sides
 * @param transform the map from the image's space to user space
 */
public record ImagePaint(Bitmap bitmap, Interpolation interpolation, Spread spread, Matrix3x2dc transform)
        implements Paint {
    /**
     * Makes a paint, and copies the transform.
     *
     * @param bitmap the pixels
     * @param interpolation how they are sampled
     * @param spread what lies beyond the image's sides
     * @param transform the map from the image's space to user space
     */
    public ImagePaint {
        Objects.requireNonNull(bitmap, "bitmap");
        Objects.requireNonNull(interpolation, "interpolation");
        Objects.requireNonNull(spread, "spread");
        transform = Matrices.copyOf(transform);
    }

    /**
     * {@return a bilinear paint that pads its sides, with its top left corner at the origin of user space}
     *
     * @param bitmap the pixels
     */
    public static ImagePaint of(Bitmap bitmap) {
        return new ImagePaint(bitmap, Interpolation.BILINEAR, Spread.PAD, new Matrix3x2d());
    }

    /**
     * {@return this paint with another interpolation}
     *
     * @param newInterpolation how the pixels are sampled
     */
    public ImagePaint withInterpolation(Interpolation newInterpolation) {
        return new ImagePaint(bitmap, newInterpolation, spread, transform);
    }

    /**
     * {@return this paint with another spread}
     *
     * @param newSpread what lies beyond the image's sides
     */
    public ImagePaint withSpread(Spread newSpread) {
        return new ImagePaint(bitmap, interpolation, newSpread, transform);
    }

    /**
     * {@return this paint with another transform}
     *
     * @param toUser the map from the image's space to user space
     */
    public ImagePaint withTransform(Matrix3x2dc toUser) {
        return new ImagePaint(bitmap, interpolation, spread, toUser);
    }

    @Override
    public Matrix3x2dc transform() {
        return Matrices.copyOf(transform);
    }
}
