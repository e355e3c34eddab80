package org.rastrum.internal.ground.engine;

import java.util.List;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.bin.Command;
import org.rastrum.internal.ground.schedule.Scheduler;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Surface;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Runs recorded commands through the three parallel phases: prepare, set up and bin, and draw the tiles.
 *
 * <p>Primitives are cut into consecutive batches, each with its own {@link Bins}. A tile replays the batches in order,
 * so it sees its primitives in submission order however they were cut and whoever set them up. When the bins cannot
 * hold everything, the last two phases repeat in rounds.
 */
public final class Pipeline {
    /** Enough tasks that no thread waits long for the last one. */
    private static final int BATCHES_PER_THREAD = 6;

    private static final int MAX_BATCHES = 256;
    private static final int TASKS_PER_THREAD = 48;
    private static final int MAX_TILES_PER_TASK = 4;

    /** A smaller batch is not worth waking a thread for. */
    private static final int MIN_BATCH_PRIMITIVES = 16;

    /** A first guess at the bin words of a primitive. A round that proves it wrong corrects the next. */
    private static final int TYPICAL_PRIMITIVE_WORDS = 10;

    /** A picture as small as a label is drawn before a helper could have woken up, if it has only a few 2D shapes. */
    private static final int FEW_TILES = 4;

    private static final int FEW_PRIMITIVES = 64;

    private final Scheduler scheduler;
    private final Bins[] batches;
    private final int batchBudgetWords;
    private final WorkList work = new WorkList();

    /** For each batch of the round, the first primitive that it did not set up. */
    private final long[] reached;

    private boolean shared;

    public Pipeline(Scheduler scheduler) {
        this(scheduler, Limits.BIN_BUDGET_WORDS);
    }

    public Pipeline(Scheduler scheduler, int binBudgetWords) {
        this.scheduler = scheduler;
        batches = new Bins[Math.min(MAX_BATCHES, BATCHES_PER_THREAD * scheduler.threads())];
        for (int i = 0; i < batches.length; i++) {
            batches[i] = new Bins();
        }
        batchBudgetWords = Math.max(1, binBudgetWords / batches.length);
        reached = new long[batches.length];
    }

    /** Draws the commands, in order, and returns when the pixels are in the surface. */
    public void run(List<Command> commands, Surface surface, Counters counters) {
        long start = System.nanoTime();
        prepare(commands);
        counters.prepareNanos += System.nanoTime() - start;
        boolean prepared = work.total() > 0;

        work.clear();
        for (int i = 0; i < commands.size(); i++) {
            work.add(commands.get(i).primitives());
        }
        counters.primitives += work.total();
        shared = prepared || surface.tileCount() > FEW_TILES || work.total() > FEW_PRIMITIVES;
        long batchSize = Math.max(MIN_BATCH_PRIMITIVES, ceilDiv(work.total(), batches.length));
        long fits = Math.max(1, batchBudgetWords / TYPICAL_PRIMITIVE_WORDS);
        for (long next = 0; next < work.total(); ) {
            long size = Math.min(batchSize, fits);
            long setupStart = System.nanoTime();
            int used = setUpRound(commands, surface, next, size);
            long tileStart = System.nanoTime();
            drawTiles(commands, surface, used, counters);
            counters.setupNanos += tileStart - setupStart;
            counters.tileNanos += System.nanoTime() - tileStart;

            long lastBatchSize = reached[used - 1] - (next + (used - 1) * size);
            fits = lastBatchSize < size ? Math.max(1, lastBatchSize * 3 / 4) : size + ceilDiv(size, 4);
            next = reached[used - 1];
        }
    }

    private void prepare(List<Command> commands) {
        work.clear();
        for (int i = 0; i < commands.size(); i++) {
            work.add(commands.get(i).prepareTasks());
        }
        long total = work.total();
        if (total == 0) {
            return;
        }
        int groups = (int) Math.min(total, (long) TASKS_PER_THREAD * scheduler.threads());
        scheduler.run(groups, (group, worker) -> {
            long end = total * (group + 1) / groups;
            long task = total * group / groups;
            for (int command = work.commandOf(task); task < end; command++) {
                for (; task < Math.min(end, work.end(command)); task++) {
                    commands.get(command).prepare((int) (task - work.start(command)), worker);
                }
            }
        });
    }

    /** Fills the batches from primitive {@code first} on, and returns how many of them follow on without a gap. */
    private int setUpRound(List<Command> commands, Surface surface, long first, long size) {
        int count = (int) Math.min(batches.length, ceilDiv(work.total() - first, size));
        scheduler.run(count, shared, (batch, worker) -> {
            Bins bins = batches[batch];
            long from = first + batch * size;
            bins.reset(surface.tileColumns, surface.tileRows, batchBudgetWords);
            reached[batch] = setUp(commands, from, Math.min(from + size, work.total()), bins, worker);
            bins.seal();
        });
        int used = 1;
        while (used < count && reached[used - 1] == first + used * size) {
            used++;
        }
        return used;
    }

    private long setUp(List<Command> commands, long from, long to, Bins bins, Worker worker) {
        long next = from;
        for (int command = work.commandOf(from); next < to && !bins.isFull(); command++) {
            long start = work.start(command);
            long end = Math.min(to, work.end(command));
            if (next < end) {
                bins.beginCommand(command);
                next = start + commands.get(command).setup((int) (next - start), (int) (end - start), bins, worker);
                if (next < end) {
                    break;
                }
            }
        }
        return next;
    }

    private void drawTiles(List<Command> commands, Surface surface, int usedBatches, Counters counters) {
        for (int batch = 0; batch < usedBatches; batch++) {
            counters.binEntries += batches[batch].entryCount();
        }
        // Neighbouring tiles share cache lines of the surface, so they go to one worker where there are plenty.
        int tiles = surface.tileCount();
        int perTask = Math.max(1, Math.min(MAX_TILES_PER_TASK, tiles / (TASKS_PER_THREAD * scheduler.threads())));
        scheduler.run((tiles + perTask - 1) / perTask, shared, (task, worker) -> {
            Tile tile = worker.scratch(Tile.SCRATCH);
            for (int number = task * perTask; number < Math.min(tiles, (task + 1) * perTask); number++) {
                long start = System.nanoTime();
                tile.open(surface, number);
                for (int batch = 0; batch < usedBatches; batch++) {
                    worker.keep(batches[batch].readAhead(number));
                }
                for (int batch = 0; batch < usedBatches; batch++) {
                    replay(commands, batches[batch], tile, worker);
                }
                tile.close();
                counters.nanosByTile[number] += System.nanoTime() - start;
            }
        });
    }

    /** Hands each command its run of the tile's entries. */
    private static void replay(List<Command> commands, Bins bins, Tile tile, Worker worker) {
        int[] owners = bins.commands();
        int end = bins.end(tile.number());
        for (int from = bins.start(tile.number()); from < end; ) {
            int command = owners[from];
            int to = owners[end - 1] == command ? end : from + 1;
            while (to < end && owners[to] == command) {
                to++;
            }
            commands.get(command).draw(bins, from, to, tile, worker);
            from = to;
        }
    }

    private static long ceilDiv(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
