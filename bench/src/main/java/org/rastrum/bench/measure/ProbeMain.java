package org.rastrum.bench.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.rastrum.bench.workload.Assets;
import org.rastrum.bench.workload.Catalog;
import org.rastrum.bench.workload.Workload;

/** The far end of a {@link Probe}. It reads one request a line, and answers each with a line of numbers. */
public final class ProbeMain {
    static final String STEADY = "steady";
    static final String COLD = "cold";

    /** Sets answers apart from what the JVM itself may print. */
    static final String ANSWER = "answer ";

    private ProbeMain() {}

    /** Takes the file in which to leave the picture of each request. */
    public static void main(String[] arguments) throws IOException {
        Assets assets = Assets.load();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String request = requests.readLine(); request != null; request = requests.readLine()) {
            String[] fields = request.split(",", -1);
            Trial trial = Trial.parse(fields[1]);
            Workload workload = Catalog.workload(trial.workload(), trial.size(), assets);
            double[] numbers = fields[0].equals(COLD)
                    ? ColdStart.measure(trial, workload).toNumbers()
                    : Steady.measure(trial, workload, Double.parseDouble(fields[2]), Double.parseDouble(fields[3]))
                            .toNumbers();
            workload.picture().writeRaw(Path.of(arguments[0]));
            System.out.println(
                    ANSWER + Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" ")));
        }
    }
}
