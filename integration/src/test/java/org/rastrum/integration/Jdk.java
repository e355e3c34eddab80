package org.rastrum.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A JDK or a linked image, whose tools can be run. */
record Jdk(Path home) {
    /** Returns the running JDK, and the one that {@code -Dsecond.jdk} names. */
    static Stream<Jdk> all() {
        return Stream.of(System.getProperty("java.home"), System.getProperty("second.jdk", ""))
                .filter(home -> !home.isBlank())
                .map(home -> new Jdk(Path.of(home)));
    }

    /** Runs a tool, which must succeed, and returns the lines of its standard output. */
    List<String> run(String tool, List<String> arguments) throws IOException, InterruptedException {
        return runIn(Path.of("."), tool, arguments);
    }

    /** The same, in a working directory. */
    List<String> runIn(Path folder, String tool, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, home.resolve("bin").resolve(tool).toString());
        Path out = Path.of("target", tool + ".out");
        Path err = Path.of("target", tool + ".err");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.waitFor())
                .as("%s%n%s%s", command, Files.readString(out), Files.readString(err))
                .isZero();
        return Files.readAllLines(out);
    }
}
