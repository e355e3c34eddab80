package org.rastrum.awt.internal.geometry;

/** Java2D's stroke normalization: where within its pixel each corner of a shape is moved to. */
public enum Snap {
    /** Nowhere: {@code VALUE_STROKE_PURE}. */
    NONE(0, 0),
    /** To the centre, so that an anti-aliased line of width 1 fills one row of pixels and not half of two. */
    CENTER(0, 0.5),
    /** As {@link #CENTER}, but forgiving a rounding error below a whole number: for lines and rectangles. */
    LENIENT_CENTER(0.001, 0.5),
    /** To a quarter, where the edges of aliased strokes of whole widths never meet a pixel's centre. */
    QUARTER(0.25, 0.25);

    private final double bias;
    private final double position;

    Snap(double bias, double position) {
        this.bias = bias;
        this.position = position;
    }

    /** Returns where a coordinate in pixels goes. */
    public double apply(double pixels) {
        return this == NONE ? pixels : Math.floor(pixels + bias) + position;
    }

    /** Returns the x, in {@code space}, that the point (x, y) goes to. */
    public double x(Space space, double x, double y) {
        return this == NONE ? x : x + space.stepX(move(space.deviceX(x, y)), move(space.deviceY(x, y)));
    }

    /** Returns the y, in {@code space}, that the point (x, y) goes to. */
    public double y(Space space, double x, double y) {
        return this == NONE ? y : y + space.stepY(move(space.deviceX(x, y)), move(space.deviceY(x, y)));
    }

    private double move(double pixels) {
        return apply(pixels) - pixels;
    }
}
