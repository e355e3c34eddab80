package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.shape.outline.ContourSink;
import org.rastrum.internal.shape.outline.Outliner;
import org.rastrum.internal.shape.outline.PathRange;
import org.rastrum.internal.shape.outline.PathStore;
import org.rastrum.internal.shape.polygon.EdgeBinner;
import org.rastrum.shape.Stroke;

/** One worker's way from a recorded path to its binned edges. */
final class PathSetup {
    static final Scratch<PathSetup> SCRATCH = new Scratch<>(PathSetup.class, worker -> new PathSetup());

    private final Outliner outliner = new Outliner();
    private final EdgeBinner binner = new EdgeBinner();
    private final Matrix3x2d transform = new Matrix3x2d();

    /** Writes the edge grid of a filled or stroked shape, or of one part of it, and returns its offset. */
    int bin(ShapeList shapes, int shape, PathRange range, Bins out) {
        Style style = shapes.style(shape);
        Rect bounds = style.clip().bounds();
        shapes.transform(shape, transform);
        if (shapes.kind(shape) == ShapeKind.FILL) {
            return binFill(shapes.paths, range, transform, style.filter(), bounds, out);
        }
        Stroke stroke = shapes.attachment(shape, Stroke.class);
        binner.begin(transform);
        outliner.stroke(
                shapes.paths, range, stroke, shapes.strokeWidth(shape), transform, Clip.toTiles(bounds), binner);
        return binner.write(style.filter(), bounds, out);
    }

    int binFill(PathStore store, PathRange range, Matrix3x2d toDevice, Filter filter, Rect bounds, Bins out) {
        binner.begin(toDevice);
        outliner.fill(store, range, toDevice, filter != Filter.POINT, Clip.toTiles(bounds), binner);
        return binner.write(filter, bounds, out);
    }

    /** Sends the centre line of a traced shape, in user space. */
    void trace(ShapeList shapes, int shape, ContourSink out) {
        Stroke stroke = shapes.attachment(shape, Stroke.class);
        Rect visible = Clip.toTiles(shapes.style(shape).clip().bounds());
        outliner.trace(shapes.paths, shapes.range(shape), stroke, shapes.transform(shape, transform), visible, out);
    }
}
