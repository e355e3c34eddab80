package org.rastrum.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rastrum.scene.io.ImageFiles;

/** Writes report.md, and chart.png if any table has bars. */
public final class Report {
    private static final String CHART = "chart.png";

    private Report() {}

    /** Returns the Markdown file. */
    public static Path write(List<Table> tables, Path folder) throws IOException {
        StringBuilder text = new StringBuilder("# Rastrum benchmarks\n");
        List<Table> charted =
                tables.stream().filter(table -> !table.bars.isEmpty()).toList();
        if (!charted.isEmpty()) {
            ImageFiles.write(Chart.draw(charted), folder.resolve(CHART));
            text.append("\n![How many times as fast as its rivals Rastrum is](" + CHART + ")\n");
        }
        tables.forEach(table -> text.append('\n').append(table.toMarkdown()));
        return Files.writeString(folder.resolve("report.md"), text);
    }
}
