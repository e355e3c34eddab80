package org.rastrum.bench.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rastrum.bench.workload.Picture;
import org.rastrum.bench.workload.Size;

/** A fresh JVM that measures on request. Between requests it sleeps, so a rival can be timed meanwhile. */
public final class Probe implements AutoCloseable {
    private final Path pictureFile;
    private final Process process;
    private final PrintWriter requests;
    private final BufferedReader answers;

    public Probe(List<String> jvmFlags, Path workFolder) throws IOException {
        pictureFile = Files.createTempFile(workFolder, "frame", ".raw");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmFlags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(ProbeMain.class.getName(), pictureFile.toString()));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        requests = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    public Steady steady(Trial trial, double warmUpSeconds, double seconds) throws IOException {
        return Steady.fromNumbers(ask(ProbeMain.STEADY + "," + trial.format() + "," + warmUpSeconds + "," + seconds));
    }

    /** Means something only as a probe's first request. */
    public ColdStart coldStart(Trial trial) throws IOException {
        return ColdStart.fromNumbers(ask(ProbeMain.COLD + "," + trial.format()));
    }

    /** Returns the last frame of the last request. */
    public Picture picture(Size size) throws IOException {
        return Picture.readRaw(pictureFile, size);
    }

    /** Waits for the JVM to end, so that it takes no time from the next. */
    @Override
    public void close() throws IOException {
        requests.close();
        try (BufferedReader rest = answers) {
            rest.lines().forEach(Probe::relay);
        }
        process.onExit().join();
        Files.delete(pictureFile);
    }

    private double[] ask(String request) throws IOException {
        requests.println(request);
        for (String line = answers.readLine(); line != null; line = answers.readLine()) {
            if (line.startsWith(ProbeMain.ANSWER)) {
                String[] words = line.substring(ProbeMain.ANSWER.length()).split(" ", -1);
                return Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
            }
            relay(line);
        }
        throw new IOException(
                "the measuring JVM ended with status " + process.onExit().join().exitValue());
    }

    private static void relay(String line) {
        if (!line.startsWith("WARNING: Using incubator modules")) {
            System.err.println(line);
        }
    }
}
