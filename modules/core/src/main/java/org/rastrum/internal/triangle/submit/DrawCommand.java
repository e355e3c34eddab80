package org.rastrum.internal.triangle.submit;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.bin.Command;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.fragment.ShadeInOrder;
import org.rastrum.internal.triangle.fragment.ShadeOnce;
import org.rastrum.internal.triangle.setup.SetupStage;
import org.rastrum.internal.triangle.vertex.VertexStage;

/** Takes a 3D draw through the stages. Start here to follow a triangle to its pixels. */
final class DrawCommand implements Command {
    final Draw draw;
    private final DrawRecorder recorder;
    private boolean shadeOnce;

    DrawCommand(Draw draw, DrawRecorder recorder) {
        this.draw = draw;
        this.recorder = recorder;
    }

    @Override
    public int prepareTasks() {
        shadeOnce = ShadeOnce.accepts(draw);
        draw.store.allocate();
        return VertexStage.batches(draw);
    }

    @Override
    public void prepare(int task, Worker worker) {
        worker.scratch(VertexStage.SCRATCH).run(draw, task);
    }

    @Override
    public int primitives() {
        return draw.instances * draw.geometry.primitiveCount;
    }

    @Override
    public int setup(int from, int to, Bins bins, Worker worker) {
        return worker.scratch(SetupStage.SCRATCH).run(draw, from, to, bins);
    }

    @Override
    public void draw(Bins bins, int from, int to, Tile tile, Worker worker) {
        if (shadeOnce) {
            worker.scratch(ShadeOnce.SCRATCH).rasterize(draw, bins, from, to);
        } else {
            worker.scratch(ShadeInOrder.SCRATCH).take(draw, bins, from, to);
        }
    }

    @Override
    public void release() {
        draw.forget();
        recorder.reset();
    }
}
