package org.rastrum.bench.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rastrum.bench.measure.Probe;

/** Measures every row of a table once a round, so that a slow minute of the machine spoils no row entirely. */
final class Rounds {
    @FunctionalInterface
    interface Measurement<T> {
        T take(Probe probe, String row) throws IOException;
    }

    private Rounds() {}

    /** Returns each row's results. A round has a new JVM, or one for each row if the settings say so. */
    static <T> Map<String, List<T>> run(Settings settings, int rounds, List<String> rows, Measurement<T> measurement)
            throws IOException {
        Map<String, List<T>> results = new LinkedHashMap<>();
        int rowsPerJvm = settings.isolate() ? 1 : rows.size();
        for (int round = 1; round <= rounds; round++) {
            for (int first = 0; first < rows.size(); first += rowsPerJvm) {
                try (Probe probe = settings.newProbe()) {
                    for (String row : rows.subList(first, first + rowsPerJvm)) {
                        System.err.println("  round " + round + " of " + rounds + ": " + row);
                        results.computeIfAbsent(row, unused -> new ArrayList<>())
                                .add(measurement.take(probe, row));
                    }
                }
            }
        }
        return results;
    }

    static <T> Map<String, List<T>> run(Settings settings, List<String> rows, Measurement<T> measurement)
            throws IOException {
        return run(settings, settings.effort().rounds(), rows, measurement);
    }

    /** Returns a row's name, with a warning if scalar kernels drew in any round. */
    static String label(String row, boolean scalar) {
        return scalar ? row + " (scalar kernels)" : row;
    }
}
