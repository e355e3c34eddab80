package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.shape.analytic.DiscCoverage;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.Path;

/** Records fills and strokes. A shape that has a closed form on the device gets it, and any other becomes a path. */
public final class ShapeRecorder {
    /** Beyond this a bar's centre is too coarse to place its sides by. A path starts each edge from its nearer end. */
    private static final double FURTHEST_BAR = 0x1p40;

    private final ShapeQueue queue;
    private final Path path = new Path();

    public ShapeRecorder(ShapeQueue queue) {
        this.queue = queue;
    }

    /** Returns an empty path to build a shape in, which is good until the next call of this recorder. */
    public Path scratch() {
        return path.reset();
    }

    public void fill(DrawState state, Path outline) {
        queue.addPath(state, ShapeKind.FILL, outline, 0);
    }

    public void stroke(DrawState state, Path centreLine, double width) {
        queue.addPath(state, ShapeKind.STROKE, centreLine, width);
    }

    public void fillRect(DrawState state, double x, double y, double width, double height) {
        Matrix3x2d m = state.transform;
        double x0 = Transforms.x(m, x, y);
        double y0 = Transforms.y(m, x, y);
        double x1 = Transforms.x(m, x + width, y + height);
        double y1 = Transforms.y(m, x + width, y + height);
        if (state.coversWholePixels(x0, y0, x1, y1)) {
            Rect box = state.clip().pixelsIn(x0, y0, x1, y1);
            queue.checkOpen();
            if (!box.isEmpty()) {
                queue.add(state, ShapeKind.BOX, box.left(), box.top(), box.right(), box.bottom());
            }
        } else if (!bar(state, x + width / 2, y + height / 2, width / 2, 0, 0, height / 2)) {
            fill(state, scratch().rect(x, y, width, height));
        }
    }

    public void strokeLine(DrawState state, double x0, double y0, double x1, double y1, double width) {
        LineCap cap = state.stroke.cap();
        if (cap != LineCap.ROUND && !state.stroke.isDashed()) {
            double perLength = width / 2 / Transforms.length(x1 - x0, y1 - y0);
            double along = cap == LineCap.SQUARE ? 0.5 + perLength : 0.5;
            double dx = x1 - x0;
            double dy = y1 - y0;
            if (bar(state, (x0 + x1) / 2, (y0 + y1) / 2, dx * along, dy * along, -dy * perLength, dx * perLength)) {
                return;
            }
        }
        stroke(state, scratch().moveTo(x0, y0).lineTo(x1, y1), width);
    }

    public void fillEllipse(DrawState state, double cx, double cy, double rx, double ry) {
        if (!ring(state, cx, cy, Transforms.circleRadius(state.transform, rx, ry), 0)) {
            fill(state, scratch().ellipse(cx, cy, rx, ry));
        }
    }

    public void strokeEllipse(DrawState state, double cx, double cy, double rx, double ry, double width) {
        double radius = rx == ry && !state.stroke.isDashed() ? Transforms.circleRadius(state.transform, rx, ry) : 0;
        double half = width / 2 * radius / rx;
        if (!(radius > 0 && ring(state, cx, cy, radius + half, radius - half))) {
            stroke(state, scratch().ellipse(cx, cy, rx, ry), width);
        }
    }

    /** Records the parallelogram with a centre and two half axes, if it is an anti-aliased rectangle on the device. */
    private boolean bar(DrawState state, double cx, double cy, double ax, double ay, double bx, double by) {
        Matrix3x2d m = state.transform;
        double x = Transforms.x(m, cx, cy);
        double y = Transforms.y(m, cx, cy);
        double alongX = m.m00 * ax + m.m10 * ay;
        double alongY = m.m01 * ax + m.m11 * ay;
        double acrossX = m.m00 * bx + m.m10 * by;
        double acrossY = m.m01 * bx + m.m11 * by;
        double halfLength = Transforms.length(alongX, alongY);
        double halfWidth = Transforms.length(acrossX, acrossY);
        boolean fits = state.filter != Filter.POINT
                && halfLength > 0
                && halfWidth > 0
                && Math.abs(x) + Math.abs(y) + halfLength + halfWidth < FURTHEST_BAR
                && Transforms.isSquare(alongX * acrossX + alongY * acrossY, halfLength, halfWidth);
        if (fits) {
            ShapeList shapes = queue.add(state, ShapeKind.BAR, x, y, alongX / halfLength, alongY / halfLength);
            if (shapes != null) {
                shapes.extend(halfLength, halfWidth);
            }
        }
        return fits;
    }

    /** Records a ring whose radii are on the device, if it is anti-aliased and of a size that has a closed form. */
    private boolean ring(DrawState state, double cx, double cy, double outer, double inner) {
        double x = Transforms.x(state.transform, cx, cy);
        double y = Transforms.y(state.transform, cx, cy);
        boolean fits = state.filter != Filter.POINT
                && outer > Math.max(1e-9, inner)
                && outer <= DiscCoverage.MAX_RADIUS
                && Double.isFinite(x + y);
        if (fits) {
            queue.add(state, ShapeKind.DISC, x, y, outer, inner > 1e-9 ? inner : 0);
        }
        return fits;
    }
}
