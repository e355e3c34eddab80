package org.rastrum.paint;

import java.util.List;
import java.util.Objects;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.rastrum.internal.Matrices;

/**
 * Colours that change from a focus, at offset 0, to a circle, at offset 1. A focus outside the circle is moved to just
 * inside it. With a radius of zero the gradient has its last colour.
 *
 * @param cx the x of the circle's centre
 * @param cy the y of the circle's centre
 * @param radius the circle's radius
 * @param focusX the x of the focus
 * @param focusY the y of the focus
 * @param stops the colours, in order of offset
 * @param spread what lies beyond the circle
 * @param transform the map from the gradient's space to user space
 */
public record RadialGradient(
        double cx,
        double cy,
        double radius,
        double focusX,
        double focusY,
        List<ColorStop> stops,
        Spread spread,
        Matrix3x2dc transform)
        implements Paint {
    /**
     * Makes a gradient, and copies the stops and the transform.
     *
     * @param cx the x of the circle's centre
     * @param cy the y of the circle's centre
     * @param radius the circle's radius
     * @param focusX the x of the focus
     * @param focusY the y of the focus
     * @param stops the colours, in order of offset
     * @param spread what lies beyond the circle
     * @param transform the map from the gradient's space to user space
     * @throws IllegalArgumentException if the radius is negative, there are no stops, or they are out of order
     */
    public RadialGradient {
        if (radius < 0) {
            throw new IllegalArgumentException("radius " + radius + " is negative");
        }
        stops = ColorStop.checkedCopy(stops);
        Objects.requireNonNull(spread, "spread");
        transform = Matrices.copyOf(transform);
    }

    /**
     * {@return a gradient in user space, with its focus at the centre, that pads beyond the circle}
     *
     * @param cx the x of the circle's centre
     * @param cy the y of the circle's centre
     * @param radius the circle's radius
     * @param stops the colours, in order of offset
     */
    public static RadialGradient of(double cx, double cy, double radius, List<ColorStop> stops) {
        return new RadialGradient(cx, cy, radius, cx, cy, stops, Spread.PAD, new Matrix3x2d());
    }

    /**
     * {@return this gradient with another focus}
     *
     * @param x the x of the focus
     * @param y the y of the focus
     */
    public RadialGradient withFocus(double x, double y) {
        return new RadialGradient(cx, cy, radius, x, y, stops, spread, transform);
    }

    /**
     * {@return this gradient with another spread}
     *
     * @param newSpread what lies beyond the circle
     */
    public RadialGradient withSpread(Spread newSpread) {
        return new RadialGradient(cx, cy, radius, focusX, focusY, stops, newSpread, transform);
    }

    /**
     * {@return this gradient with another transform}
     *
     * @param toUser the map from the gradient's space to user space
     */
    public RadialGradient withTransform(Matrix3x2dc toUser) {
        return new RadialGradient(cx, cy, radius, focusX, focusY, stops, spread, toUser);
    }

    @Override
    public Matrix3x2dc transform() {
        return Matrices.copyOf(transform);
    }
}
