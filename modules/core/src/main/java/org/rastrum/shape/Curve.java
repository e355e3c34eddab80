package org.rastrum.shape;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * A parametric curve, the points (x(t), y(t)). Where either function is not finite the curve has a gap.
 *
 * @param x the function x(t)
 * @param y the function y(t)
 * @param from the first value of t
 * @param to the last value of t
 */
public record Curve(DoubleUnaryOperator x, DoubleUnaryOperator y, double from, double to) {
    /**
     * Makes a curve.
     *
     * @param x the function x(t)
     * @param y the function y(t)
     * @param from the first value of t
     * @param to the last value of t
     */
    public Curve {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
    }
}
