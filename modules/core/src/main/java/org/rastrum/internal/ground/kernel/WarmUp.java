package org.rastrum.internal.ground.kernel;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gets vector kernels compiled away from the frames, since they are far slower than scalar ones until they are. Only
 * the kernel sets that rendering has asked for are drilled, and only once the JVM has rendered enough to repay it. The
 * state is JVM-wide, as compiled code is.
 */
public final class WarmUp {
    /** Scalar rendering time after which a program is taken to be more than a one-shot render. */
    private static final long WORTHWHILE_NANOS = 150_000_000;

    /** A renderer that may start no thread drills for this fraction of its rendering time. */
    private static final int BORROWED_SHARE = 4;

    // The compiler drops a queued method that has not been called for 50 ms, so waiting drills keep a slow pulse.
    private static final long POLL_NANOS = 2_000_000;
    private static final int STEPS_PER_POLL = 8;

    private static final Queue<Lesson> REQUESTS = new ConcurrentLinkedQueue<>();
    private static final AtomicInteger UNFINISHED = new AtomicInteger();
    private static final AtomicLong RENDERED_NANOS = new AtomicLong();

    /** Held by the one thread that drills, and guards {@link #TRAININGS}. */
    private static final AtomicBoolean DRILLING = new AtomicBoolean();

    private static final Queue<Lesson> TRAININGS = new ArrayDeque<>();
    private static volatile boolean anyChangedOver;
    private static volatile @Nullable String failure;

    private WarmUp() {}

    /** Queues a lesson. It is dropped if this JVM cannot run vector code. */
    public static void request(Lesson lesson) {
        UNFINISHED.incrementAndGet();
        REQUESTS.add(lesson);
    }

    /** Tells whether {@link KernelMode#AUTO} runs the vector twin of every kernel set that has been used. */
    public static boolean hasChangedOver() {
        return anyChangedOver && UNFINISHED.get() == 0 && failure == null;
    }

    /** Returns why {@link KernelMode#AUTO} still runs scalar kernels, or nothing once it has changed over. */
    public static Optional<String> scalarReason() {
        if (failure != null) {
            return Optional.of(failure);
        }
        if (hasChangedOver()) {
            return Optional.empty();
        }
        return VectorSupport.obstacle().or(() -> Optional.of("the vector kernels are not compiled yet"));
    }

    /** Tells whether any thread is drilling, and so whether the compiler has much to do. */
    public static boolean isUnderWay() {
        return DRILLING.get();
    }

    /** Counts a finished stretch of rendering, and lends time to the drills if they are due. */
    public static void rendered(long nanos, boolean mayStartThread) {
        // The time before this stretch decides, so that a single long render does not start it.
        if (UNFINISHED.get() == 0
                || RENDERED_NANOS.getAndAdd(nanos) < WORTHWHILE_NANOS
                || !DRILLING.compareAndSet(false, true)) {
            return;
        }
        if (mayStartThread) {
            Thread thread = new Thread(() -> drill(Long.MAX_VALUE, true), "rastrum-warm-up");
            thread.setDaemon(true);
            thread.start();
        } else {
            drill(nanos / BORROWED_SHARE, false);
        }
    }

    private static void drill(long budgetNanos, boolean mayWait) {
        try {
            long start = System.nanoTime();
            int waiting = 0;
            while (admitRequests() && System.nanoTime() - start < budgetNanos) {
                waiting = step(TRAININGS.remove()) ? 0 : waiting + 1;
                if (mayWait && waiting == STEPS_PER_POLL) {
                    waiting = 0;
                    LockSupport.parkNanos(POLL_NANOS);
                }
            }
        } finally {
            DRILLING.set(false);
        }
    }

    /** Starts training what has been requested, and tells whether anything is in training. */
    private static boolean admitRequests() {
        for (Lesson lesson = REQUESTS.poll(); lesson != null; lesson = REQUESTS.poll()) {
            if (VectorSupport.obstacle().isEmpty()) {
                TRAININGS.add(lesson);
            } else {
                UNFINISHED.decrementAndGet();
            }
        }
        return !TRAININGS.isEmpty();
    }

    /** Returns false if the training is only waiting for the compiler. */
    private static boolean step(Lesson training) {
        Lesson.Outcome outcome = training.step();
        switch (outcome) {
            case DRILLING, WAITING -> TRAININGS.add(training);
            case FINISHED -> {
                anyChangedOver = true;
                UNFINISHED.decrementAndGet();
            }
            case FAILED -> {
                failure = "the JIT compiler did not vectorize " + training.name();
                UNFINISHED.decrementAndGet();
            }
        }
        return outcome != Lesson.Outcome.WAITING;
    }
}
