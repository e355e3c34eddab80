package org.rastrum.bench.jmh;

import java.lang.reflect.Field;
import java.util.List;
import org.rastrum.RenderPass;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.bin.Command;
import org.rastrum.internal.ground.engine.CommandQueue;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Surface;
import org.rastrum.internal.ground.tile.Tile;

/** Runs the commands of an open pass on this thread, one phase of the pipeline at a time and as often as wanted. */
final class Phases {
    private final Worker worker;
    private final Surface surface;
    private final List<Command> commands;
    private final int[] prepareTasks;
    private final Bins bins = new Bins();

    /** Runs the first two phases, so that any of the three can follow. */
    Phases(RenderPass pass, Worker worker) {
        this.worker = worker;
        CommandQueue queue = (CommandQueue) field(pass, "queue");
        surface = queue.surface();
        commands = ((List<?>) field(field(queue, "commands"), "list"))
                .stream().map(Command.class::cast).toList();
        prepareTasks = commands.stream().mapToInt(Command::prepareTasks).toArray();
        prepare();
        setUpAndBin();
    }

    void prepare() {
        for (int command = 0; command < commands.size(); command++) {
            for (int task = 0; task < prepareTasks[command]; task++) {
                commands.get(command).prepare(task, worker);
            }
        }
    }

    /** Returns the number of bin entries. */
    int setUpAndBin() {
        bins.reset(surface.tileColumns, surface.tileRows, Integer.MAX_VALUE);
        for (int number = 0; number < commands.size(); number++) {
            Command command = commands.get(number);
            bins.beginCommand(number);
            for (int next = 0; next < command.primitives(); ) {
                next = command.setup(next, command.primitives(), bins, worker);
            }
        }
        bins.seal();
        return bins.entryCount();
    }

    void drawTiles() {
        Tile tile = worker.scratch(Tile.SCRATCH);
        int[] owners = bins.commands();
        for (int number = 0; number < surface.tileCount(); number++) {
            tile.open(surface, number);
            int end = bins.end(number);
            for (int from = bins.start(number), to = from; from < end; from = to) {
                while (to < end && owners[to] == owners[from]) {
                    to++;
                }
                commands.get(owners[from]).draw(bins, from, to, tile, worker);
            }
            tile.close();
        }
    }

    /** Core offers no way to a pass's commands, and should not for a benchmark's sake. */
    private static Object field(Object owner, String name) {
        try {
            Field field = owner.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
        } catch (ReflectiveOperationException moved) {
            throw new LinkageError(owner.getClass().getName() + " has no field " + name, moved);
        }
    }
}
