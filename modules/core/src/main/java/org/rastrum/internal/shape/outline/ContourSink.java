package org.rastrum.internal.shape.outline;

/** Receives contours of straight segments. The stages from a path to its edges are joined by this interface. */
public interface ContourSink {
    /** Ends any open contour, and begins another. */
    void moveTo(double x, double y);

    /** Adds a segment that ends in a corner. */
    void lineTo(double x, double y);

    /** Adds a segment that ends inside a curve, where a stroke must bend smoothly whatever its joins. */
    default void bendTo(double x, double y) {
        lineTo(x, y);
    }

    /** Adds a chord that stands for a curve out of sight, whose real length keeps the dashes in step. */
    default void leapTo(double x, double y, double length) {
        lineTo(x, y);
    }

    /** Gives the direction of the open contour, for the caps of a dash that has no length. */
    default void heading(double unitX, double unitY) {}

    /** Closes the open contour. */
    void close();

    /** Ends any open contour, after the last segment. */
    void finish();
}
