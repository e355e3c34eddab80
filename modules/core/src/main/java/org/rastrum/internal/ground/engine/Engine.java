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
    private final ReentrantLock turn = new ReentrantLock();
    private final Map<Class<?>, Deque<Object>> spares = new HashMap<>();
    private volatile boolean closed;

    public Engine(Scheduler scheduler, KernelMode mode, boolean mayStartThread) {
        this.scheduler = scheduler;
        this.pipeline = new Pipeline(scheduler);
        this.mode = mode;
        this.mayStartThread = mayStartThread;
    }

    /** Runs the commands once no other pass is running. */
    public void run(List<Command> commands, Surface surface, Counters counters) {
        if (scheduler.isInsideTask()) {
            throw new IllegalStateException("a shader cannot draw with the renderer that is running it");
        }
        long nanos;
        turn.lock();
        try {
            checkOpen();
            long start = System.nanoTime();
            pipeline.run(commands, surface, counters);
            nanos = System.nanoTime() - start;
        } finally {
            turn.unlock();
        }
        if (mode == KernelMode.AUTO) {
            WarmUp.rendered(nanos, mayStartThread);
        }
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
