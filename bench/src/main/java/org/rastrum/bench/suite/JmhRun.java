package org.rastrum.bench.suite;

import static org.rastrum.bench.report.Table.format;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.rastrum.bench.measure.Spread;
import org.rastrum.bench.report.Table;
import org.rastrum.bench.workload.Size;

/** Runs the JMH benchmarks. It also leaves JMH's own results in jmh.json. */
final class JmhRun {
    private JmhRun() {}

    static Table run(Settings settings) throws IOException {
        Table table = new Table(
                "JMH",
                "The time of one operation: the median of all iterations, with the least and the greatest.",
                "Benchmark",
                "Parameters",
                "Time",
                "Unit",
                "Bytes allocated");
        Collection<RunResult> results;
        try {
            results = new Runner(options(settings).build()).run();
        } catch (NoBenchmarksException noneMatch) {
            return table;
        } catch (RunnerException failure) {
            throw new IOException("JMH failed: " + failure.getMessage(), failure);
        }
        for (RunResult result : results) {
            BenchmarkParams params = result.getParams();
            Result<?> time = result.getPrimaryResult();
            Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
            table.addRow(
                    params.getBenchmark().replaceFirst("^.*\\.jmh\\.", ""),
                    params.getParamsKeys().stream()
                            .map(key -> key + "=" + params.getParam(key))
                            .collect(Collectors.joining(", ")),
                    format(new Spread(
                            time.getStatistics().getPercentile(50),
                            time.getStatistics().getMin(),
                            time.getStatistics().getMax())),
                    time.getScoreUnit(),
                    format(bytes == null ? Double.NaN : bytes.getScore()));
        }
        return table;
    }

    private static ChainedOptionsBuilder options(Settings settings) {
        Settings.Effort effort = settings.effort();
        boolean quick = settings.jmh().quick();
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(settings.filter().pattern())
                .mode(Mode.AverageTime)
                .forks(effort.rounds())
                .warmupIterations(2)
                .warmupTime(duration(effort.warmUpSeconds()))
                .measurementIterations(quick ? 2 : 3)
                .measurementTime(duration(effort.seconds()))
                .jvmArgs(settings.jvmFlags().toArray(String[]::new))
                .shouldFailOnError(true)
                .resultFormat(ResultFormatType.JSON)
                .result(settings.folder().resolve("jmh.json").toString());
        parameters(settings).forEach((name, values) -> options.param(name, values.split(",", -1)));
        for (String profiler : settings.jmh().profilers()) {
            String[] nameAndOptions = profiler.split(":", 2);
            String unlessGiven =
                    profiler.equals("jfr") ? "dir=" + settings.folder().resolve("jfr") : "";
            options.addProfiler(nameAndOptions[0], nameAndOptions.length > 1 ? nameAndOptions[1] : unlessGiven);
        }
        return options;
    }

    /** Returns the values that replace those in the benchmarks' annotations. */
    private static Map<String, String> parameters(Settings settings) {
        Map<String, String> values = new LinkedHashMap<>();
        int threads = settings.threads();
        values.put("threads", threads == 1 || settings.jmh().quick() ? Integer.toString(threads) : "1," + threads);
        if (settings.jmh().quick()) {
            values.put("kernels", "AUTO");
            values.put("resolution", Size.FULL_HD.toString());
            values.put("size", "64");
            values.put("scene", "model,city,lit-model,msaa-city,draws");
            values.put("mesh", "model");
            values.put("filter", "trilinear");
            values.put("line", "bresenham,aliased,java2d,cone");
            values.put("circle", "aliased,area");
            values.put("disc", "area");
            values.put("polygon", "area");
        }
        for (String parameter : settings.jmh().parameters()) {
            String[] nameAndValues = parameter.split("=", 2);
            values.put(nameAndValues[0], nameAndValues[1]);
        }
        return values;
    }

    private static TimeValue duration(double seconds) {
        return TimeValue.milliseconds(Math.max(1, Math.round(1000 * seconds)));
    }
}
