package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Matrices;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.outline.PathStore;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Path;

/**
 * Where drawing may happen: inside a box of pixels, and as far as a chain of paths covers it.
 *
 * @param path the newest path, or null for the box alone
 */
record Clip(Rect bounds, @Nullable ClipPath path) {
    static final Clip NOTHING = new Clip(new Rect(0, 0, 0, 0), null);

    /** Intersects with the pixels whose centres lie in a box. Its corners may come in any order. */
    Clip withBox(double x0, double y0, double x1, double y1) {
        Rect box = pixelsIn(x0, y0, x1, y1);
        return box.isEmpty() ? NOTHING : new Clip(box, path);
    }

    /** Returns the pixels of the bounds whose centres lie in a box, which is none if a number is NaN. */
    Rect pixelsIn(double x0, double y0, double x1, double y1) {
        return new Rect(
                Math.max(bounds.left(), firstCentreFrom(Math.min(x0, x1))),
                Math.max(bounds.top(), firstCentreFrom(Math.min(y0, y1))),
                Math.min(bounds.right(), firstCentreFrom(Math.max(x0, x1))),
                Math.min(bounds.bottom(), firstCentreFrom(Math.max(y0, y1))));
    }

    private static int firstCentreFrom(double coordinate) {
        return (int) Math.ceil(coordinate - 0.5);
    }

    Clip withPath(Path outline, Matrix3x2d transform, FillRule rule, Filter filter) {
        PathStore store = new PathStore();
        if (!Matrices.isFinite(transform) || !store.append(outline)) {
            return NOTHING;
        }
        double[] box = Transforms.bounds(transform, store, 0, store.coordinateCount(), new double[4]);
        double margin = filter.radius() + 1;
        Rect inner = pixelsIn(box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin);
        if (inner.isEmpty()) {
            return NOTHING;
        }
        return new Clip(inner, new ClipPath(path, store, Matrices.copyOf(transform), rule, filter, inner));
    }

    /** Grows a box to whole tiles. Geometry is culled to those, so a clip never changes the edges in a tile. */
    static Rect toTiles(Rect box) {
        int last = Tile.SIZE - 1;
        return new Rect(
                box.left() & ~last, box.top() & ~last, (box.right() + last) & ~last, (box.bottom() + last) & ~last);
    }
}
