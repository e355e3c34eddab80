package org.rastrum.internal.shape.outline;

import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Stroke;

/**
 * Widens contours into outlines: out along one side, round the cap, and back along the other. The result is the sum of
 * a rectangle for each segment and a wedge for each corner, all wound the same way. Filled by the non-zero rule it is
 * their union, so a stroke covers each pixel once however it crosses itself.
 */
final class Stroker implements ContourSink {
    /** An arc of more chords than this is halved, so that the parts of it that are out of sight can be skipped. */
    private static final int MAX_CHORDS = 32;

    private final View view;
    private final Polyline points = new Polyline();

    /** The unit direction and the length of the segment that leaves each point. */
    private double[] segments = new double[3 * 64];

    private ContourSink out;
    private Stroke stroke = Stroke.DEFAULT;
    private double half;

    /** The cosine of half the widest turn that one chord may stand for. */
    private double flatCosine;

    /** The same for the chords of an arc, which stray to both sides and so may be longer. */
    private double arcCosine;

    private boolean hasSegment;
    private boolean penDown;
    private boolean cutStart;
    private boolean cutEnd;
    private double headingX;
    private double headingY;

    Stroker(View view, ContourSink out) {
        this.view = view;
        this.out = out;
    }

    /** Starts on a path. The tolerance is in user space. */
    void begin(Stroke style, double width, double tolerance, ContourSink sink) {
        stroke = style;
        half = width / 2;
        flatCosine = 1 - Math.max(1e-8, Math.min(1.0 / 256, tolerance / half));
        arcCosine = 1 - Math.max(1e-8, Math.min(1.0 / 50, 2.5 * tolerance / half));
        out = sink;
        points.count = 0;
        hasSegment = false;
        cutStart = false;
        cutEnd = false;
    }

    /** Leaves the cap off the start of the next contour, because another part of the path goes on from there. */
    void cutStart() {
        cutStart = true;
    }

    /** Leaves the cap off the end of the open contour. */
    void cutEnd() {
        cutEnd = true;
    }

    @Override
    public void moveTo(double x, double y) {
        endContour();
        points.add(x, y, false);
        heading(1, 0);
    }

    @Override
    public void lineTo(double x, double y) {
        hasSegment = true;
        points.add(x, y, false);
    }

    @Override
    public void bendTo(double x, double y) {
        hasSegment = true;
        points.add(x, y, true);
    }

    @Override
    public void heading(double unitX, double unitY) {
        headingX = unitX;
        headingY = unitY;
    }

    @Override
    public void close() {
        if (points.count > 1 && points.isAt(points.count - 1, points.xs[0], points.ys[0])) {
            points.count--;
        }
        int count = points.count;
        hasSegment = count == 1;
        if (count > 1) {
            measure();
            for (int point = 0; point < count; point++) {
                join(point, (point == 0 ? count : point) - 1, point, 1);
            }
            closeOutline();
            for (int point = count - 1; point >= 0; point--) {
                join(point, point, (point == 0 ? count : point) - 1, -1);
            }
            closeOutline();
        }
        endContour();
    }

    @Override
    public void finish() {
        endContour();
        out.finish();
    }

    private void endContour() {
        int last = points.count - 1;
        if (hasSegment && (last > 0 || stroke.cap() != LineCap.BUTT)) {
            measure();
            cap(0, -segments[0], -segments[1], cutStart);
            for (int point = 1; point < last; point++) {
                join(point, point - 1, point, 1);
            }
            int lastSegment = 3 * Math.max(0, last - 1);
            cap(last, segments[lastSegment], segments[lastSegment + 1], cutEnd);
            for (int point = last - 1; point > 0; point--) {
                join(point, point, point - 1, -1);
            }
            closeOutline();
        }
        cutStart &= points.count == 0;
        points.count = 0;
        hasSegment = false;
    }

    private void measure() {
        int count = points.count;
        if (segments.length < 3 * count) {
            segments = new double[3 * points.xs.length];
        }
        for (int point = 0; point < count; point++) {
            int next = point + 1 == count ? 0 : point + 1;
            double dx = points.xs[next] - points.xs[point];
            double dy = points.ys[next] - points.ys[point];
            double length = Transforms.length(dx, dy);
            segments[3 * point] = length == 0 ? headingX : dx / length;
            segments[3 * point + 1] = length == 0 ? headingY : dy / length;
            segments[3 * point + 2] = length;
        }
    }

    /** Goes round the end at a point, which the pen reaches heading along (dx, dy). Its side is always (dy, -dx). */
    private void cap(int point, double dx, double dy, boolean cut) {
        LineCap cap = cut ? LineCap.BUTT : stroke.cap();
        double beyond = cap == LineCap.SQUARE ? 1 : 0;
        emit(point, dy + beyond * dx, -dx + beyond * dy);
        if (cap == LineCap.ROUND) {
            arc(point, dy, -dx, dx, dy);
            arc(point, dx, dy, -dy, dx);
        } else {
            emit(point, -dy + beyond * dx, dx + beyond * dy);
        }
    }

    /** Goes from the side of one segment to the side of the next. {@code sense} is -1 on the way back. */
    private void join(int point, int before, int after, int sense) {
        double x0 = sense * segments[3 * before];
        double y0 = sense * segments[3 * before + 1];
        double x1 = sense * segments[3 * after];
        double y1 = sense * segments[3 * after + 1];
        double sine = x0 * y1 - y0 * x1;
        double rise = 1 + x0 * x1 + y0 * y1; // twice the squared cosine of half the turn
        boolean outer = sine >= 0;
        LineJoin join = points.smooth[point] ? LineJoin.ROUND : stroke.join();
        boolean sidesMeet;
        if (!outer) {
            // Cutting the inner corner is safe while it takes no more than half of either segment.
            sidesMeet = -2 * sine * half <= rise * Math.min(segments[3 * before + 2], segments[3 * after + 2]);
        } else if (join == LineJoin.MITER) {
            sidesMeet = rise * stroke.miterLimit() * stroke.miterLimit() >= 2;
        } else {
            sidesMeet = join == LineJoin.ROUND && isFlat(rise);
        }
        if (sidesMeet && rise > 1e-12) {
            emit(point, (y0 + y1) / rise, -(x0 + x1) / rise);
            return;
        }
        emit(point, y0, -x0);
        if (!outer) {
            emit(point, 0, 0);
        }
        if (!outer || join != LineJoin.ROUND) {
            emit(point, y1, -x1);
        } else if (rise >= 1) {
            arc(point, y0, -x0, y1, -x1);
        } else {
            double length = Transforms.length(x0 - x1, y0 - y1);
            arc(point, y0, -x0, (x0 - x1) / length, (y0 - y1) / length);
            arc(point, (x0 - x1) / length, (y0 - y1) / length, y1, -x1);
        }
    }

    /**
     * Goes along an arc of at most a quarter turn between two unit vectors. Its inner points lie a little outside the
     * circle, which gives back the area that the chords cut off.
     */
    private void arc(int point, double x0, double y0, double x1, double y1) {
        double cosine = x0 * x1 + y0 * y1;
        int chords = 1;
        for (double flat = flatCosine; Math.sqrt((1 + cosine) / 2) < flat; flat = arcCosine) {
            cosine = Math.sqrt((1 + cosine) / 2);
            chords *= 2;
        }
        if (chords > MAX_CHORDS) {
            halveArc(point, x0, y0, x1, y1);
            return;
        }
        double sine = Math.sqrt(1 - cosine * cosine);
        double radius = 1 + (1 - cosine) / 6 * chords / Math.max(1, chords - 1);
        double x = x0 * radius;
        double y = y0 * radius;
        for (int i = 1; i < chords; i++) {
            double turnedX = x * cosine - y * sine;
            y = y * cosine + x * sine;
            x = turnedX;
            emit(point, x, y);
        }
        emit(point, x1, y1);
    }

    /** An arc lies in the triangle of its ends and the point where their tangents meet. */
    private void halveArc(int point, double x0, double y0, double x1, double y1) {
        double rise = 1 + x0 * x1 + y0 * y1;
        if ((outcode(point, x0, y0) & outcode(point, x1, y1) & outcode(point, (x0 + x1) / rise, (y0 + y1) / rise))
                != 0) {
            emit(point, x1, y1);
            return;
        }
        double length = Transforms.length(x0 + x1, y0 + y1);
        arc(point, x0, y0, (x0 + x1) / length, (y0 + y1) / length);
        arc(point, (x0 + x1) / length, (y0 + y1) / length, x1, y1);
    }

    private int outcode(int point, double offsetX, double offsetY) {
        return view.outlineOutcode(points.xs[point] + half * offsetX, points.ys[point] + half * offsetY);
    }

    private boolean isFlat(double rise) {
        return rise >= 2 * flatCosine * flatCosine;
    }

    /** Adds a point of the outline, at an offset in half widths from a point of the contour. */
    private void emit(int point, double offsetX, double offsetY) {
        double x = points.xs[point] + half * offsetX;
        double y = points.ys[point] + half * offsetY;
        if (penDown) {
            out.lineTo(x, y);
        } else {
            out.moveTo(x, y);
            penDown = true;
        }
    }

    private void closeOutline() {
        out.close();
        penDown = false;
    }
}
