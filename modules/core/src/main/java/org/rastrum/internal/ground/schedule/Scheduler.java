package org.rastrum.internal.ground.schedule;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.kernel.WarmUp;

/**
 * A parallel for-loop. The calling thread always works, and helpers from an executor join it, so a single thread is
 * the same code with no helpers. One job runs at a time.
 */
public final class Scheduler {
    /** Waking a parked thread takes about this long, so a thread spins that long between the phases of a frame. */
    private static final long SPIN_NANOS = 100_000;

    private static final Phase IDLE = new Phase(0, 1, (task, worker) -> {});

    private final Executor executor;
    private final Worker callerWorker;
    private final Helper[] helpers;
    private final boolean sparesCore;
    private volatile Phase current = IDLE;
    private volatile @Nullable Thread caller;

    public Scheduler(int threads, Executor executor, KernelMode mode) {
        this.executor = executor;
        sparesCore = mode == KernelMode.AUTO && threads >= Runtime.getRuntime().availableProcessors();
        callerWorker = new Worker(mode);
        helpers = new Helper[threads - 1];
        for (int i = 0; i < helpers.length; i++) {
            helpers[i] = new Helper(i + 1, new Worker(mode));
        }
    }

    public int threads() {
        return helpers.length + 1;
    }

    /** Runs tasks {@code 0..tasks-1} and returns when all have ended. Throws what the first failed task threw. */
    public void run(int tasks, Job job) {
        run(tasks, true, job);
    }

    /** The same, on the calling thread alone unless the tasks are worth sharing. */
    public void run(int tasks, boolean shared, Job job) {
        Phase phase = new Phase(tasks, shared ? threads() : 1, job);
        caller = Thread.currentThread();
        current = shared ? phase : IDLE;
        try {
            // While kernels warm up, one core is better spent on the compiler than on scalar frames.
            int wanted = helpers.length - (sparesCore && WarmUp.isUnderWay() ? 1 : 0);
            for (int i = 0; shared && i < Math.min(wanted, tasks - 1); i++) {
                helpers[i].enlist();
            }
        } finally {
            phase.work(0, callerWorker);
            phase.awaitEnd(SPIN_NANOS);
            current = IDLE;
            caller = null;
            if (phase.failed()) {
                dropScratch();
            }
        }
        if (phase.failed()) {
            phase.rethrow();
        }
    }

    /** A task that failed may have left its working memory in any state. */
    private void dropScratch() {
        callerWorker.dropScratch();
        for (Helper helper : helpers) {
            helper.worker.dropScratch();
        }
    }

    /** Tells whether this thread is inside one of this scheduler's tasks. */
    public boolean isInsideTask() {
        Thread self = Thread.currentThread();
        boolean inside = self.equals(caller);
        for (Helper helper : helpers) {
            inside |= self.equals(helper.thread);
        }
        return inside;
    }

    private final class Helper implements Runnable {
        final int number;
        final Worker worker;
        final AtomicBoolean enlisted = new AtomicBoolean();
        volatile @Nullable Thread thread;

        Helper(int number, Worker worker) {
            this.number = number;
            this.worker = worker;
        }

        void enlist() {
            if (enlisted.compareAndSet(false, true)) {
                try {
                    executor.execute(this);
                } catch (RejectedExecutionException busyOrShutDown) {
                    // The caller does this helper's share.
                    enlisted.set(false);
                } catch (RuntimeException | Error failure) {
                    // Such as a thread that could not be started. The next phase asks again.
                    enlisted.set(false);
                    throw failure;
                }
            }
        }

        @Override
        public void run() {
            do {
                thread = Thread.currentThread();
                workUntilIdle();
                thread = null;
                enlisted.set(false);
                // A phase that began just now saw this helper as enlisted, and did not call it again.
            } while (current.hasWork() && enlisted.compareAndSet(false, true));
        }

        private void workUntilIdle() {
            for (long idleSince = System.nanoTime(); System.nanoTime() - idleSince < SPIN_NANOS; ) {
                Phase phase = current;
                if (phase.hasWork()) {
                    phase.work(number, worker);
                    idleSince = System.nanoTime();
                }
                Thread.onSpinWait();
            }
        }
    }
}
