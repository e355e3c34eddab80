package org.rastrum.awt.internal.geometry;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Path;

/** Copies AWT shapes into one reused {@link Path}. */
public final class PathCopier {
    /** Java2D leaves out points beyond this, and those that are not numbers, and draws the rest of the path. */
    private static final double FARTHEST = Float.MAX_VALUE / 2;

    private final Path path = new Path();
    private final double[] points = new double[6];
    private FillRule rule = FillRule.NON_ZERO;

    private boolean closesOnPoint;

    // How far snapping moved the current point, and the start of the subpath.
    private double movedX;
    private double movedY;
    private double startMovedX;
    private double startMovedY;

    /** Returns the shape as a path, which is good until the next call. */
    public Path copy(Shape shape) {
        return copy(shape, Snap.NONE, Space.DEVICE);
    }

    /** Returns the shape, which lies in {@code space} and stays there, with its corners snapped. */
    public Path copy(Shape shape, Snap snap, Space space) {
        PathIterator segments = shape.getPathIterator(null);
        rule = segments.getWindingRule() == PathIterator.WIND_EVEN_ODD ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
        path.reset();
        closesOnPoint = false;
        int last = PathIterator.SEG_MOVETO;
        boolean moved = false;
        double startX = 0;
        double startY = 0;
        double[] p = points;
        for (; !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(p);
            if (type == PathIterator.SEG_CLOSE) {
                // Java2D draws nothing for a move that is closed at once.
                if (last != PathIterator.SEG_MOVETO) {
                    path.close();
                    closesOnPoint |= !moved;
                }
                movedX = startMovedX;
                movedY = startMovedY;
                continue;
            }
            int end = type == PathIterator.SEG_CUBICTO ? 4 : type == PathIterator.SEG_QUADTO ? 2 : 0;
            if (!isUsable(end)) {
                continue;
            }
            last = type;
            if (type == PathIterator.SEG_MOVETO) {
                startX = p[0];
                startY = p[1];
                moved = false;
            }
            for (int i = 0; i <= end && !moved; i += 2) {
                moved = p[i] != startX || p[i + 1] != startY;
            }
            if (snap != Snap.NONE) {
                snap(type, end, snap, space);
            }
            if (type == PathIterator.SEG_MOVETO) {
                path.moveTo(p[0], p[1]);
            } else if (end == 0 || !isUsable(0) || (end == 4 && !isUsable(2))) {
                path.lineTo(p[end], p[end + 1]);
            } else if (type == PathIterator.SEG_QUADTO) {
                path.quadTo(p[0], p[1], p[2], p[3]);
            } else {
                path.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            }
        }
        return path;
    }

    /** Returns the fill rule of the shape that was copied last. */
    public FillRule rule() {
        return rule;
    }

    /** Tells whether that shape has a closed subpath that never leaves its first point. */
    public boolean closesOnPoint() {
        return closesOnPoint;
    }

    private boolean isUsable(int at) {
        return Math.abs(points[at]) < FARTHEST && Math.abs(points[at + 1]) < FARTHEST;
    }

    /** Snaps a segment's end. A control point moves with the end it belongs to, which keeps the tangents. */
    private void snap(int type, int end, Snap snap, Space space) {
        double[] p = points;
        double x = snap.x(space, p[end], p[end + 1]);
        double y = snap.y(space, p[end], p[end + 1]);
        double dx = x - p[end];
        double dy = y - p[end + 1];
        p[end] = x;
        p[end + 1] = y;
        if (type == PathIterator.SEG_MOVETO) {
            startMovedX = dx;
            startMovedY = dy;
        } else if (type == PathIterator.SEG_QUADTO) {
            p[0] += (movedX + dx) / 2;
            p[1] += (movedY + dy) / 2;
        } else if (type == PathIterator.SEG_CUBICTO) {
            p[0] += movedX;
            p[1] += movedY;
            p[2] += dx;
            p[3] += dy;
        }
        movedX = dx;
        movedY = dy;
    }
}
