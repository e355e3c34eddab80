package org.rastrum.cli.timing;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rastrum.Renderer;
import org.rastrum.cli.option.Values;
import picocli.CommandLine.Option;

/** The options that time frames, and what they report. */
public final class TimingOptions {
    @Option(names = "--stats", description = "Prints a line of JSON with the kernels, threads and first frame's time.")
    private boolean stats;

    @Option(
            names = "--benchmark",
            paramLabel = "SECONDS",
            converter = Values.Positive.class,
            description = "Draws again and again, and adds the frame time and allocation to that line.")
    private @Nullable Double benchmarkSeconds;

    public boolean isGiven() {
        return stats || isBenchmark();
    }

    public boolean isBenchmark() {
        return benchmarkSeconds != null;
    }

    /** Runs the benchmark, if one was asked for. */
    @Nullable
    public Benchmark measure(Runnable frame) {
        return benchmarkSeconds == null ? null : Benchmark.run(benchmarkSeconds, frame);
    }

    /** Adds the keys that every command reports. */
    public static void report(StatsLine json, Renderer renderer, long firstFrameNanos, @Nullable Benchmark benchmark) {
        json.add("kernels", renderer.activeKernels().name().toLowerCase(Locale.ROOT));
        json.add("threads", renderer.threads());
        json.add("firstFrameMs", firstFrameNanos / 1e6);
        if (benchmark != null) {
            json.add("medianFrameMs", benchmark.medianFrameMs());
            json.add("allocatedBytesPerFrame", benchmark.allocatedBytesPerFrame());
        }
    }
}
