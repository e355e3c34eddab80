package org.rastrum.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** Runs a test's program in a JVM of its own. */
final class Programs {
    private Programs() {}

    /**
     * Runs it under a new Xvfb with some more flags, and returns what it printed. Without an Xvfb the test is skipped.
     */
    static String underXvfb(Path folder, String serverFlags, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        Assumptions.assumeTrue(new File("/usr/bin/xvfb-run").canExecute(), "there is no Xvfb");
        List<String> command = new ArrayList<>(List.of(
                "xvfb-run",
                "-a",
                "-s",
                "-screen 0 640x480x24 -noreset " + serverFlags,
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-Dseeds=" + Integer.getInteger("seeds", 8),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("LIBGL_ALWAYS_SOFTWARE", "1");
        Process process = builder.start();
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        process.descendants().forEach(ProcessHandle::destroy);
        assertThat(ended && process.exitValue() == 0).as(Files.readString(log)).isTrue();
        return Files.readString(log);
    }
}
