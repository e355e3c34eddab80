package org.rastrum.scene.internal.draco;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs code that may never return, and heeds no interrupt, on a thread of its own. */
final class Watchdog {
    private static final Duration LOOK_EVERY = Duration.ofMillis(500);

    private Watchdog() {}

    /** The allowance is of processor time, so a busy machine does not turn a sound file into a damaged one. */
    static <T> T call(Callable<T> work, Duration allowance) throws ExecutionException, TimeoutException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "rastrum-draco");
        thread.setDaemon(true);
        thread.start();
        long start = System.nanoTime();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(LOOK_EVERY.toMillis(), TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (TimeoutException e) {
                    if (System.nanoTime() - start > allowance.toNanos() && hasUsed(thread, allowance)) {
                        stop(thread);
                        throw e;
                    }
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Where the JVM does not measure a thread's time, the clock decides alone. */
    private static boolean hasUsed(Thread thread, Duration allowance) {
        var threads = ManagementFactory.getThreadMXBean();
        return !threads.isThreadCpuTimeSupported()
                || !threads.isThreadCpuTimeEnabled()
                || threads.getThreadCpuTime(thread.getId()) > allowance.toNanos();
    }

    /** The work shares no state, so it is safe to stop. From Java 20 on, it can only be left behind. */
    private static void stop(Thread thread) {
        try {
            Thread.class.getMethod("stop").invoke(thread);
        } catch (ReflectiveOperationException unsupported) {
            thread.setName(thread.getName() + "-abandoned");
        }
    }
}
