package org.rastrum.internal.triangle.submit;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.engine.CommandQueue;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.DrawSettings;
import org.rastrum.internal.triangle.data.Geometry;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.VertexShader;

/** Queues 3D draws, in objects that it keeps from frame to frame, and holds their vertices to the budget. */
public final class DrawRecorder {
    private final VertexStore store = new VertexStore();
    private final List<DrawCommand> commands = new ArrayList<>();
    private int used;

    /** Queues a draw, as several commands if its instances do not all fit the budget. */
    public void record(
            CommandQueue queue,
            DrawSettings settings,
            Geometry geometry,
            int instances,
            VertexShader vertexShader,
            FragmentShader fragmentShader) {
        int varyings = Limits.checkRange("the number of varyings", vertexShader.varyings(), 0, Limits.MAX_VARYINGS);
        long instanceWords = (long) geometry.vertexCount * (VertexStore.VARYINGS + varyings);
        if (instanceWords > Limits.MAX_SHADED_WORDS) {
            throw new IllegalArgumentException(
                    geometry.vertexCount + " vertices with " + varyings + " varyings exceed 8 GiB: split the mesh");
        }
        long ids = (long) instances * settings.idsPerInstance(geometry);
        if (settings.objectId + ids - 1 > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    ids + " object ids from " + settings.objectId + " on would pass " + Integer.MAX_VALUE);
        }
        for (int first = 0; first < instances && geometry.primitiveCount > 0; ) {
            queue.flushIfFull();
            if (used > 0 && store.reserved() + instanceWords > Limits.VERTEX_BUDGET_WORDS) {
                queue.flush();
            }
            long room = Math.max(1, (Limits.VERTEX_BUDGET_WORDS - store.reserved()) / instanceWords);
            int count = (int) Math.min(room, Math.min(instances - first, Integer.MAX_VALUE / geometry.primitiveCount));
            if (used == commands.size()) {
                commands.add(new DrawCommand(new Draw(store), this));
            }
            DrawCommand command = commands.get(used);
            command.draw.set(settings, geometry, vertexShader, varyings, fragmentShader);
            command.draw.setInstances(first, count);
            queue.add(command);
            used++;
            first += count;
        }
    }

    /** Frees every command and vertex. A queue always releases all of its commands together. */
    void reset() {
        used = 0;
        store.clear();
    }
}
