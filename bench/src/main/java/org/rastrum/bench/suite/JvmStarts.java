package org.rastrum.bench.suite;

import static org.rastrum.bench.report.Table.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rastrum.Kernels;
import org.rastrum.bench.measure.ColdStart;
import org.rastrum.bench.measure.Probe;
import org.rastrum.bench.measure.Spread;
import org.rastrum.bench.measure.Steady;
import org.rastrum.bench.measure.Trial;
import org.rastrum.bench.report.Table;
import org.rastrum.bench.workload.Size;

/** What depends on how the JIT compiler fares in one start of a JVM. */
final class JvmStarts {
    /** Boxed vectors show in the first frame after the change-over, so a few frames are enough. */
    private static final double ALLOCATION_SECONDS = 0.25;

    private record Lap(ColdStart scalar, ColdStart auto) {}

    private JvmStarts() {}

    static Table firstFrames(Settings settings) throws IOException {
        Table table = new Table(
                "First frames",
                "Each figure comes from a new JVM. The first frame includes making the renderer. The typical frame is"
                        + " the median while the vector kernels are being compiled, and the worst frame is the longest"
                        + " from then until a second after the change-over.",
                "Scene",
                "First frame, scalar, ms",
                "First frame, auto, ms",
                "Times the time",
                "Change-over, s",
                "Typical frame, ms",
                "Worst frame, ms");
        for (String scene : settings.select("model", "city")) {
            List<Lap> laps = new ArrayList<>();
            for (int round = 1; round <= settings.effort().rounds(); round++) {
                System.err.println("  " + scene + ", round " + round);
                laps.add(new Lap(start(settings, scene, Kernels.SCALAR), start(settings, scene, Kernels.AUTO)));
            }
            table.addRow(
                    Rounds.label(scene, laps.stream().anyMatch(lap -> Double.isNaN(lap.auto.changeOverSeconds()))),
                    format(Spread.of(laps, lap -> lap.scalar.firstMillis())),
                    format(Spread.of(laps, lap -> lap.auto.firstMillis())),
                    format(Spread.of(laps, lap -> lap.auto.firstMillis() / lap.scalar.firstMillis())),
                    format(Spread.of(laps, lap -> lap.auto.changeOverSeconds())),
                    format(Spread.of(laps, lap -> lap.auto.typicalMillis())),
                    format(Spread.of(laps, lap -> lap.auto.worstMillis())));
        }
        return table;
    }

    static Table allocation(Settings settings) throws IOException {
        int starts = settings.effort().starts();
        Table table = new Table(
                "Allocation in steady frames",
                "What all threads together allocate for one frame after the change-over, in " + starts + " JVM starts.",
                "Scene",
                "KiB a frame",
                "Starts with vector kernels");
        Rounds.Measurement<Steady> measurement =
                (probe, scene) -> probe.steady(Trial.of(scene, settings.threads()), 0, ALLOCATION_SECONDS);
        Rounds.run(
                        settings,
                        starts,
                        settings.select("model", "city", "lit-floor", "sprites", "foliage", "stencil"),
                        measurement)
                .forEach((scene, laps) -> table.addRow(
                        scene,
                        format(Spread.of(laps, lap -> lap.bytes() / 1024)),
                        laps.stream().filter(lap -> !lap.scalar()).count() + " of " + starts));
        return table;
    }

    private static ColdStart start(Settings settings, String scene, Kernels kernels) throws IOException {
        try (Probe probe = settings.newProbe()) {
            return probe.coldStart(new Trial(scene, Size.FULL_HD, settings.threads(), kernels));
        }
    }
}
