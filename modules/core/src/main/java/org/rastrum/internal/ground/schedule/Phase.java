package org.rastrum.internal.ground.schedule;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One run of a job. Each thread starts on a share of the tasks that is the same in every frame, so their memory is
 * still in its core's caches. It then helps with the other shares, so a late or missing helper only costs time.
 */
final class Phase {
    static {
        // These do nothing but link the calls, which takes heap. A phase must also end when there is none left.
        new AtomicIntegerArray(1).getAndIncrement(0);
        LockSupport.unpark(null);
    }

    /** The ints from one share's counter to the next, which keeps them in different cache lines. */
    private static final int SPACING = 16;

    private final Job job;
    private final int tasks;
    private final Thread caller = Thread.currentThread();
    private final int shares;
    private final AtomicIntegerArray claimed;
    private volatile boolean allClaimed;
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Phase(int tasks, int threads, Job job) {
        this.tasks = tasks;
        this.job = job;
        shares = Math.min(tasks, threads);
        claimed = new AtomicIntegerArray(shares * SPACING);
        allClaimed = tasks == 0;
    }

    boolean hasWork() {
        return !allClaimed;
    }

    /** Runs tasks until none is left. After a failure the rest are counted off without running. */
    void work(int thread, Worker worker) {
        int done = 0;
        for (int i = 0; i < shares && !allClaimed; i++) {
            done += workOn((thread + i) % shares, worker);
        }
        allClaimed = true;
        if (done > 0
                && finished.addAndGet(done) == tasks
                && !Thread.currentThread().equals(caller)) {
            LockSupport.unpark(caller);
        }
    }

    private int workOn(int share, Worker worker) {
        int first = (int) ((long) tasks * share / shares);
        int end = (int) ((long) tasks * (share + 1) / shares);
        for (int done = 0; ; done++) {
            int task = first + claimed.getAndIncrement(share * SPACING);
            if (task >= end) {
                return done;
            }
            try {
                if (failure == null) {
                    job.run(task, worker);
                }
            } catch (Throwable thrown) {
                fail(thrown);
            }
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
