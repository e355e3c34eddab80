package org.rastrum.internal.ground.bin;

import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Recorded work, such as a 3D draw, a run of 2D shapes or a clear. Every command goes through the same three parallel
 * phases, and each phase has ended for all commands before the next begins.
 */
public interface Command {
    /** Returns the number of {@link #prepare} tasks. It is asked once, when the queue starts to run. */
    default int prepareTasks() {
        return 0;
    }

    /** Does work that primitives share and that knows nothing of tiles, such as shading vertices. */
    default void prepare(int task, Worker worker) {}

    /** Returns the number of primitives. It is asked once, after every {@link #prepare} task has ended. */
    int primitives();

    /**
     * Sets up primitives {@code from..to-1} in order, and adds each to the bins of the tiles that it may touch. It
     * should stop after any primitive that leaves the bins {@linkplain Bins#isFull full}. A range may be set up more
     * than once, so nothing but the bins may change.
     *
     * @return the first primitive that was not set up, which is greater than {@code from}
     */
    int setup(int from, int to, Bins bins, Worker worker);

    /** Draws the {@linkplain Bins#payloads entries} {@code from..to-1}, which this command added for this tile. */
    void draw(Bins bins, int from, int to, Tile tile, Worker worker);

    /** Tells the command that it has been drawn or abandoned, so that its memory can be used again. */
    default void release() {}
}
