package org.rastrum.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the programs of the README and the embedding page, as the project in src/it/consumer has built them. */
class ConsumerIT {
    private static final Path PROJECT = Path.of("target/it/consumer");
    private static final String JDKS = "org.rastrum.integration.Jdk#all";
    private static final String INCUBATOR = "--add-modules=jdk.incubator.vector";
    private static final String NO_INCUBATOR =
            "the vector kernels cannot run: the JVM was started without --add-modules jdk.incubator.vector";

    @ParameterizedTest
    @MethodSource(JDKS)
    void onTheClassPath(Jdk jdk) throws Exception {
        assertProgramsRun(jdk, "--class-path", path(), "example.Main");
    }

    @ParameterizedTest
    @MethodSource(JDKS)
    void onTheModulePath(Jdk jdk) throws Exception {
        assertProgramsRun(jdk, "--module-path", path(), "--module", "example/example.Main");
    }

    @ParameterizedTest
    @MethodSource(JDKS)
    void inAnImageWithoutTheDesktop(Jdk jdk, @TempDir Path folder) throws Exception {
        Jdk image = new Jdk(folder.resolve("image"));
        jdk.run(
                "jlink",
                List.of(
                        "--module-path",
                        path(),
                        "--add-modules=example,jdk.incubator.vector",
                        "--output=" + image.home()));
        assertThat(image.run("java", List.of("--list-modules")))
                .map(module -> module.split("@")[0])
                .containsExactlyInAnyOrder(
                        "example", "org.rastrum.core", "org.joml", "java.base", "jdk.incubator.vector");
        assertProgramsRun(image, "--module", "example/example.Main");
    }

    @Test
    void theCoreBringsOnlyJomlAndJspecify() throws IOException {
        assertThat(list("target/dependency"))
                .map(jar -> jar.getFileName().toString().replaceFirst("-[0-9].*", ""))
                .containsExactly("joml", "jspecify", "rastrum-core");
    }

    @Test
    void theEmbeddingPageGivesTheConsumersDependencies() throws IOException {
        String snippet = Files.readString(Path.of("../docs/embedding.md")).split("```(xml)?\\R")[1];
        assertThat(snippet).contains("rastrum-bom");
        assertThat(PROJECT.resolve("pom.xml")).content().containsIgnoringWhitespaces(snippet);
    }

    /** The project in src/it/game has the programs of the walk-through, and of the pages on GLSL and OpenGL. */
    @ParameterizedTest
    @MethodSource(JDKS)
    void aGameRunsOnTheInstalledBackEnd(Jdk jdk, @TempDir Path folder) throws Exception {
        Path game = PROJECT.resolveSibling("game").toAbsolutePath();
        String path = game.resolve("target/classes") + File.pathSeparator + game.resolve("target/dependency") + "/*";
        assertThat(list("../game/expected")).hasSize(7);
        for (Path program : list("../game/expected")) {
            List<String> arguments =
                    List.of("--enable-native-access=ALL-UNNAMED", "-cp", path, "example." + program.getFileName());
            assertThat(jdk.runIn(folder, "java", arguments)).isEqualTo(Files.readAllLines(program));
        }
        for (String step : List.of("Cube", "Glass", "Crowd", "Lens")) {
            Path shown = Path.of("../docs/images/first-" + step.toLowerCase(Locale.ROOT) + ".jpg");
            assertThat(shareOfUnlikePixels(folder.resolve(step + ".png"), shown))
                    .as("%s against the picture on its page", step)
                    .isLessThan(0.002);
        }
    }

    /** Compares a picture with a JPEG of half its size, by their green, which JPEG keeps best. */
    private static double shareOfUnlikePixels(Path picture, Path halved) throws IOException {
        Raster large = ImageIO.read(picture.toFile()).getRaster();
        Raster small = ImageIO.read(halved.toFile()).getRaster();
        int unlike = 0;
        for (int y = 0; y < small.getHeight(); y++) {
            for (int x = 0; x < small.getWidth(); x++) {
                int sum = IntStream.of(large.getSamples(2 * x, 2 * y, 2, 2, 1, new int[4]))
                        .sum();
                unlike += Math.abs(sum / 4 - small.getSample(x, y, 1)) > 24 ? 1 : 0;
            }
        }
        return (double) unlike / (small.getWidth() * small.getHeight());
    }

    /** Runs every program without the incubator flag and with it. */
    private static void assertProgramsRun(Jdk jdk, String... launch) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(launch));
        List<String> promised = new ArrayList<>();
        for (Path program : list("expected")) {
            arguments.add(program.getFileName().toString());
            promised.addAll(Files.readAllLines(program));
        }
        List<String> plain = jdk.run("java", arguments);
        assertThat(plain.subList(0, plain.size() - 1)).isNotEmpty().isEqualTo(promised);
        assertThat(plain).last().isEqualTo(NO_INCUBATOR);

        arguments.add(0, INCUBATOR);
        List<String> flagged = jdk.run("java", arguments);
        assertThat(flagged.subList(0, flagged.size() - 1)).isEqualTo(promised);
        // Only the processor or the JIT compiler may still stand in the way.
        assertThat(flagged.get(flagged.size() - 1)).matches("same pixels: true|.* cannot run: .*(AVX2|lanes|C2).*");
    }

    private static String path() throws IOException {
        return Stream.concat(Stream.of(PROJECT.resolve("target/classes")), list("target/dependency").stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static List<Path> list(String folder) throws IOException {
        try (Stream<Path> files = Files.list(PROJECT.resolve(folder))) {
            return files.sorted().toList();
        }
    }
}
