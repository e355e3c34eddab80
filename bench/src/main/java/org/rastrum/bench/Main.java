package org.rastrum.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rastrum.bench.report.Machine;
import org.rastrum.bench.report.Report;
import org.rastrum.bench.report.Table;
import org.rastrum.bench.suite.Settings;
import org.rastrum.bench.suite.Suite;
import org.rastrum.bench.suite.UnavailableException;
import org.rastrum.bench.workload.Assets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the suites, and rewrites the report after each. */
@Command(name = "bench/run", description = "Measures Rastrum and writes a report.", sortOptions = false)
@SuppressWarnings({"FieldCanBeFinal", "UnusedVariable"}) // picocli sets and reads the fields.
public final class Main implements Callable<Integer> {
    @Parameters(paramLabel = "SUITE", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Suite> suites = new ArrayList<>();

    @Option(names = "--quick", description = "One short round, and fewer JMH parameters.")
    private boolean quick;

    @Option(
            names = "--filter",
            paramLabel = "REGEX",
            description = "Only rows and JMH benchmarks with a matching name.")
    private Pattern filter = Pattern.compile(".*");

    @Option(names = "--rounds", paramLabel = "N", description = "JVMs for each figure. Default: 3; quick: 1.")
    private @Nullable Integer rounds;

    @Option(names = "--starts", paramLabel = "N", description = "JVMs of the allocation suite. Default: 10; quick: 1.")
    private @Nullable Integer starts;

    @Option(names = "--warm-up", paramLabel = "S", description = "Least warm-up in seconds. Default: 1; quick: 0.5.")
    private @Nullable Double warmUp;

    @Option(names = "--seconds", paramLabel = "S", description = "Time of a measurement. Default: 1; quick: 0.3.")
    private @Nullable Double seconds;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--isolate", description = "Give every row JVMs of its own.")
    private boolean isolate;

    @Option(names = "--mesh", paramLabel = "FILE", description = "An OBJ, STL or PLY file in place of the knot.")
    private @Nullable Path mesh;

    @Option(names = "--texture", paramLabel = "FILE", description = "An image in place of the bricks.")
    private @Nullable Path texture;

    @Option(names = "--seed", paramLabel = "N", description = "Of the city and the 2D figures. Default: 1.")
    private long seed = 1;

    @Option(names = "--param", paramLabel = "NAME=A,B", description = "Values of a JMH parameter.")
    private List<String> parameters = new ArrayList<>();

    @Option(names = "--prof", paramLabel = "NAME[:OPTIONS]", description = "A JMH profiler, such as gc or jfr.")
    private List<String> profilers = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Default: bench/target/report.")
    private Path folder = Path.of(System.getProperty("rastrum.bench.out", "report"));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this text.")
    private boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof IOException || failure instanceof IllegalArgumentException)) {
                        throw failure;
                    }
                    System.err.println("bench: " + failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = settings();
        Files.createDirectories(folder);
        Table setup = describe(settings);
        List<Table> tables = new ArrayList<>(List.of(setup));
        for (Suite suite : suites.isEmpty() ? List.of(Suite.values()) : suites) {
            System.err.println(suite + "...");
            try {
                Table table = suite.run(settings);
                if (!table.isEmpty()) {
                    System.out.println("\n" + table.toMarkdown());
                    tables.add(table);
                    Report.write(tables, folder);
                }
            } catch (UnavailableException unavailable) {
                System.err.println("bench: skipped " + suite + ": " + unavailable.getMessage());
                setup.addRow("Skipped", suite + ": " + unavailable.getMessage());
                if (!suites.isEmpty()) {
                    setup.fail();
                }
            }
        }
        require(tables.size() > 1, "nothing was measured, with the filter " + filter);
        System.out.println("The report is " + Report.write(tables, folder));
        return tables.stream().anyMatch(Table::hasFailed) ? 1 : 0;
    }

    private Settings settings() throws IOException {
        Settings.Effort effort = new Settings.Effort(
                Objects.requireNonNullElse(rounds, quick ? 1 : 3),
                Objects.requireNonNullElse(starts, quick ? 1 : 10),
                Objects.requireNonNullElse(warmUp, quick ? 0.5 : 1),
                Objects.requireNonNullElse(seconds, quick ? 0.3 : 1));
        require(effort.rounds() > 0 && effort.starts() > 0, "--rounds and --starts must be at least 1");
        require(effort.warmUpSeconds() >= 0 && effort.seconds() > 0, "--seconds must be above 0, --warm-up at least 0");
        require(threads > 0, "--threads must be at least 1");
        parameters.forEach(text -> require(text.matches("\\w+=.+"), "--param takes NAME=A,B, not " + text));

        List<String> flags =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        setEverywhere(Assets.MESH, mesh, flags);
        setEverywhere(Assets.TEXTURE, texture, flags);
        setEverywhere(Assets.SEED, seed, flags);
        Settings.JmhOptions jmh = new Settings.JmhOptions(quick, profilers, parameters);
        return new Settings(filter, effort, threads, isolate, Assets.load(), flags, jmh, folder);
    }

    private Table describe(Settings settings) throws IOException {
        Table setup = Machine.describe();
        Assets assets = settings.assets();
        Settings.Effort effort = settings.effort();
        List<String> flags = settings.jvmFlags().stream()
                .filter(flag -> !flag.startsWith("-Drastrum.bench."))
                .toList();
        setup.addRow("JVM flags", String.join(" ", flags));
        setup.addRow("Threads", Integer.toString(threads));
        setup.addRow(
                "Rounds",
                effort.rounds() + ", each with "
                        + (isolate ? "a JVM for each row" : "one JVM for all rows of a table"));
        setup.addRow(
                "Seconds", effort.seconds() + " measured, after at least " + effort.warmUpSeconds() + " of warm-up");
        setup.addRow(
                "Mesh",
                (mesh == null ? "knot" : mesh.getFileName()) + ", "
                        + assets.model().primitiveCount() + " triangles");
        setup.addRow(
                "Texture",
                (texture == null ? "bricks" : texture.getFileName()) + ", "
                        + assets.texture().width() + "x" + assets.texture().height());
        setup.addRow("Seed", Long.toString(seed));
        return setup;
    }

    /** Sets a system property here and in the JVMs that will measure. */
    private static void setEverywhere(String property, @Nullable Object value, List<String> flags) {
        if (value != null) {
            System.setProperty(property, value.toString());
            flags.add("-D" + property + "=" + value);
        }
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
