package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.FutureTask;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built command, with OpenGL, without it, and with no display. */
@EnabledOnOs(OS.LINUX)
class WindowChoiceIT {
    private static final Path LAUNCHER = Path.of("target/rastrum/bin/rastrum").toAbsolutePath();

    @TempDir
    private Path folder;

    @Test
    void withOpenGlTheViewerPrintsOnlyItsScreenshot() throws Exception {
        assertThat(view(Map.of()).err()).isEmpty();
    }

    @Test
    void withoutOpenGlItFallsBackToSwingAndSaysSo() throws Exception {
        assertFallsBack(Map.of());
    }

    /** The launcher is told that this is macOS. Its first JVM is then headless, as it would be there. */
    @Test
    void onMacOsTheFallbackGetsAJvmOfItsOwn() throws Exception {
        Path uname = Files.writeString(folder.resolve("uname"), "#!/bin/sh\necho Darwin\n");
        assertThat(uname.toFile().setExecutable(true)).isTrue();
        assertFallsBack(
                Map.of("PATH", folder + ":" + System.getenv("PATH"), "JAVA_OPTS", "-XX:+IgnoreUnrecognizedVMOptions"));
    }

    private void assertFallsBack(Map<String, String> extra) throws Exception {
        // Mesa then finds no driver, and the dispatcher in front of it no vendor.
        Map<String, String> noDriver = new HashMap<>(extra);
        noDriver.put("LIBGL_DRIVERS_PATH", folder.toString());
        noDriver.put("__GLX_VENDOR_LIBRARY_NAME", "none");
        assertThat(view(noDriver).err().lines().filter(line -> line.startsWith("rastrum")))
                .singleElement()
                .asString()
                .contains("Swing", "no OpenGL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shader", "embedding"})
    void withNoDisplayItSaysHowToWriteAPicture(String sample) throws Exception {
        assumeTrue(System.getenv("WAYLAND_DISPLAY") == null, "a desktop is running");
        Outcome outcome = Outcome.ofProcess(folder, Map.of(), LAUNCHER, "demo", sample);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .contains("no display", "rastrum demo " + sample + " -o")
                .hasLineCount(1);
    }

    /** Opens the viewer, saves a picture with P, and leaves with Escape. */
    private Outcome view(Map<String, String> extra) throws Exception {
        boolean ready = System.getenv().getOrDefault("XAUTHORITY", "").contains("xvfb-run")
                && Files.exists(Path.of("/usr/bin/xdotool"));
        if (!ready) {
            System.err.println("Skipped a window test: it needs xdotool and a display from xvfb-run, as in .ci/run.");
        }
        assumeTrue(ready, "no display");
        Map<String, String> environment = new HashMap<>(extra);
        environment.put("DISPLAY", System.getenv("DISPLAY"));
        Files.writeString(folder.resolve("square.obj"), RenderCommandTest.SQUARE);
        FutureTask<Outcome> viewer = new FutureTask<>(
                () -> Outcome.ofProcess(folder, environment, LAUNCHER, "view", "square.obj", "--size=320x200"));
        new Thread(viewer).start();

        // With no window manager it takes a click to give Swing the keyboard.
        // A window is visible a moment before it listens, so each key is sent until it has had its effect.
        while (!viewer.isDone()) {
            String key = Files.exists(folder.resolve("square-1.png")) ? "Escape" : "p";
            String script = "xdotool search --onlyvisible --name 'square.obj - Rastrum' windowfocus"
                    + " mousemove --window %1 9 9 && xdotool click 1 sleep 0.3"
                    + " && xdotool key " + key + "; sleep 0.3";
            Outcome.ofProcess(folder, environment, "sh", "-c", script);
        }
        Outcome outcome = viewer.get();
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out()).startsWith("square-1.png");
        BufferedImage picture = ImageIO.read(folder.resolve("square-1.png").toFile());
        assertThat(picture.getRGB(160, picture.getHeight() / 2)).isNotEqualTo(picture.getRGB(0, 0));
        return outcome;
    }
}
