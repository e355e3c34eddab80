package org.rastrum.internal.shape.outline;

import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/**
 * The geometry stage of 2D: flatten, then dash, then stroke. All three work in user space, where a stroke's width and
 * dashes are measured, and the sink transforms what they make. Keep one for each thread; it holds their buffers.
 */
public final class Outliner {
    /** The furthest that a filled curve's segments stray from it, in pixels. They do so to both sides. */
    private static final double FILL_TOLERANCE = 1.0 / 80;

    /** The same for a stroke, whose segments all lie to one side. It costs at most 2/255 of coverage. */
    private static final double STROKE_TOLERANCE = 1.0 / 128;

    /** Everything within a stroke's reach counts as visible, so the tolerance must grow with an enormous one. */
    private static final double TOLERANCE_PER_REACH = 1e-7;

    /** A miter of more widths than this is a needle, and may be lost when its corner is out of sight. */
    private static final double LONGEST_MITER = 1000;

    private final View view = new View();
    private final Flattener flattener = new Flattener(view);
    private final Stroker stroker = new Stroker(view, new PathBuilder(new Path()));
    private final Dasher dasher = new Dasher(view, stroker);

    /**
     * Sends the contours of a fill, each ending where it began. Without a visible box it is sent whole, as a stroke is.
     */
    public void fill(
            PathStore store,
            PathRange range,
            Matrix3x2d transform,
            boolean filtered,
            @Nullable Rect visible,
            ContourSink out) {
        view.set(transform, visible, 0);
        flattener.configure(FILL_TOLERANCE, false, 0);
        if (filtered) {
            flattener.allowSlivers();
        }
        flattener.flatten(store, range, out);
        out.finish();
    }

    /** Sends the closed contours of a stroke's outline, to be filled by the non-zero rule. */
    public void stroke(
            PathStore store,
            PathRange range,
            Stroke stroke,
            double width,
            Matrix3x2d transform,
            @Nullable Rect visible,
            ContourSink out) {
        double scale = Transforms.maxScale(transform);
        double corner = stroke.join() == LineJoin.MITER ? Math.min(stroke.miterLimit(), LONGEST_MITER) : 0;
        double reach = width / 2 * scale * Math.max(corner, Math.sqrt(2));
        if (!(reach > 0 && reach < Double.POSITIVE_INFINITY)) {
            return;
        }
        double tolerance = Math.max(STROKE_TOLERANCE, reach * TOLERANCE_PER_REACH);
        view.set(transform, visible, reach);
        flattener.configure(tolerance, true, width / 2 * scale);
        stroker.begin(stroke, width, STROKE_TOLERANCE / scale, out);
        if (range.cutStart()) {
            stroker.cutStart();
        }
        ContourSink next = dashed(stroke, stroker);
        flattener.flatten(store, range, next);
        if (range.cutEnd()) {
            stroker.cutEnd();
        }
        next.finish();
    }

    /** Returns the furthest that a stroke's outline can lie from its path, in pixels. */
    public static double reach(Stroke stroke, double width, Matrix3x2d transform) {
        double corner = stroke.join() == LineJoin.MITER ? stroke.miterLimit() : 0;
        return width / 2 * Transforms.maxScale(transform) * Math.max(corner, Math.sqrt(2));
    }

    /** Sends the centre line of a stroke, dashed but not widened. */
    public void trace(
            PathStore store, PathRange range, Stroke stroke, Matrix3x2d transform, Rect visible, ContourSink out) {
        view.set(transform, visible, 0);
        flattener.configure(FILL_TOLERANCE, true, 0);
        flattener.followHiddenCurves();
        ContourSink next = dashed(stroke, out);
        flattener.flatten(store, range, next);
        next.finish();
    }

    /** Returns a stroke's outline in user space, exact enough to be drawn under the given transform. */
    public Path outline(Path path, Stroke stroke, Matrix3x2d transform) {
        Path outline = new Path();
        PathStore store = new PathStore();
        if (store.append(path)) {
            PathRange all = PathRange.whole(0, store.verbCount(), 0);
            stroke(store, all, stroke, stroke.width(), transform, View.EVERYWHERE, new PathBuilder(outline));
        }
        return outline;
    }

    private ContourSink dashed(Stroke stroke, ContourSink out) {
        if (!stroke.isDashed()) {
            return out;
        }
        flattener.followHiddenCurves();
        dasher.begin(stroke, out);
        return dasher;
    }

    private static final class PathBuilder implements ContourSink {
        private final Path path;
        private int points;

        PathBuilder(Path path) {
            this.path = path;
        }

        @Override
        public void moveTo(double x, double y) {
            countPoint();
            path.moveTo(x, y);
        }

        @Override
        public void lineTo(double x, double y) {
            countPoint();
            path.lineTo(x, y);
        }

        @Override
        public void close() {
            path.close();
        }

        @Override
        public void finish() {}

        private void countPoint() {
            if (++points > Limits.MAX_OUTLINE_POINTS) {
                throw new IllegalArgumentException("the stroke's outline has more than " + Limits.MAX_OUTLINE_POINTS
                        + " points: use a shorter path or longer dashes");
            }
        }
    }
}
