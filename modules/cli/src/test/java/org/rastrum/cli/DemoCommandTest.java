package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastrum.scene.io.ImageFiles;

class DemoCommandTest {
    @TempDir
    private Path folder;

    @Test
    void listsOneNameALine() {
        assertThat(Outcome.of("demo", "--list").out().lines())
                .containsExactly("flythrough", "arcade", "lab", "shader", "embedding");
    }

    @Test
    void anUnknownNameIsBadUsageAndNamesTheChoices() {
        Outcome outcome = Outcome.of("demo", "teapot");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("teapot", "arcade").hasLineCount(1);
    }

    @Test
    void statsAndBenchmarkPrintOneLineWithNoWindow() {
        assertThat(Outcome.of("demo", "lab", "--size=160x90", "--threads=1", "--kernels=scalar", "--stats")
                        .out())
                .matches("\\{\"kernels\": \"scalar\", \"threads\": 1, \"firstFrameMs\": [0-9.]+}\\R");
        assertThat(Outcome.of("demo", "lab", "--size=160x90", "--benchmark=0.02")
                        .out())
                .contains("firstFrameMs", "medianFrameMs", "allocatedBytesPerFrame")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @MethodSource("org.rastrum.samples.Sample#names")
    void everySampleWritesOnePictureOnAnyNumberOfThreads(String name) throws IOException {
        int[] picture = render(name, 1);
        assertThat(picture).hasSize(480 * 270).isEqualTo(render(name, 3));
        assertThat(Arrays.stream(picture).distinct().count()).isGreaterThan(100);
    }

    private int[] render(String name, int threads) throws IOException {
        Path file = folder.resolve(threads + ".png");
        assertThat(Outcome.of("demo", name, "-o", file, "--size=480x270", "--threads", threads))
                .isEqualTo(new Outcome(0, "", ""));
        return ImageFiles.read(file).pixels();
    }
}
