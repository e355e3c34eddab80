package org.rastrum.internal.ground.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.rastrum.internal.ground.bin.Command;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.kernel.WarmUp;
import org.rastrum.internal.ground.schedule.Scheduler;
import org.rastrum.internal.ground.tile.Surface;

/** What the passes of one renderer share: the pipeline, which they take turns to run, and memory to record into. */
public final class Engine {
    private final Scheduler scheduler;
    private final Pipeline pipeline;
    private final KernelMode mode;
    private final boolean mayStartThread;
    private final boolean waitsForTurn;
    private final ReentrantLock turn = new ReentrantLock();
    private final Map<Class<?>, Deque<Object>> spares = new HashMap<>();
    private volatile boolean closed;

    public Engine(Scheduler scheduler, KernelMode mode, boolean mayStartThread, boolean waitsForTurn) {
        this.scheduler = scheduler;
        this.pipeline = new Pipeline(scheduler);
        this.mode = mode;
        this.waitsForTurn = waitsForTurn;
        this.mayStartThread = mayStartThread;
    }

    /** Runs the commands once no other pass is running, or else at once on the caller alone. */
    public void run(List<Command> commands, Surface surface, Counters counters) {
        if (scheduler.isInsideTask()) {
            throw new IllegalStateException("a shader cannot draw with the renderer that is running it");
        }
        long nanos;
        if (takeTurn()) {
            try {
                nanos = run(pipeline, commands, surface, counters);
            } finally {
                turn.unlock();
            }
        } else {
            Pipeline alone = borrow(Pipeline.class, () -> new Pipeline(new Scheduler(1, Runnable::run, mode)));
            nanos = run(alone, commands, surface, counters);
            giveBack(alone);
        }
        if (mode == KernelMode.AUTO) {
            WarmUp.rendered(nanos, mayStartThread);
        }
    }

    /** Returns the time that it took. */
    private long run(Pipeline chosen, List<Command> commands, Surface surface, Counters counters) {
        checkOpen();
        long start = System.nanoTime();
        chosen.run(commands, surface, counters);
        return System.nanoTime() - start;
    }

    @SuppressWarnings("LockNotBeforeTry")
    private boolean takeTurn() {
        if (waitsForTurn) {
            turn.lock();
            return true;
        }
        return turn.tryLock();
    }

    /** Takes an object that an earlier pass {@linkplain #giveBack gave back}, or makes one. */
    public <T> T borrow(Class<T> type, Supplier<T> factory) {
        synchronized (spares) {
            Deque<Object> ofType = spares.get(type);
            if (ofType != null && !ofType.isEmpty()) {
                return type.cast(ofType.pop());
            }
        }
        return factory.get();
    }

    /** Keeps recording memory for a later pass, so that steady frames allocate nothing. */
    public void giveBack(Object spare) {
        synchronized (spares) {
            spares.computeIfAbsent(spare.getClass(), type -> new ArrayDeque<>()).push(spare);
        }
    }

    public void checkOpen() {
        if (closed) {
            throw new IllegalStateException("the renderer is closed");
        }
    }

    public void close() {
        closed = true;
    }
}
