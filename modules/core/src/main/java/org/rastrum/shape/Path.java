package org.rastrum.shape;

import java.util.Arrays;

/**
 * Contours of straight segments and curves. A canvas copies a path when it draws it, so the path may be changed or
 * {@linkplain #reset reset} at once. A path with a coordinate that is not finite draws nothing.
 *
 * <p>Angles are in radians and turn from +x towards +y, which is clockwise on the screen. A segment with no point to
 * start from begins a contour at its own first point. Not safe for use by several threads while it changes.
 */
public final class Path {
    private static final byte MOVE = 0;
    private static final byte LINE = 1;
    private static final byte QUAD = 2;
    private static final byte CUBIC = 3;
    private static final byte CLOSE = 4;

    private static final double TURN = 2 * Math.PI;
    private static final int MAX_CUBICS_PER_TURN = 512;

    private byte[] verbs = new byte[16];
    private double[] coordinates = new double[32];
    private int verbCount;
    private int coordinateCount;
    private double startX;
    private double startY;

    /** Makes an empty path. */
    public Path() {}

    /**
     * Removes every contour, and keeps the memory.
     *
     * @return this path
     */
    public Path reset() {
        verbCount = 0;
        coordinateCount = 0;
        return this;
    }

    /** {@return whether the path has no contours} */
    public boolean isEmpty() {
        return verbCount == 0;
    }

    /**
     * Begins a contour.
     *
     * @param x the x of its first point
     * @param y the y of its first point
     * @return this path
     */
    public Path moveTo(double x, double y) {
        startX = x;
        startY = y;
        return verb(MOVE).point(x, y);
    }

    /**
     * Adds a straight segment.
     *
     * @param x the x of its end
     * @param y the y of its end
     * @return this path
     */
    public Path lineTo(double x, double y) {
        return isEmpty() ? moveTo(x, y) : resume(x, y).verb(LINE).point(x, y);
    }

    /**
     * Adds a quadratic Bezier curve.
     *
     * @param x1 the x of its control point
     * @param y1 the y of its control point
     * @param x the x of its end
     * @param y the y of its end
     * @return this path
     */
    public Path quadTo(double x1, double y1, double x, double y) {
        return resume(x1, y1).verb(QUAD).point(x1, y1).point(x, y);
    }

    /**
     * Adds a cubic Bezier curve.
     *
     * @param x1 the x of its first control point
     * @param y1 the y of its first control point
     * @param x2 the x of its second control point
     * @param y2 the y of its second control point
     * @param x the x of its end
     * @param y the y of its end
     * @return this path
     */
    public Path cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
        return resume(x1, y1).verb(CUBIC).point(x1, y1).point(x2, y2).point(x, y);
    }

    /**
     * Closes the contour. A segment that follows begins a new contour at the same first point.
     *
     * @return this path
     */
    public Path close() {
        return isOpen() ? verb(CLOSE) : this;
    }

    /**
     * Adds an arc of an ellipse. A straight segment joins it to an open contour; otherwise it begins one.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param rx the radius along x
     * @param ry the radius along y
     * @param start the angle at which it starts
     * @param sweep the angle through which it turns, of either sign; more than a full turn counts as one
     * @return this path
     * @throws IllegalArgumentException if a radius is negative
     */
    public Path arc(double cx, double cy, double rx, double ry, double start, double sweep) {
        checkRadii(rx, ry);
        double x = cx + rx * StrictMath.cos(start);
        double y = cy + ry * StrictMath.sin(start);
        if (isOpen()) {
            lineTo(x, y);
        } else {
            moveTo(x, y);
        }
        double angle = Double.isFinite(sweep) ? Math.max(-TURN, Math.min(TURN, sweep)) : Double.NaN;
        turn(cx, cy, rx, ry, start, angle);
        return this;
    }

    /**
     * Adds an ellipse as a closed contour that runs clockwise from its rightmost point.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param rx the radius along x
     * @param ry the radius along y
     * @return this path
     * @throws IllegalArgumentException if a radius is negative
     */
    public Path ellipse(double cx, double cy, double rx, double ry) {
        checkRadii(rx, ry);
        moveTo(cx + rx, cy).turn(cx, cy, rx, ry, 0, TURN);
        coordinateCount -= 2; // End exactly at the start, which sin(2 pi) does not.
        return point(startX, startY).close();
    }

    /**
     * Adds a rectangle as a closed contour that runs clockwise from its top left corner.
     *
     * @param x its left side
     * @param y its top
     * @param width its width
     * @param height its height
     * @return this path
     * @throws IllegalArgumentException if the width or height is negative
     */
    public Path rect(double x, double y, double width, double height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("rectangle size " + width + "x" + height + " is negative");
        }
        return moveTo(x, y)
                .lineTo(x + width, y)
                .lineTo(x + width, y + height)
                .lineTo(x, y + height)
                .close();
    }

    /**
     * Adds an open contour of straight segments.
     *
     * @param xy x and y of each point in turn
     * @return this path
     * @throws IllegalArgumentException if the number of coordinates is odd
     */
    public Path polyline(double... xy) {
        if (xy.length % 2 != 0) {
            throw new IllegalArgumentException("odd number of coordinates (" + xy.length + "): expected x, y pairs");
        }
        if (xy.length > 0) {
            moveTo(xy[0], xy[1]);
        }
        for (int i = 2; i < xy.length; i += 2) {
            lineTo(xy[i], xy[i + 1]);
        }
        return this;
    }

    /**
     * Adds a closed contour of straight segments.
     *
     * @param xy x and y of each corner in turn
     * @return this path
     * @throws IllegalArgumentException if the number of coordinates is odd
     */
    public Path polygon(double... xy) {
        return xy.length == 0 ? this : polyline(xy).close();
    }

    /**
     * Adds a parametric curve as a new contour, sampled more closely where it bends.
     *
     * @param curve the curve
     * @param tolerance how far the segments may stray from the curve; 0.01 of a pixel is invisible
     * @return this path
     * @throws IllegalArgumentException if the tolerance is not positive
     */
    public Path curve(Curve curve, double tolerance) {
        if (!(tolerance > 0)) {
            throw new IllegalArgumentException("tolerance must be positive, not " + tolerance);
        }
        new CurveSampler(curve, tolerance, this).run();
        return this;
    }

    /**
     * Hands every segment to a visitor, in order. Arcs arrive as cubics, and parametric curves as lines.
     *
     * @param visitor the receiver
     */
    public void visit(PathVisitor visitor) {
        double[] c = coordinates;
        for (int verb = 0, count = verbCount, at = 0; verb < count; verb++) {
            switch (verbs[verb]) {
                case MOVE -> visitor.moveTo(c[at++], c[at++]);
                case LINE -> visitor.lineTo(c[at++], c[at++]);
                case QUAD -> visitor.quadTo(c[at++], c[at++], c[at++], c[at++]);
                case CUBIC -> visitor.cubicTo(c[at++], c[at++], c[at++], c[at++], c[at++], c[at++]);
                default -> visitor.close();
            }
        }
    }

    /** Adds an arc as cubics. An eighth of a turn strays by 4.2e-6 radii, and the error goes as the sixth power. */
    private void turn(double cx, double cy, double rx, double ry, double start, double sweep) {
        int perTurn = 8;
        for (double error = 4.2e-6 * Math.max(rx, ry); error > 1e-3 && perTurn < MAX_CUBICS_PER_TURN; error /= 64) {
            perTurn *= 2;
        }
        int count = Math.max(1, (int) Math.ceil(Math.abs(sweep) / TURN * perTurn));
        double handle = 4.0 / 3 * StrictMath.tan(sweep / count / 4);
        double stepCos = StrictMath.cos(sweep / count);
        double stepSin = StrictMath.sin(sweep / count);
        double cos = StrictMath.cos(start);
        double sin = StrictMath.sin(start);
        for (int i = 0; i < count; i++) {
            double nextCos = cos * stepCos - sin * stepSin;
            double nextSin = sin * stepCos + cos * stepSin;
            verb(CUBIC)
                    .point(cx + rx * (cos - handle * sin), cy + ry * (sin + handle * cos))
                    .point(cx + rx * (nextCos + handle * nextSin), cy + ry * (nextSin - handle * nextCos))
                    .point(cx + rx * nextCos, cy + ry * nextSin);
            cos = nextCos;
            sin = nextSin;
        }
    }

    private static void checkRadii(double rx, double ry) {
        if (rx < 0 || ry < 0) {
            throw new IllegalArgumentException("radius " + (rx < 0 ? rx : ry) + " is negative");
        }
    }

    private boolean isOpen() {
        return verbCount > 0 && verbs[verbCount - 1] != CLOSE;
    }

    /** Makes sure that a contour is open, for a segment whose first point is given. */
    private Path resume(double x, double y) {
        if (isOpen()) {
            return this;
        }
        return isEmpty() ? moveTo(x, y) : moveTo(startX, startY);
    }

    private Path verb(byte verb) {
        if (verbCount == verbs.length) {
            verbs = Arrays.copyOf(verbs, 2 * verbCount);
        }
        verbs[verbCount++] = verb;
        return this;
    }

    private Path point(double x, double y) {
        if (coordinateCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinateCount);
        }
        coordinates[coordinateCount++] = x;
        coordinates[coordinateCount++] = y;
        return this;
    }
}
