package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked read-only under a path with spaces, and started through a chain of symbolic links. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    @TempDir
    private static Path folder;

    private static Path home;
    private static Path launcher;

    @BeforeAll
    static void install() throws IOException {
        home = folder.resolve("my programs");
        Map<String, String> withPermissions = Map.of("enablePosixFileAttributes", "true");
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target/rastrum.zip"), withPermissions)) {
            for (Path entry : tree(zip.getPath("rastrum"))) {
                Path copy = home.resolve(entry.toString());
                Files.createDirectories(copy.getParent());
                Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(entry);
                Files.setPosixFilePermissions(Files.copy(entry, copy), permissions);
            }
        }
        tree(home).forEach(path -> path.toFile().setWritable(false, false));
        Path link = Files.createSymbolicLink(folder.resolve("first link"), Path.of("my programs/rastrum/bin/rastrum"));
        launcher = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("rastrum"), link);
        Files.writeString(folder.resolve("a square.obj"), RenderCommandTest.SQUARE);
    }

    @AfterAll
    static void allowCleaningUp() throws IOException {
        tree(home).forEach(path -> path.toFile().setWritable(true));
    }

    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.toList();
        }
    }

    private static Outcome render(String javaOptions, String output, String option) throws Exception {
        Map<String, String> environment = Map.of("JAVA_OPTS", javaOptions);
        return Outcome.ofProcess(folder, environment, launcher, "render", "a square.obj", "-o", output, option);
    }

    @Test
    void rendersAndPrintsNothing() throws Exception {
        assertThat(render("", "a picture.png", "--size=40x30")).isEqualTo(new Outcome(0, "", ""));
        assertThat(ImageIO.read(folder.resolve("a picture.png").toFile()).getWidth())
                .isEqualTo(40);
    }

    /** The vector module is there without its flag, so the reason given is the next in line. */
    @Test
    void vectorKernelsFailWithTheReason() throws Exception {
        Outcome outcome = render("-Xmx256m -XX:TieredStopAtLevel=1", "b.png", "--kernels=vector");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains("C2");
    }

    /** The shell spells the name, since this JVM's own locale may not. */
    @Test
    void aChineseNameIsOpenedUnderALocaleThatIsNotInstalled() throws Exception {
        String script = """
                name=$(printf '\\346\\250\\241.obj')
                cp 'a square.obj' "$name"
                trap 'rm "$name"' EXIT
                "$0" render "$name" -o chinese.png --size=4x3
                """;
        assertThat(Outcome.ofProcess(folder, Map.of("LANG", "xx_XX.UTF-8"), "sh", "-c", script, launcher))
                .isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void runningOutOfHeapNamesTheRemedyAndKeepsTheOldPicture() throws Exception {
        Path old = Files.writeString(folder.resolve("old.png"), "old");
        Outcome outcome = render("-Xmx256m", "old.png", "--size=16384x16384");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains("a square.obj: out of memory", "JAVA_OPTS=-Xmx");
        assertThat(old).hasContent("old");
    }

    /** The pixels fit, and the tiles' samples then take the heap's last bytes, on every thread. */
    @Test
    void runningOutOfHeapInsideTheTilesIsOneLineToo() throws Exception {
        Outcome outcome = render("-Xmx64m -XX:ActiveProcessorCount=4", "c.png", "--size=2500x2500");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains("a square.obj: out of memory");
    }
}
