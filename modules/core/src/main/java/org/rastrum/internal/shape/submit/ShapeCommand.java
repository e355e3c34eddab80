package org.rastrum.internal.shape.submit;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.bin.Command;
import org.rastrum.internal.ground.engine.Engine;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;

/**
 * A run of 2D shapes going through the pipeline. Long paths are outlined in parts first; then {@link ShapeBinner}
 * sorts the shapes into tiles, and {@link ShapeDrawer} rasterizes each tile's share. Every bin entry is the offset of a
 * record whose first word is the number of its shape.
 */
final class ShapeCommand implements Command {
    final ShapeList shapes = new ShapeList();
    final LongPaths longPaths = new LongPaths();
    final Occlusion occlusion = new Occlusion();
    private final Engine engine;

    ShapeCommand(Engine engine) {
        this.engine = engine;
    }

    @Override
    public int prepareTasks() {
        return longPaths.partCount();
    }

    @Override
    public void prepare(int task, Worker worker) {
        longPaths.prepare(task, shapes, worker);
    }

    @Override
    public int primitives() {
        return shapes.count();
    }

    @Override
    public int setup(int from, int to, Bins bins, Worker worker) {
        return worker.scratch(ShapeBinner.SCRATCH).bin(shapes, longPaths, occlusion, from, to, bins);
    }

    @Override
    public void draw(Bins bins, int from, int to, Tile tile, Worker worker) {
        int visible = from;
        int cover = occlusion.lastCover(tile.number());
        while (visible < to && bins.words()[bins.payloads()[visible]] < cover) {
            visible++;
        }
        worker.scratch(ShapeDrawer.SCRATCH).draw(shapes, longPaths, bins, visible, to, tile);
    }

    @Override
    public void release() {
        shapes.clear();
        longPaths.clear();
        occlusion.clear();
        engine.giveBack(this);
    }
}
