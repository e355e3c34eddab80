package org.rastrum.bench.suite;

import static org.rastrum.bench.report.Table.format;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.rastrum.bench.measure.Probe;
import org.rastrum.bench.measure.Spread;
import org.rastrum.bench.measure.Steady;
import org.rastrum.bench.measure.Trial;
import org.rastrum.bench.report.Table;
import org.rastrum.bench.workload.Catalog;
import org.rastrum.bench.workload.Errand;
import org.rastrum.bench.workload.Picture;
import org.rastrum.bench.workload.Size;

/** Rastrum against its rivals. The two take turns, and their pictures must agree. */
final class Races {
    private static final Size SIZE = Size.FULL_HD;
    private static final String ALIASED = "aliased-";

    private record Lap(double rivalMillis, Steady ours, Picture.Difference difference, boolean alike) {}

    private Races() {}

    static Table llvmpipe(Settings settings) throws IOException {
        List<String> scenes = settings.select(
                "model",
                "crowd",
                "floor",
                "city",
                "lit-model",
                "lit-floor",
                "msaa-model",
                "msaa-city",
                "sprites",
                "layers",
                "foliage",
                "stencil",
                "wires",
                "points",
                "msaa-sprites",
                "msaa-foliage",
                "msaa-wires",
                "msaa-points");
        return llvmpipe(settings, "Against llvmpipe", scenes);
    }

    static Table llvmpipeWithAvx2(Settings settings) throws IOException {
        if (!List.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
            throw new UnavailableException("AVX2 needs an x86-64 processor");
        }
        List<String> scenes = settings.select("model", "crowd", "floor", "city");
        return llvmpipe(settings.withJvmFlag("-XX:UseAVX=2"), "Against llvmpipe, with -XX:UseAVX=2", scenes);
    }

    static Table java2d(Settings settings) throws IOException {
        List<String> rows =
                settings.select("lines", "discs", "polygons", "chart", ALIASED + "lines", ALIASED + "circles");
        Map<String, List<Lap>> laps = Rounds.run(settings, rows, (probe, row) -> {
            boolean aliased = row.startsWith(ALIASED);
            String sketch = aliased ? row.substring(ALIASED.length()) : row;
            return aliased
                    ? againstJava2d(
                            settings, probe, row, sketch + "/java2d-aliased", sketch + "/aliased", Likeness.ALIASED)
                    : againstJava2d(settings, probe, row, sketch + "/java2d", sketch + "/graphics", Likeness.SMOOTH);
        });
        String method = "Java2D draws on one thread. The anti-aliased rows make the same calls on both sides, through"
                + " RastrumGraphics. The aliased rows set drawLine and drawOval against plotLine and plotCircle.";
        return tabulate("Against Java2D", method, "Java2D", laps);
    }

    static Table everyday(Settings settings) throws IOException {
        List<String> rows = settings.select(Errand.NAMES.toArray(String[]::new));
        Map<String, List<Lap>> laps = Rounds.run(
                settings,
                rows,
                (probe, row) ->
                        againstJava2d(settings, probe, row, row + "/java2d", row + "/graphics", Likeness.WITH_TEXT));
        String method = "Both sides make the same calls, and new images each time. Java2D draws on one thread.";
        return tabulate("Everyday jobs against Java2D", method, "Java2D", laps);
    }

    private static Lap againstJava2d(
            Settings settings, Probe probe, String row, String theirTrial, String ourTrial, Likeness likeness)
            throws IOException {
        double rival = settings.time(probe, Trial.of(theirTrial, 1)).millis();
        Picture theirs = probe.picture(SIZE);
        Steady ours = settings.time(probe, Trial.of(ourTrial, settings.threads()));
        return judge(settings, row, rival, theirs, ours, probe, likeness);
    }

    private static Table llvmpipe(Settings settings, String title, List<String> scenes) throws IOException {
        try (Llvmpipe llvmpipe = new Llvmpipe(settings.folder(), settings.threads())) {
            Map<String, List<Lap>> laps = Rounds.run(settings, scenes, (probe, row) -> {
                Steady ours = settings.time(probe, Trial.of(row, settings.threads()));
                GlScene scene = Catalog.scatter(row, SIZE, settings.assets())
                        .map(scatter -> GlScene.of(scatter, SIZE))
                        .orElseGet(() -> GlScene.of(Catalog.scene(row, settings.assets()), SIZE));
                Llvmpipe.Result theirs = llvmpipe.time(scene, settings.effort().seconds());
                Likeness likeness = scene.isTextured()
                        ? Likeness.TEXTURED
                        : row.endsWith("wires") ? Likeness.LINES : Likeness.CLOSE;
                return judge(settings, row, theirs.millis(), theirs.picture(), ours, probe, likeness);
            });
            String method = "The rival is " + llvmpipe.version() + ", with as many rasterizer threads as Rastrum has"
                    + " threads. A frame runs from the clear to finished, resolved pixels.";
            return tabulate(title, method, "llvmpipe", laps);
        }
    }

    /** Compares the rival's picture with the probe's last, and keeps both if they differ. */
    private static Lap judge(
            Settings settings, String row, double rival, Picture theirs, Steady ours, Probe probe, Likeness likeness)
            throws IOException {
        Picture picture = probe.picture(SIZE);
        Picture.Difference difference = likeness.compare(picture, theirs);
        boolean alike = likeness.accepts(difference);
        if (!alike) {
            picture.writePng(settings.folder().resolve(row + "-rastrum.png"));
            theirs.writePng(settings.folder().resolve(row + "-rival.png"));
        }
        return new Lap(rival, ours, difference, alike);
    }

    private static Table tabulate(String title, String method, String rival, Map<String, List<Lap>> rows) {
        Table table = new Table(
                title,
                method + " Frames are " + SIZE + ". Pictures are compared by the mean difference of a channel, in"
                        + " levels of 255, and by the share of outlying pixels.",
                "Workload",
                rival + ", ms",
                "Rastrum, ms",
                "Times as fast",
                "Pictures");
        rows.forEach((row, laps) -> {
            Spread ratio = Spread.of(laps, lap -> lap.rivalMillis / lap.ours.millis());
            boolean alike = laps.stream().allMatch(Lap::alike);
            table.addRow(
                    Rounds.label(row, laps.stream().anyMatch(lap -> lap.ours.scalar())),
                    format(Spread.of(laps, Lap::rivalMillis)),
                    format(Spread.of(laps, lap -> lap.ours.millis())),
                    format(ratio),
                    (alike ? "agree: " : "DIFFER: ")
                            + format(Spread.of(laps, lap -> lap.difference.mean())
                                    .max()) + ", "
                            + format(Spread.of(laps, lap -> 100 * lap.difference.outliers())
                                    .max()) + "%");
            if (alike) {
                table.addBar(row, ratio);
            } else {
                table.fail();
            }
        });
        return table;
    }
}
