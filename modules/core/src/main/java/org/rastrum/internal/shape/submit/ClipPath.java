package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.shape.outline.PathRange;
import org.rastrum.internal.shape.outline.PathStore;
import org.rastrum.shape.FillRule;

/** One path of a clip. Its edges are binned once, by the first worker that needs them, and serve every shape. */
final class ClipPath {
    final @Nullable ClipPath parent;
    final FillRule rule;
    final Filter filter;

    private final PathStore store;
    private final Matrix3x2d transform;
    private final Rect bounds;
    private int @Nullable [] grid;

    ClipPath(
            @Nullable ClipPath parent,
            PathStore store,
            Matrix3x2d transform,
            FillRule rule,
            Filter filter,
            Rect bounds) {
        this.parent = parent;
        this.store = store;
        this.transform = transform;
        this.rule = rule;
        this.filter = filter;
        this.bounds = bounds;
    }

    /** Returns an edge grid at offset zero. */
    synchronized int[] grid(Worker worker) {
        if (grid == null) {
            Bins arena = new Bins();
            PathRange all = PathRange.whole(0, store.verbCount(), 0);
            worker.scratch(PathSetup.SCRATCH).binFill(store, all, transform, filter, bounds, arena);
            grid = arena.words();
        }
        return grid;
    }
}
