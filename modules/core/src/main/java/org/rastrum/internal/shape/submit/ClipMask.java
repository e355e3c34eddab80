package org.rastrum.internal.shape.submit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.Coverage;
import org.rastrum.internal.shape.coverage.SpanKernels;
import org.rastrum.internal.shape.polygon.EdgeGrid;
import org.rastrum.internal.shape.polygon.PathFiller;

/** The coverage of a chain of clip paths in one tile. It is kept for as long as shapes there use the same clip. */
final class ClipMask {
    /** How much of a tile a clip lets through. */
    enum Extent {
        NOTHING,
        SOME,
        ALL
    }

    /** By pixel, while the extent is {@link Extent#SOME}. */
    final int[] values = new int[Tile.PLANE];

    private final int[] single = new int[Tile.PIXELS];
    private final Deque<ClipPath> pending = new ArrayDeque<>();
    private final Worker worker;
    private final PathFiller filler;
    private final Coverage coverage;
    private @Nullable ClipPath held;
    private int heldTile;
    private Extent extent = Extent.ALL;

    ClipMask(Worker worker, PathFiller filler, Coverage coverage) {
        this.worker = worker;
        this.filler = filler;
        this.coverage = coverage;
    }

    /** Makes this the mask of a clip in a tile. Paths apply from the oldest on, so that rounding is always the same. */
    @SuppressWarnings("ReferenceEquality")
    Extent select(ClipPath newest, Tile tile) {
        ClipPath known = tile.number() == heldTile ? held : null;
        ClipPath path = newest;
        for (; path != null && path != known; path = path.parent) {
            pending.push(path);
        }
        if (path == null) {
            extent = Extent.ALL;
        }
        while (!pending.isEmpty()) {
            ClipPath next = pending.pop();
            if (extent != Extent.NOTHING) {
                intersect(next, tile);
            }
        }
        held = newest;
        heldTile = tile.number();
        return extent;
    }

    private void intersect(ClipPath path, Tile tile) {
        int[] grid = path.grid(worker);
        int cell = EdgeGrid.cell(grid, 0, tile.left() >> Tile.SHIFT, tile.top() >> Tile.SHIFT);
        if (cell < 0 || !EdgeGrid.hasEdges(grid, cell)) {
            boolean inside = cell >= 0 && (EdgeGrid.backdrop(grid, cell) & PathFiller.ruleMask(path.rule)) != 0;
            extent = inside ? extent : Extent.NOTHING;
            return;
        }
        coverage.moveTo(tile.left(), tile.top());
        coverage.begin(worker.kernels(SpanKernels.TWINS));
        filler.begin(path.filter, coverage);
        filler.gather(grid, 0);
        filler.fill(path.rule, coverage);
        coverage.expandRuns();
        int[] target = extent == Extent.ALL ? values : single;
        Arrays.fill(target, 0);
        for (int i = 0; i < coverage.count; i++) {
            System.arraycopy(coverage.values, coverage.chunks[i], target, coverage.chunks[i], coverage.lanes());
        }
        for (int at = 0; at < Tile.PIXELS && extent == Extent.SOME; at++) {
            values[at] = Argb.multiply(values[at], single[at]);
        }
        extent = Extent.SOME;
    }
}
