package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's class-data archive, and its choice of compilers. */
@DisabledOnOs(OS.WINDOWS)
class QuickStartIT {
    private static final Path LAUNCHER = Path.of("target/rastrum/bin/rastrum").toAbsolutePath();
    private static final Outcome SILENT = new Outcome(0, "", "");

    @TempDir
    private static Path folder;

    private static Path cache;
    private static Path archive;
    private static byte[] picture;

    /** Two commands start at once, with no cache yet. */
    @BeforeAll
    static void makeTheArchive() throws Exception {
        Files.writeString(folder.resolve("square.obj"), RenderCommandTest.SQUARE);
        cache = folder.resolve("my cache");
        FutureTask<Outcome> other = new FutureTask<>(() -> render(cache, "", "-o", "other.png"));
        new Thread(other).start();
        assertThat(render(cache, "", "-o", "first.png")).isEqualTo(SILENT);
        assertThat(other.get()).isEqualTo(SILENT);
        picture = Files.readAllBytes(folder.resolve("first.png"));
        awaitMaker();
        assertThat(files(cache)).hasSize(2);
        archive = files(cache).get(0);
    }

    @Test
    void classesThenComeFromTheArchive() throws Exception {
        assertThat(render(cache, "-Xlog:class+load:classes.txt", "-o", "a.png")).isEqualTo(SILENT);
        assertThat(folder.resolve("a.png")).hasBinaryContent(picture);
        assertThat(Files.readString(folder.resolve("classes.txt")))
                .contains("ModelRenderer source: shared objects file", "CommandLine source: shared objects file");
    }

    /** JDK 25 refuses every archive if a folder is on the class path, as a library's manifest could put it. */
    @Test
    void noLibraryAddsToTheClassPath() throws IOException {
        for (Path library : files(Path.of("target/rastrum/lib"))) {
            try (JarFile jar = new JarFile(library.toFile())) {
                Manifest manifest = jar.getManifest();
                if (manifest != null && !library.endsWith("rastrum-cli.jar")) {
                    assertThat(manifest.getMainAttributes().getValue("Class-Path"))
                            .as(library.toString())
                            .isNull();
                }
            }
        }
    }

    @Test
    void theVectorModuleStillLoadsBesideIt() throws Exception {
        Outcome outcome = render(cache, "", "-o", "b.png", "--kernels=vector");
        if (outcome.status() == 0) {
            assertThat(folder.resolve("b.png")).hasBinaryContent(picture);
        } else {
            assertThat(outcome.err()).containsAnyOf("AVX2", "lanes");
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.5, 0", "1, 0.1", "1, 0.9"})
    void aCutOrDamagedArchiveIsIgnored(double kept, double damagedFrom) throws Exception {
        byte[] bytes = Files.readAllBytes(archive);
        Arrays.fill(bytes, (int) (bytes.length * damagedFrom), (int) (bytes.length * damagedFrom * 1.05), (byte) 7);
        Path copy = Files.createTempDirectory(folder, "cache");
        Files.write(copy.resolve(archive.getFileName()), Arrays.copyOf(bytes, (int) (bytes.length * kept)));
        // The fresh note of a try keeps a new maker from starting.
        Files.copy(files(cache).get(1), copy.resolve(files(cache).get(1).getFileName()));
        assertThat(render(copy, "", "-o", "c.png")).isEqualTo(SILENT);
        assertThat(folder.resolve("c.png")).hasBinaryContent(picture);
        assertThat(makers()).isEmpty();
    }

    @Test
    void aCacheThatCannotBeWrittenIsNoError() throws Exception {
        assertThat(render(folder.resolve("square.obj/cache"), "", "-o", "d.png"))
                .isEqualTo(SILENT);
    }

    /** Each JVM prints its flags. */
    @ParameterizedTest
    @CsvSource({"--stats, 1", "--frames=2 --turntable, 2", "--benchmark=0.01, 2"})
    void onlyALongJobGetsASecondJvmWithC2(String options, int jvms) throws Exception {
        Outcome outcome = render(cache, "-XX:+PrintCommandLineFlags", ("-o e.png " + options).split(" "));
        assertThat(outcome.status()).isZero();
        List<String> flags =
                outcome.out().lines().filter(line -> line.startsWith("-XX")).toList();
        assertThat(flags).hasSize(jvms);
        assertThat(flags.get(jvms - 1).contains("TieredStopAtLevel")).isEqualTo(jvms == 1);
    }

    private static Outcome render(Path cache, String javaOptions, String... options) throws Exception {
        Stream<Object> command = Stream.of(LAUNCHER, "render", "square.obj", "--size=40x30");
        return Outcome.ofProcess(
                folder,
                Map.of("RASTRUM_CACHE", cache.toString(), "JAVA_OPTS", javaOptions),
                Stream.concat(command, Stream.of(options)).toArray());
    }

    private static void awaitMaker() {
        makers().forEach(maker -> maker.onExit().join());
    }

    private static List<ProcessHandle> makers() {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains("ArchiveMaker " + folder))
                .toList();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
