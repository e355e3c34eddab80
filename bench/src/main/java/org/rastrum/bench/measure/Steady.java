package org.rastrum.bench.measure;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.rastrum.Kernels;
import org.rastrum.Renderer;
import org.rastrum.bench.workload.Workload;

/**
 * What a frame costs once everything is compiled.
 *
 * @param millis the median frame time
 * @param bytes what all threads together allocate for a frame, on average
 * @param serialShare the share of a frame that lies outside the parallel phases
 * @param scalar whether Rastrum drew with scalar kernels
 */
public record Steady(double millis, double bytes, double serialShare, boolean scalar) {
    private static final int MIN_FRAMES = 3;

    static Steady measure(Trial trial, Workload workload, double warmUpSeconds, double seconds) {
        if (trial.usesKernels() && trial.kernels() != Kernels.SCALAR) {
            Warming.changeOver(workload::draw);
        }
        try (Renderer renderer = trial.newRenderer()) {
            workload.draw(renderer);
            Warming.settle(() -> workload.draw(renderer), warmUpSeconds);

            DoubleStream.Builder times = DoubleStream.builder();
            DoubleStream.Builder serialShares = DoubleStream.builder();
            ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
            long ownBytes = 0;
            int frames = 0;
            Map<Long, Long> before = allocatedBytes(threads);
            for (long end = System.nanoTime() + (long) (seconds * 1e9);
                    frames < MIN_FRAMES || System.nanoTime() < end;
                    frames++) {
                long start = System.nanoTime();
                workload.draw(renderer);
                double nanos = (double) (System.nanoTime() - start);

                // What the bookkeeping allocates is not the frame's.
                long mark = threads.getCurrentThreadAllocatedBytes();
                times.add(nanos / 1e6);
                serialShares.add(1 - workload.parallelNanos() / nanos);
                ownBytes += threads.getCurrentThreadAllocatedBytes() - mark;
            }
            long bytes = allocatedBytes(threads).entrySet().stream()
                    .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
                    .filter(grown -> grown > 0)
                    .sum();
            return new Steady(
                    Spread.of(times.build()).median(),
                    (double) (bytes - ownBytes) / frames,
                    Spread.of(serialShares.build()).median(),
                    trial.usesKernels() && renderer.activeKernels() == Kernels.SCALAR);
        }
    }

    static Steady fromNumbers(double[] numbers) {
        return new Steady(numbers[0], numbers[1], numbers[2], numbers[3] != 0);
    }

    double[] toNumbers() {
        return new double[] {millis, bytes, serialShare, scalar ? 1 : 0};
    }

    private static Map<Long, Long> allocatedBytes(ThreadMXBean threads) {
        long[] ids = threads.getAllThreadIds();
        long[] bytes = threads.getThreadAllocatedBytes(ids);
        Map<Long, Long> byThread = new HashMap<>();
        for (int i = 0; i < ids.length; i++) {
            byThread.put(ids[i], bytes[i]);
        }
        return byThread;
    }
}
