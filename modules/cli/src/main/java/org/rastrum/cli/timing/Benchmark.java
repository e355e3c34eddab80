package org.rastrum.cli.timing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What drawing one frame again and again cost, over the later half of the time. The first half warms the JVM up. */
public record Benchmark(double medianFrameMs, long allocatedBytesPerFrame) {
    /** The times are kept in a ring, so that keeping them allocates nothing. */
    private static final int KEPT_TIMES = 1 << 18;

    public static Benchmark run(double seconds, Runnable frame) {
        long[] times = new long[KEPT_TIMES];
        allocatedBytesByThread(); // loads its classes outside the measured half
        repeat(frame, seconds / 2, times);
        Map<Long, Long> before = allocatedBytesByThread();
        long frames = repeat(frame, seconds / 2, times);
        long bytes = 0;
        for (Map.Entry<Long, Long> thread : allocatedBytesByThread().entrySet()) {
            bytes += Math.max(0, thread.getValue() - before.getOrDefault(thread.getKey(), 0L));
        }
        int count = (int) Math.min(frames, KEPT_TIMES);
        Arrays.sort(times, 0, count);
        return new Benchmark((times[(count - 1) / 2] + times[count / 2]) / 2e6, bytes / frames);
    }

    /** Draws at least one frame, and returns how many. */
    private static long repeat(Runnable frame, double seconds, long[] times) {
        long start = System.nanoTime();
        long now = start;
        long frames = 0;
        do {
            long frameStart = now;
            frame.run();
            now = System.nanoTime();
            times[(int) (frames++ % KEPT_TIMES)] = now - frameStart;
        } while (now - start < seconds * 1e9);
        return frames;
    }

    private static Map<Long, Long> allocatedBytesByThread() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] ids = threads.getAllThreadIds();
        long[] bytes = threads.getThreadAllocatedBytes(ids);
        Map<Long, Long> byThread = new HashMap<>();
        for (int i = 0; i < ids.length; i++) {
            byThread.put(ids[i], bytes[i]);
        }
        return byThread;
    }
}
