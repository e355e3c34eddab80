package org.rastrum.internal.schedule;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One run of a job. Threads claim its tasks from a counter, so a late or missing helper only costs time. */
final class Phase {
    static {
        // This does nothing but resolve the class, which takes heap. A phase must also end when there is none left.
        LockSupport.unpark(null);
    }

    private final Job job;
    private final int tasks;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Phase(int tasks, Job job) {
        this.tasks = tasks;
        this.job = job;
    }

    boolean hasWork() {
        return claimed.get() < tasks;
    }

    /** Runs tasks until none is left. After a failure the rest are counted off without running. */
    void work(Worker worker) {
        int done = 0;
        for (int task = claimed.getAndIncrement(); task < tasks; task = claimed.getAndIncrement()) {
            try {
                if (failure == null) {
                    job.run(task, worker);
                }
            } catch (Throwable thrown) {
                fail(thrown);
            }
            done++;
        }
        if (done > 0
                && finished.addAndGet(done) == tasks
                && !Thread.currentThread().equals(caller)) {
            LockSupport.unpark(caller);
        }
    }

    /** Keeps the first failure. An AtomicReference would allocate at its first use, when the heap may be full. */
    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
    }

    /** Waits for the helpers' last tasks. An interrupt cannot end the wait, since they still write to the target. */
    void awaitEnd(long spinNanos) {
        boolean interrupted = false;
        long start = System.nanoTime();
        while (finished.get() < tasks) {
            if (System.nanoTime() - start < spinNanos) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            caller.interrupt();
        }
    }

    boolean failed() {
        return failure != null;
    }

    /** Throws the first failure, as it is unless it is a checked exception. */
    void rethrow() {
        Throwable thrown = failure;
        if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        throw new UndeclaredThrowableException(thrown);
    }
}
