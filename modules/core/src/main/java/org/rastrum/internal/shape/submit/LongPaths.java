package org.rastrum.internal.shape.submit;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.shape.outline.PathRange;
import org.rastrum.shape.Stroke;

/** The parts of the paths that are too long for one worker. Each part is outlined and binned as a task of its own. */
final class LongPaths {
    private static final int PART_VERBS = 2048;

    private record Part(int shape, PathRange range) {}

    /** In order of shape. */
    private final List<Part> parts = new ArrayList<>();

    /** For each part, the memory that holds its edge grid at offset zero. */
    private final List<Bins> arenas = new ArrayList<>();

    static boolean isLong(PathRange range) {
        return range.to() - range.from() > 2 * PART_VERBS;
    }

    void add(ShapeList shapes, int shape) {
        boolean stroked = shapes.kind(shape) == ShapeKind.STROKE;
        boolean dashed = stroked && shapes.attachment(shape, Stroke.class).isDashed();
        for (PathRange range : shapes.range(shape).split(shapes.paths, PART_VERBS, stroked, dashed)) {
            parts.add(new Part(shape, range));
        }
        while (arenas.size() < parts.size()) {
            arenas.add(new Bins());
        }
    }

    int partCount() {
        return parts.size();
    }

    void prepare(int part, ShapeList shapes, Worker worker) {
        Bins arena = arenas.get(part);
        arena.reset(0, 0, 0);
        worker.scratch(PathSetup.SCRATCH).bin(shapes, parts.get(part).shape, parts.get(part).range, arena);
    }

    /** Returns the first part of a shape, or of whichever long path comes next. */
    int firstPart(int shape) {
        int low = 0;
        int high = parts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (parts.get(middle).shape < shape) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int[] grid(int part) {
        return arenas.get(part).words();
    }

    void clear() {
        parts.clear();
    }
}
