package org.rastrum.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Kernels;
import org.rastrum.Renderer;
import org.rastrum.bench.measure.Spread;
import org.rastrum.bench.report.Report;
import org.rastrum.bench.report.Table;
import org.rastrum.bench.workload.Assets;
import org.rastrum.bench.workload.Catalog;
import org.rastrum.bench.workload.Picture;
import org.rastrum.bench.workload.Size;
import org.rastrum.bench.workload.Sketch;
import org.rastrum.bench.workload.Workload;
import org.rastrum.scene.Image;
import org.rastrum.scene.io.ImageFiles;

class BenchTest {
    private static final Size SIZE = new Size(320, 180);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model",
                "crowd",
                "floor",
                "city",
                "lit-model",
                "msaa-city",
                "draws",
                "sprites",
                "layers",
                "foliage",
                "stencil",
                "wires",
                "points"
            })
    void aSceneCoversMuchOfThePicture(String name) throws IOException {
        Picture black = new Picture(SIZE, new int[SIZE.width() * SIZE.height()]);
        Picture picture = draw(Catalog.workload(name, SIZE, Assets.load()));
        assertThat(picture.compare(black, 0).outliers()).isGreaterThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({
        "lines, slope-intercept, aliased",
        "lines, dda, aliased",
        "lines, bresenham, aliased",
        "circles, square-root, aliased",
        "circles, midpoint, aliased",
        "polygons, scan-line, aliased",
        "lines, java2d, area",
        "polygons, java2d, graphics"
    })
    void rivalMethodsDrawTheSameFigures(String figures, String method, String rival) {
        Random random = new Random(1);
        Sketch sketch = switch (figures) {
            case "lines" -> Sketch.lines(SIZE, 50, 60, random);
            case "circles" -> Sketch.circles(SIZE, 50, 30, random);
            default -> Sketch.polygons(SIZE, 10, 60, random);
        };
        Picture picture = draw(sketch.drawnBy(method));
        Picture blank = draw(Sketch.lines(SIZE, 0, 1, random).drawnBy("aliased"));

        double ink = picture.compare(blank, 0).mean();
        assertThat(picture.compare(draw(sketch.drawnBy(rival)), 0).mean()).isLessThan(ink / 20);
    }

    @Test
    void theReportHasItsTableAndItsChart(@TempDir Path folder) throws IOException {
        Spread ratio = Spread.of(DoubleStream.of(4, 1.5, 2, 3));
        Table table = new Table("Race", "The method.", "Scene", "Ratio");
        table.addRow("a|b.obj", Table.format(ratio));
        table.addBar("a", ratio);

        assertThat(Files.readString(Report.write(List.of(table), folder)))
                .contains("(chart.png)", "| Scene | Ratio |\n| --- | --- |\n| a\\|b.obj | 2.5 (1.5 to 4.0) |\n");
        Image chart = ImageFiles.read(folder.resolve("chart.png"));
        assertThat(chart.pixels()).contains(0xFFFFFFFF, 0xFF4C9BE0);
    }

    private static Picture draw(Workload workload) {
        try (Renderer renderer = Renderer.builder().kernels(Kernels.SCALAR).build()) {
            workload.draw(renderer);
            return workload.picture();
        }
    }
}
