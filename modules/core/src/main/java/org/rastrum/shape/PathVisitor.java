package org.rastrum.shape;

/** Receives the segments of a {@link Path} in order. Every contour begins with {@link #moveTo}. */
public interface PathVisitor {
    /**
     * Begins a contour.
     *
     * @param x the x of its first point
     * @param y the y of its first point
     */
    void moveTo(double x, double y);

    /**
     * Receives a straight segment.
     *
     * @param x the x of its end
     * @param y the y of its end
     */
    void lineTo(double x, double y);

    /**
     * Receives a quadratic Bezier curve.
     *
     * @param x1 the x of its control point
     * @param y1 the y of its control point
     * @param x the x of its end
     * @param y the y of its end
     */
    void quadTo(double x1, double y1, double x, double y);

    /**
     * Receives a cubic Bezier curve.
     *
     * @param x1 the x of its first control point
     * @param y1 the y of its first control point
     * @param x2 the x of its second control point
     * @param y2 the y of its second control point
     * @param x the x of its end
     * @param y the y of its end
     */
    void cubicTo(double x1, double y1, double x2, double y2, double x, double y);

    /** Closes the contour with a straight segment to its first point. */
    void close();
}
