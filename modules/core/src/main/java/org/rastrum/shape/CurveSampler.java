package org.rastrum.shape;

/** Turns a parametric curve into straight segments, halving each interval of t until its chord is close enough. */
final class CurveSampler {
    /** A prime, so that the first samples do not all fall on one phase of a periodic curve. */
    private static final int INTERVALS = 61;

    /** Bounds the work on a curve that is nowhere smooth: at most 61 * 2^14 segments. */
    private static final int MAX_DEPTH = 14;

    /** A second probe, off the middle, finds a wave that crosses its chord there. */
    private static final double PROBE = 0.29;

    /** The share of a coordinate that may be rounding error, which no halving would remove. */
    private static final double ROUNDING = 1e-14;

    private final Curve curve;
    private final double tolerance;
    private final Path path;
    private boolean penDown;

    CurveSampler(Curve curve, double tolerance, Path path) {
        this.curve = curve;
        this.tolerance = tolerance;
        this.path = path;
    }

    private record Sample(double t, double x, double y) {
        boolean isFinite() {
            return Double.isFinite(x) && Double.isFinite(y);
        }
    }

    void run() {
        Sample previous = sample(curve.from());
        emit(previous);
        for (int i = 1; i <= INTERVALS; i++) {
            Sample next =
                    sample(i == INTERVALS ? curve.to() : between(curve.from(), curve.to(), i / (double) INTERVALS));
            refine(previous, next, 0);
            previous = next;
        }
    }

    private void refine(Sample start, Sample end, int depth) {
        Sample middle = sample(between(start.t, end.t, 0.5));
        boolean inGap = !start.isFinite() && !middle.isFinite() && !end.isFinite();
        if (inGap
                || depth == MAX_DEPTH
                || (isNear(middle, start, end) && isNear(sample(between(start.t, end.t, PROBE)), start, end))) {
            emit(end);
        } else {
            refine(start, middle, depth + 1);
            refine(middle, end, depth + 1);
        }
    }

    /** Tells whether a point lies within the tolerance of the chord. It does not if any of the three is not finite. */
    private boolean isNear(Sample point, Sample start, Sample end) {
        double dx = end.x - start.x;
        double dy = end.y - start.y;
        // In units of the chord's longer side, so that no product overflows.
        double side = Math.max(Math.abs(dx), Math.abs(dy));
        double unitX = dx / side;
        double unitY = dy / side;
        double reach = (point.x - start.x) / side * unitX + (point.y - start.y) / side * unitY;
        double along = side == 0 ? 0 : Math.max(0, Math.min(1, reach / (unitX * unitX + unitY * unitY)));
        double offX = beyondRounding(point.x - start.x - along * dx, point.x);
        double offY = beyondRounding(point.y - start.y - along * dy, point.y);
        return offX * offX + offY * offY <= tolerance * tolerance;
    }

    private static double beyondRounding(double offset, double coordinate) {
        return Math.max(0, Math.abs(offset) - ROUNDING * Math.abs(coordinate));
    }

    private void emit(Sample point) {
        if (point.isFinite() && penDown) {
            path.lineTo(point.x, point.y);
        } else if (point.isFinite()) {
            path.moveTo(point.x, point.y);
        }
        penDown = point.isFinite();
    }

    private Sample sample(double t) {
        return new Sample(t, curve.x().applyAsDouble(t), curve.y().applyAsDouble(t));
    }

    private static double between(double from, double to, double fraction) {
        return from + (to - from) * fraction;
    }
}
