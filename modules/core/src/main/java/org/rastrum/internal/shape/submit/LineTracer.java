package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.rastrum.internal.Matrices;
import org.rastrum.internal.shape.outline.ContourSink;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.internal.shape.plot.BresenhamLine;
import org.rastrum.internal.shape.polygon.Edges;

/** Turns contours into segments on the device that {@link BresenhamLine} can plot. */
final class LineTracer implements ContourSink {
    private static final double LIMIT = BresenhamLine.MAX_COORDINATE;

    /** Takes the segments. */
    interface Receiver {
        void line(double x0, double y0, double x1, double y1);
    }

    private final Receiver out;
    private final Matrix3x2d transform = new Matrix3x2d();
    private boolean dashed;
    private double startX;
    private double startY;

    /** The end of the last segment that was given out. The pen may have moved on from there. */
    private double fromX;

    private double fromY;
    private double penX;
    private double penY;
    private boolean pending;

    LineTracer(Receiver out) {
        this.out = out;
    }

    void begin(Matrix3x2d toDevice, boolean isDashed) {
        Matrices.copy(toDevice, transform);
        dashed = isDashed;
        pending = false;
    }

    @Override
    public void moveTo(double x, double y) {
        finish();
        startX = x;
        startY = y;
        penX = Transforms.x(transform, x, y);
        penY = Transforms.y(transform, x, y);
        fromX = penX;
        fromY = penY;
    }

    @Override
    public void lineTo(double x, double y) {
        if (pending) {
            emit(penX, penY);
        }
        penX = Transforms.x(transform, x, y);
        penY = Transforms.y(transform, x, y);
        pending = true;
    }

    /** Steps shorter than a pixel are merged, or a finely cut curve would light every pixel that it grazes. */
    @Override
    public void bendTo(double x, double y) {
        lineTo(x, y);
        if (steps() >= 2) {
            emit(penX, penY);
        }
        pending = false;
    }

    @Override
    public void close() {
        lineTo(startX, startY);
        emit(penX, penY);
        pending = false;
    }

    /** A dash stops one pixel short, since both ends of a line are lit and its gap would otherwise shrink. */
    @Override
    public void finish() {
        if (pending) {
            double shortfall = dashed ? 1 / Math.max(1, steps()) : 0;
            emit(penX + (fromX - penX) * shortfall, penY + (fromY - penY) * shortfall);
        }
        pending = false;
    }

    private double steps() {
        return Math.max(Math.abs(penX - fromX), Math.abs(penY - fromY));
    }

    private void emit(double x, double y) {
        segment(fromX, fromY, x, y);
        fromX = x;
        fromY = y;
    }

    /** Gives out a segment, cut where it leaves the range of the line algorithm. */
    void segment(double x0, double y0, double x1, double y1) {
        if (isInRange(x0, y0) && isInRange(x1, y1)) {
            out.line(x0, y0, x1, y1);
            return;
        }
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        double a0 = steep ? y0 : x0;
        double b0 = steep ? x0 : y0;
        double a1 = steep ? y1 : x1;
        double b1 = steep ? x1 : y1;
        double from = Math.max(Math.min(a0, a1), -LIMIT / 2);
        double to = Math.min(Math.max(a0, a1), LIMIT / 2);
        double atFrom = Edges.interpolate(from, a0, b0, a1, b1);
        double atTo = Edges.interpolate(to, a0, b0, a1, b1);
        if (from <= to && isInRange(atFrom, atTo)) {
            out.line(steep ? atFrom : from, steep ? from : atFrom, steep ? atTo : to, steep ? to : atTo);
        }
    }

    static boolean isInRange(double x, double y) {
        return Math.abs(x) <= LIMIT && Math.abs(y) <= LIMIT;
    }
}
