package org.rastrum.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same programs on Mesa's llvmpipe and on Rastrum. The pictures are left in target/scenes. */
class LlvmpipeTest {
    private static final Path THEIRS = Path.of("target/scenes/llvmpipe").toAbsolutePath();
    private static final Path OURS = THEIRS.resolveSibling("rastrum");

    @BeforeAll
    static void drawAll() throws IOException, InterruptedException {
        Programs.underXvfb(Files.createDirectories(THEIRS), "", Scenes.class, THEIRS.toString());
        try (RastrumApplication application = RastrumApplication.startHeadless(
                Scenes.drawingTo(OURS.toString()), new RastrumConfiguration(Scenes.WIDTH, Scenes.HEIGHT).debug(true))) {
            application.step(1);
        }
    }

    static Set<String> scenes() {
        return Scenes.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void looksTheSame(String scene) throws IOException {
        int[] wanted = pixels(THEIRS, scene);
        int[] got = pixels(OURS, scene);
        int[] differences = IntStream.range(0, got.length)
                .map(i -> IntStream.of(0, 8, 16, 24)
                        .map(shift -> Math.abs((got[i] >> shift & 255) - (wanted[i] >> shift & 255)))
                        .max()
                        .orElseThrow())
                .toArray();
        assertThat(Arrays.stream(wanted).distinct().count()).as("colours").isGreaterThan(20);
        assertThat(Arrays.stream(differences)
                        .filter(difference -> difference > 8)
                        .count())
                .as("pixels far off")
                .isLessThan(got.length / 200);
        assertThat(Arrays.stream(differences).average().orElseThrow())
                .as("mean difference")
                .isLessThan(1);
    }

    private static int[] pixels(Path folder, String scene) throws IOException {
        return ImageIO.read(folder.resolve(scene + ".png").toFile())
                .getRGB(0, 0, Scenes.WIDTH, Scenes.HEIGHT, null, 0, Scenes.WIDTH);
    }
}
