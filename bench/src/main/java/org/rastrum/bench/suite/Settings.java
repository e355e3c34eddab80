package org.rastrum.bench.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rastrum.bench.measure.Probe;
import org.rastrum.bench.measure.Steady;
import org.rastrum.bench.measure.Trial;
import org.rastrum.bench.workload.Assets;

/** What a run was asked for. The options of bench/run describe the components. */
public record Settings(
        Pattern filter,
        Effort effort,
        int threads,
        boolean isolate,
        Assets assets,
        List<String> jvmFlags,
        JmhOptions jmh,
        Path folder) {
    /** How often and how long to measure. */
    public record Effort(int rounds, int starts, double warmUpSeconds, double seconds) {}

    /** What only JMH needs. */
    public record JmhOptions(boolean quick, List<String> profilers, List<String> parameters) {}

    /** Returns the names that the filter lets through. */
    List<String> select(String... names) {
        return Stream.of(names).filter(filter.asPredicate()).toList();
    }

    Settings withJvmFlag(String flag) {
        List<String> flags = Stream.concat(jvmFlags.stream(), Stream.of(flag)).toList();
        return new Settings(filter, effort, threads, isolate, assets, flags, jmh, folder);
    }

    Probe newProbe() throws IOException {
        return new Probe(jvmFlags, folder);
    }

    Steady time(Probe probe, Trial trial) throws IOException {
        return probe.steady(trial, effort.warmUpSeconds, effort.seconds);
    }
}
