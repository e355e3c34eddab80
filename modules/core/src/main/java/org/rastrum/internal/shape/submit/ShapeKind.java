package org.rastrum.internal.shape.submit;

/** The kinds of recorded shape, each with the numbers that it keeps. Unless said, they are on the device. */
enum ShapeKind {
    /** Whole pixels: left, top, right, bottom. */
    BOX,
    /** An anti-aliased rectangle at any angle, as {@code BarCoverage} takes it. */
    BAR,
    /** An anti-aliased disc or ring: x, y, outer radius, inner radius. */
    DISC,
    /**
     * A path to fill: first verb, end verb, first coordinate, a width that is unused, the transform, end coordinate.
     */
    FILL,
    /** A path to stroke: the same with its width, and the stroke attached. */
    STROKE,
    /** A path to plot with Bresenham's lines: the same, with the stroke attached for its dashes. */
    TRACE,
    /** A Bresenham line: both ends. */
    LINE,
    /** A supercover line: both ends. */
    SUPERCOVER,
    /** A midpoint circle or ellipse: x, y and both radii, in whole pixels. An arc has its sector attached. */
    OVAL,
    /** The same, filled. */
    FILLED_OVAL,
    /** A packed mask, attached: left, top, right, bottom. */
    MASK,
    /** A flooded region, attached. */
    REGION;

    /** Tells whether the shape is lit pixel by pixel, and not in spans. */
    boolean isPlotted() {
        return this == LINE || this == TRACE || this == SUPERCOVER || this == OVAL;
    }
}
