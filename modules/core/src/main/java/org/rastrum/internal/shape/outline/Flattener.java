package org.rastrum.internal.shape.outline;

/**
 * Turns curves into straight segments. A curve is halved until a few even steps of t will do, and a half that is out of
 * sight becomes its chord. So the cost follows what is visible, and the view never moves a visible point.
 */
final class Flattener {
    private static final int MAX_EVEN_STEPS = 24;

    /** Past this, a double no longer tells the halves apart. */
    private static final int MAX_DEPTH = 52;

    /** Where a path's course depends on all that came before, a hidden curve of this many steps is still followed. */
    private static final int MAX_HIDDEN_STEPS = 256;

    /** Steps shrink by four towards the ends of a stroked curve, at most this often. */
    private static final int MAX_END_STEPS = 5;

    /**
     * Under a filter, what shows of a chord shorter than a pixel is the area between it and its curve. That is at most
     * a third of its length times its distance, and this bound on the product keeps it under 3/255 of a pixel.
     */
    private static final double MAX_SLIVER = 1.0 / 32;

    private final View view;
    private double tolerance;
    private double halfWidth;
    private boolean stroked;
    private boolean filtered;
    private int hiddenSteps;
    private double x;
    private double y;

    /** The piece being stepped along, as {@code p(t) = p0 + t (b + t (c + t d))}. */
    private final double[] polynomial = new double[8];

    Flattener(View view) {
        this.view = view;
    }

    /** Sets the largest distance from a curve to its segments, and the stroke's half width if any, both in pixels. */
    void configure(double maxDistance, boolean forStroke, double strokeHalfWidth) {
        tolerance = maxDistance;
        stroked = forStroke;
        halfWidth = strokeHalfWidth;
        hiddenSteps = -1;
        filtered = false;
    }

    /** Lets short chords stray further, since the fill will be anti-aliased. */
    void allowSlivers() {
        filtered = true;
    }

    /** Follows hidden curves too, unless they are long. Then a clip cannot shift the dashes that come after them. */
    void followHiddenCurves() {
        hiddenSteps = MAX_HIDDEN_STEPS;
    }

    /** Sends the segments of a range to a sink. For a fill it also closes each contour that ends in the range. */
    void flatten(PathStore store, PathRange range, ContourSink out) {
        byte[] verbs = store.verbs();
        double[] c = store.coordinates();
        int at = range.coordinate();
        int contour = range.contour();
        if (range.cutStart()) {
            out.moveTo(c[at - 2], c[at - 1]);
        }
        for (int verb = range.from(); verb < range.to(); verb++) {
            switch (verbs[verb]) {
                case PathStore.MOVE -> {
                    contour = at;
                    out.moveTo(c[at], c[at + 1]);
                }
                case PathStore.LINE -> out.lineTo(c[at], c[at + 1]);
                case PathStore.QUAD -> quad(c, at, out);
                case PathStore.CUBIC -> {
                    x = c[at - 2];
                    y = c[at - 1];
                    cubic(c[at], c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5], 0, Ends.BOTH, out);
                }
                default -> {
                    if (stroked) {
                        out.close();
                    }
                }
            }
            at += PathStore.coordinatesOf(verbs[verb]);
            if (!stroked && (verb + 1 < range.to() ? verbs[verb + 1] == PathStore.MOVE : !range.cutEnd())) {
                out.lineTo(c[contour], c[contour + 1]);
            }
        }
    }

    /** Which ends of the whole curve a piece holds. */
    private enum Ends {
        NEITHER,
        START,
        END,
        BOTH;

        boolean hasStart() {
            return this == START || this == BOTH;
        }

        boolean hasEnd() {
            return this == END || this == BOTH;
        }
    }

    /** Every quadratic is also a cubic. */
    private void quad(double[] c, int at, ContourSink out) {
        x = c[at - 2];
        y = c[at - 1];
        double x1 = x + (c[at] - x) * 2 / 3;
        double y1 = y + (c[at + 1] - y) * 2 / 3;
        double x2 = c[at + 2] + (c[at] - c[at + 2]) * 2 / 3;
        double y2 = c[at + 3] + (c[at + 1] - c[at + 3]) * 2 / 3;
        cubic(x1, y1, x2, y2, c[at + 2], c[at + 3], 0, Ends.BOTH, out);
    }

    private void cubic(
            double x1, double y1, double x2, double y2, double x3, double y3, int depth, Ends ends, ContourSink out) {
        // Wang's bound: n even steps stray by at most 3/4 of the larger second difference, over n squared.
        double bend = Math.max(
                view.length(x - 2 * x1 + x2, y - 2 * y1 + y2), view.length(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3));
        double steps = Math.ceil(Math.sqrt(0.75 * bend / tolerance));
        boolean hidden = view.hidesAny
                && (view.outcode(x, y) & view.outcode(x1, y1) & view.outcode(x2, y2) & view.outcode(x3, y3)) != 0;
        if ((hidden && steps > hiddenSteps) || depth == MAX_DEPTH || !Double.isFinite(steps)) {
            expand(x1, y1, x2, y2, x3, y3);
            out.leapTo(x3, y3, stroked ? arcLength() : 0);
        } else if (steps <= MAX_EVEN_STEPS) {
            expand(x1, y1, x2, y2, x3, y3);
            if (stroked) {
                strokeSteps(Math.max(2, (int) steps), ends, out);
            } else {
                fillSteps(Math.max(2, fewerSteps((int) steps, bend, view.length(x3 - x, y3 - y))), out);
            }
            if (ends.hasEnd()) {
                out.lineTo(x3, y3);
            } else {
                out.bendTo(x3, y3);
            }
        } else {
            double ax = (x + x1) / 2;
            double ay = (y + y1) / 2;
            double cx = (x2 + x3) / 2;
            double cy = (y2 + y3) / 2;
            double abx = (ax + (x1 + x2) / 2) / 2;
            double aby = (ay + (y1 + y2) / 2) / 2;
            double bcx = (cx + (x1 + x2) / 2) / 2;
            double bcy = (cy + (y1 + y2) / 2) / 2;
            Ends first = ends.hasStart() ? Ends.START : Ends.NEITHER;
            cubic(ax, ay, abx, aby, (abx + bcx) / 2, (aby + bcy) / 2, depth + 1, first, out);
            cubic(bcx, bcy, cx, cy, x3, y3, depth + 1, ends.hasEnd() ? Ends.END : Ends.NEITHER, out);
        }
        x = x3;
        y = y3;
    }

    /** With n steps a chord strays by 3/4 of the bend over n squared, and is about the curve's length over n. */
    private int fewerSteps(int steps, double bend, double span) {
        int fewer = filtered ? 2 : steps;
        while (fewer < steps && fewer * fewer * fewer * MAX_SLIVER < 0.75 * bend * (span + bend)) {
            fewer++;
        }
        return fewer;
    }

    private void expand(double x1, double y1, double x2, double y2, double x3, double y3) {
        double[] p = polynomial;
        p[0] = x;
        p[1] = y;
        p[2] = 3 * (x1 - x);
        p[3] = 3 * (y1 - y);
        p[4] = 3 * (x - 2 * x1 + x2);
        p[5] = 3 * (y - 2 * y1 + y2);
        p[6] = x3 - x + 3 * (x1 - x2);
        p[7] = y3 - y + 3 * (y1 - y2);
    }

    /** Chords all lie inside a bend. Moving each point outwards, against p'', gives the lost area back. */
    private void fillSteps(int steps, ContourSink out) {
        double[] p = polynomial;
        double outwards = 1.0 / (6 * steps * (steps - 1));
        for (int i = 1; i < steps; i++) {
            double t = i / (double) steps;
            out.bendTo(at(0, t) - outwards * (p[4] + 3 * p[6] * t), at(1, t) - outwards * (p[5] + 3 * p[7] * t));
        }
    }

    /** Caps and joins follow the first and last chords, so those shrink until they point along the tangent. */
    private void strokeSteps(int steps, Ends ends, ContourSink out) {
        double step = 1.0 / steps;
        for (int i = ends.hasStart() ? endSteps(0, step) : 0; i > 0; i--) {
            bendAt(step / (1 << (2 * i)), out);
        }
        for (int i = 1; i < steps; i++) {
            bendAt(i * step, out);
        }
        for (int i = 1, count = ends.hasEnd() ? endSteps(1, -step) : 0; i <= count; i++) {
            bendAt(1 - step / (1 << (2 * i)), out);
        }
    }

    /** A chord is off the tangent by about 4 tolerances over its length, and each shrinking leaves a quarter. */
    private int endSteps(double t, double step) {
        double chord = view.length(at(0, t + step) - at(0, t), at(1, t + step) - at(1, t));
        int count = 0;
        for (double error = 2 * halfWidth; error > chord && count < MAX_END_STEPS; error /= 4) {
            count++;
        }
        return count;
    }

    private void bendAt(double t, ContourSink out) {
        out.bendTo(at(0, t), at(1, t));
    }

    private double at(int axis, double t) {
        double[] p = polynomial;
        return p[axis] + t * (p[2 + axis] + t * (p[4 + axis] + t * p[6 + axis]));
    }

    /** Integrates the speed by Simpson's rule. */
    private double arcLength() {
        double[] p = polynomial;
        int intervals = 32;
        double sum = 0;
        for (int i = 0; i <= intervals; i++) {
            double t = i / (double) intervals;
            double speed =
                    Transforms.length(p[2] + t * (2 * p[4] + 3 * t * p[6]), p[3] + t * (2 * p[5] + 3 * t * p[7]));
            sum += speed * (i == 0 || i == intervals ? 1 : 2 + 2 * (i & 1));
        }
        return sum / (3 * intervals);
    }
}
