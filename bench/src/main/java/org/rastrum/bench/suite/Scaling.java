package org.rastrum.bench.suite;

import static org.rastrum.bench.report.Table.format;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rastrum.Kernels;
import org.rastrum.bench.measure.Spread;
import org.rastrum.bench.measure.Steady;
import org.rastrum.bench.measure.Trial;
import org.rastrum.bench.report.Table;
import org.rastrum.bench.workload.Size;

/** Rastrum against itself, with one thing changed. */
final class Scaling {
    private record Change(Trial before, Trial after) {}

    private record Lap(Steady before, Steady after) {
        double cost() {
            return after.millis() / before.millis();
        }
    }

    private Scaling() {}

    static Table filters(Settings settings) throws IOException {
        Table table = new Table(
                "Cone filter against area filter",
                "The figures of the race against Java2D, drawn on a Canvas.",
                "Workload",
                "Area, ms",
                "Cone, ms",
                "Times the time");
        int threads = settings.threads();
        measure(
                        settings,
                        settings.select("lines", "discs"),
                        row -> new Change(Trial.of(row + "/area", threads), Trial.of(row + "/cone", threads)))
                .forEach((row, laps) -> addCosts(table, row, laps));
        return table;
    }

    static Table growth(Settings settings) throws IOException {
        Table table = new Table(
                "Ten times the work",
                "Triangles: the knot with 143,360 and 1,433,600. Edges: one filled polygon with 10,000 and 100,000."
                        + " Pixels: the city at 1214x683 and 3840x2160.",
                "Ten times the",
                "Before, ms",
                "After, ms",
                "Times the time");
        int threads = settings.threads();
        Function<String, Change> changes = row -> switch (row) {
            case "triangles" -> new Change(Trial.of("knot-x2", threads), Trial.of("knot-x20", threads));
            case "edges" -> new Change(Trial.of("edges-10k/area", threads), Trial.of("edges-100k/area", threads));
            default ->
                new Change(
                        new Trial("city", new Size(1214, 683), threads, Kernels.AUTO),
                        new Trial("city", new Size(3840, 2160), threads, Kernels.AUTO));
        };
        measure(settings, settings.select("triangles", "edges", "pixels"), changes)
                .forEach((row, laps) -> addCosts(table, row, laps));
        return table;
    }

    static Table threads(Settings settings) throws IOException {
        int threads = settings.threads();
        if (threads == 1) {
            throw new UnavailableException("it compares one thread with several, and this run has only one");
        }
        Table table = new Table(
                threads + " threads against one",
                "The serial share is the part of a one-thread frame outside the pipeline's parallel phases. The implied"
                        + " share is the one that would explain the speed-up by Amdahl's law, so it includes waiting"
                        + " and contention.",
                "Workload",
                "1 thread, ms",
                threads + " threads, ms",
                "Times as fast",
                "Serial share, %",
                "Implied share, %");
        List<String> rows = settings.select("model", "crowd", "floor", "city", "draws", "lines/area");
        measure(settings, rows, row -> new Change(Trial.of(row, 1), Trial.of(row, threads)))
                .forEach((row, laps) -> table.addRow(
                        label(row, laps),
                        format(Spread.of(laps, lap -> lap.before.millis())),
                        format(Spread.of(laps, lap -> lap.after.millis())),
                        format(Spread.of(laps, lap -> 1 / lap.cost())),
                        format(Spread.of(laps, lap -> 100 * lap.before.serialShare())),
                        format(Spread.of(laps, lap -> 100 * (threads * lap.cost() - 1) / (threads - 1)))));
        return table;
    }

    private static Map<String, List<Lap>> measure(
            Settings settings, List<String> rows, Function<String, Change> changes) throws IOException {
        return Rounds.run(settings, rows, (probe, row) -> {
            Change change = changes.apply(row);
            return new Lap(settings.time(probe, change.before), settings.time(probe, change.after));
        });
    }

    private static void addCosts(Table table, String row, List<Lap> laps) {
        table.addRow(
                label(row, laps),
                format(Spread.of(laps, lap -> lap.before.millis())),
                format(Spread.of(laps, lap -> lap.after.millis())),
                format(Spread.of(laps, Lap::cost)));
    }

    private static String label(String row, List<Lap> laps) {
        return Rounds.label(row, laps.stream().anyMatch(lap -> lap.before.scalar() || lap.after.scalar()));
    }
}
