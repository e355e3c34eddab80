package org.rastrum.paint;

import java.util.List;
import java.util.Objects;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.rastrum.internal.Matrices;

/**
 * Colours that change along a line and are constant across it. With both points the same, it has its last colour.
 *
 * @param x0 the x of the point at offset 0
 * @param y0 the y of the point at offset 0
 * @param x1 the x of the point at offset 1
 * @param y1 the y of the point at offset 1
 * @param stops the colours, in order of offset
 * @param spread what lies beyond the two points
 * @param transform the map from the gradient's space to user space
 */
public record LinearGradient(
        double x0, double y0, double x1, double y1, List<ColorStop> stops, Spread spread, Matrix3x2dc transform)
        implements Paint {
    /**
     * Makes a gradient, and copies the stops and the transform.
     *
     * @param x0 the x of the point at offset 0
     * @param y0 the y of the point at offset 0
     * @param x1 the x of the point at offset 1
     * @param y1 the y of the point at offset 1
     * @param stops the colours, in order of offset
     * @param spread what lies beyond the two points
     * @param transform the map from the gradient's space to user space
     * @throws IllegalArgumentException if there are no stops, or they are out of order
     */
    public LinearGradient {
        stops = ColorStop.checkedCopy(stops);
        Objects.requireNonNull(spread, "spread");
        transform = Matrices.copyOf(transform);
    }

    /**
     * {@return a gradient in user space that pads its ends}
     *
     * @param x0 the x of the point at offset 0
     * @param y0 the y of the point at offset 0
     * @param x1 the x of the point at offset 1
     * @param y1 the y of the point at offset 1
     * @param stops the colours, in order of offset
     */
    public static LinearGradient of(double x0, double y0, double x1, double y1, List<ColorStop> stops) {
        return new LinearGradient(x0, y0, x1, y1, stops, Spread.PAD, new Matrix3x2d());
    }

    /**
     * {@return this gradient with another spread}
     *
     * @param newSpread what lies beyond the two points
     */
    public LinearGradient withSpread(Spread newSpread) {
        return new LinearGradient(x0, y0, x1, y1, stops, newSpread, transform);
    }

    /**
     * {@return this gradient with another transform}
     *
     * @param toUser the map from the gradient's space to user space
     */
    public LinearGradient withTransform(Matrix3x2dc toUser) {
        return new LinearGradient(x0, y0, x1, y1, stops, spread, toUser);
    }

    @Override
    public Matrix3x2dc transform() {
        return Matrices.copyOf(transform);
    }
}
