package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code bin/rastrum} in a checkout whose Maven is a script that counts its runs. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo build | tee -a builds
            test ! -e broken || exit 1
            sleep 0.2
            cd modules/cli/target && mkdir -p rastrum/bin
            printf '#!/bin/sh\\necho "$1"\\n' > rastrum/bin/rastrum
            chmod +x rastrum/bin/rastrum
            touch rastrum.zip
            """;

    @TempDir
    private Path folder;

    private Path root;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        root = folder.resolve("a checkout");
        Path launcher = Files.createDirectories(root.resolve("bin")).resolve("rastrum");
        Files.copy(Path.of("../../bin/rastrum"), launcher);
        Files.createSymbolicLink(folder.resolve("link"), folder.relativize(launcher));
        source = Files.createFile(
                Files.createDirectories(root.resolve("modules/core/src/main")).resolve("A.java"));
        assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
                .isTrue();
    }

    private Outcome start() throws Exception {
        return Outcome.ofProcess(
                folder, Map.of("PATH", folder + ":" + System.getenv("PATH")), "sh", "./link", "two words");
    }

    @Test
    void twoStartsAtOnceBuildOnceAndAChangeBuildsAgain() throws Exception {
        FutureTask<Outcome> other = new FutureTask<>(this::start);
        new Thread(other).start();
        assertThat(start().out()).isEqualTo("two words\n");
        assertThat(other.get().out()).isEqualTo("two words\n");
        assertThat(start()).isEqualTo(new Outcome(0, "two words\n", ""));
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(2)));
        assertThat(start().out()).isEqualTo("two words\n");
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(2);
    }

    @Test
    void aFailedOrKilledBuildDoesNotBlockTheNext() throws Exception {
        Files.createFile(root.resolve("broken"));
        assertThat(start()).extracting(Outcome::status, Outcome::out).containsExactly(1, "");
        Files.delete(root.resolve("broken"));

        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Files.createSymbolicLink(root.resolve("modules/cli/target/build.lock"), Path.of("" + ended.pid()));
        assertThat(start().status()).isZero();
    }
}
