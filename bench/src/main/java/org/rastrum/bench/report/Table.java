package org.rastrum.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.rastrum.bench.measure.Spread;

/** One section of the report: how it was measured, the figures, and those of them that go in the chart. */
public final class Table {
    /** A bar of the chart: how many times as fast as its rival Rastrum is. */
    record Bar(String label, Spread ratio) {}

    final String title;
    final List<Bar> bars = new ArrayList<>();
    private final String method;
    private final List<String> columns;
    private final List<List<String>> rows = new ArrayList<>();
    private boolean failed;

    public Table(String title, String method, String... columns) {
        this.title = title;
        this.method = method;
        this.columns = List.of(columns);
    }

    /** Returns a number to three significant digits, or a dash if there is none. */
    public static String format(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString()
                : "-";
    }

    /** Returns the median, and the range in brackets if there is one. */
    public static String format(Spread spread) {
        String range =
                spread.min() < spread.max() ? " (" + format(spread.min()) + " to " + format(spread.max()) + ")" : "";
        return format(spread.median()) + range;
    }

    public void addRow(String... cells) {
        rows.add(List.of(cells));
    }

    public void addBar(String label, Spread ratio) {
        bars.add(new Bar(label, ratio));
    }

    /** Marks the figures as not to be trusted, which fails the run. */
    public void fail() {
        failed = true;
    }

    public boolean hasFailed() {
        return failed;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public String toMarkdown() {
        StringBuilder text = new StringBuilder("## " + title + "\n\n" + method + "\n\n");
        text.append(line(columns)).append(line(Collections.nCopies(columns.size(), "---")));
        rows.forEach(row -> text.append(line(row)));
        return text.toString();
    }

    private static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replaceAll("[\\\\|<*`\\[]", "\\\\$0").replaceAll("\\R", " "))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
