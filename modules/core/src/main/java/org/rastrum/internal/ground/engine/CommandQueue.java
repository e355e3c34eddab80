package org.rastrum.internal.ground.engine;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.bin.Command;
import org.rastrum.internal.ground.tile.Surface;

/** The commands that a pass has recorded and not yet run. */
public final class CommandQueue {
    private final Engine engine;
    private final Surface surface;
    private final Counters counters;
    private final Commands commands;
    private boolean closed;
    private boolean running;

    public CommandQueue(Engine engine, Surface surface) {
        this.engine = engine;
        this.surface = surface;
        counters = new Counters(surface.tileCount());
        commands = engine.borrow(Commands.class, Commands::new);
    }

    public Engine engine() {
        return engine;
    }

    public Surface surface() {
        return surface;
    }

    public Counters counters() {
        return counters;
    }

    /** Appends a command. It never runs the queue, so a recorder may go on filling the command. */
    public void add(Command command) {
        checkOpen();
        commands.list.add(command);
    }

    /** Tells whether {@code command} is the newest in the queue, and so may still take more primitives. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isLast(Command command) {
        return !closed && !commands.list.isEmpty() && commands.list.get(commands.list.size() - 1) == command;
    }

    /** Runs the queue if it has grown long. Recorders call this before they start a new command. */
    public void flushIfFull() {
        checkOpen();
        if (commands.list.size() >= Limits.COMMAND_BUDGET) {
            flush();
        }
    }

    /** Runs the queue and empties it, also when a command throws. Afterwards the surface holds the pixels. */
    public void flush() {
        checkOpen();
        List<Command> list = commands.list;
        running = true;
        try {
            if (!list.isEmpty()) {
                engine.run(list, surface, counters);
            }
        } finally {
            running = false;
            for (int i = 0; i < list.size(); i++) {
                list.get(i).release();
            }
            list.clear();
        }
    }

    /** Runs the queue for the last time. */
    public void close() {
        try {
            flush();
        } finally {
            closed = true;
            engine.giveBack(commands);
        }
    }

    public boolean isClosed() {
        return closed;
    }

    /** Throws unless the queue can take commands now. */
    public void checkOpen() {
        if (closed) {
            throw new IllegalStateException("the render pass is closed");
        }
        if (running) {
            throw new IllegalStateException("a shader cannot use the pass that is running it");
        }
    }

    /** The list under a type of its own, by which the engine keeps it between passes. */
    private static final class Commands {
        final List<Command> list = new ArrayList<>();
    }
}
