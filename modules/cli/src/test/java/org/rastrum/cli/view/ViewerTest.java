package org.rastrum.cli.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;
import org.rastrum.app.AppLoop;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.MouseButton;
import org.rastrum.cli.Outcome;
import org.rastrum.cli.option.ModelOptions;
import org.rastrum.cli.option.PictureOptions;
import org.rastrum.cli.option.ShaderOptions;
import org.rastrum.cli.option.Values;
import org.rastrum.cli.subject.Subject;
import org.rastrum.cli.subject.Subjects;
import org.rastrum.scene.io.ImageFiles;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

class ViewerTest {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 300;
    private static final String SQUARE = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n";

    /** At 90 degrees from 5 units away, one unit is 30 pixels. */
    private static final String[] FROM_THE_FRONT = {
        "--eye=0,0,5", "--target=0,0,0", "--fov=90", "--aa=none", "--background=black", "--shading=unlit"
    };

    @TempDir
    private Path folder;

    private final Renderer renderer = Renderer.create();
    private final StringWriter messages = new StringWriter();
    private AppLoop loop;

    private static final class Options {
        @Mixin
        PictureOptions picture = new PictureOptions();

        @Mixin
        ModelOptions model = new ModelOptions();
    }

    @AfterEach
    void close() {
        renderer.close();
    }

    @Test
    void aScreenshotIsWhatRenderWritesAndReplacesNothing() throws IOException {
        open("square.obj", SQUARE);
        Files.writeString(folder.resolve("square-1.png"), "mine");
        press(Key.H, Key.T, Key.P);
        frame();
        Outcome.of("render", folder.resolve("square.obj"), "--size=400x300", "-o", folder.resolve("rendered.png"));
        assertThat(folder.resolve("square-1.png")).hasContent("mine");
        assertThat(ImageFiles.read(folder.resolve("square-2.png")).pixels())
                .isEqualTo(ImageFiles.read(folder.resolve("rendered.png")).pixels());
    }

    @Test
    void aScreenshotThatFailsIsReported() {
        PrintWriter out = new PrintWriter(messages);
        String notice = new Screenshots(folder.resolve("gone"), "a.obj", out, out).save(new Framebuffer(1, 1));
        assertThat(notice).startsWith("Not saved");
        assertThat(messages.toString()).contains("a-1.png").hasLineCount(1);
    }

    @Test
    void panningFollowsThePointerAndResetUndoesIt() throws IOException {
        open("square.obj", SQUARE, FROM_THE_FRONT);
        assertThat(inked()).isEqualTo(new Rectangle(170, 120, 60, 60));
        drag(MouseButton.RIGHT, 40, -25);
        assertThat(inked()).isEqualTo(new Rectangle(210, 95, 60, 60));
        press(Key.R);
        assertThat(inked()).isEqualTo(new Rectangle(170, 120, 60, 60));
    }

    @Test
    void fiveNotchesDoubleTheSize() throws IOException {
        open("square.obj", SQUARE, FROM_THE_FRONT);
        loop.post(new InputEvent.Scrolled(5, 0, 0));
        assertThat(inked()).isEqualTo(new Rectangle(140, 90, 120, 120));
    }

    @Test
    void draggingRightTurnsTheFrontToTheRight() throws IOException {
        open("square.obj", SQUARE, FROM_THE_FRONT);
        drag(MouseButton.LEFT, HEIGHT / 4.0, 0);
        // One radian: the left edge has come nearer, so it lies farther from the middle than the right one.
        Rectangle ink = inked();
        assertThat(200 - ink.getMinX()).isCloseTo(150 * Math.cos(1) / (5 - Math.sin(1)), within(1.0));
        assertThat(ink.getMaxX() - 200).isCloseTo(150 * Math.cos(1) / (5 + Math.sin(1)), within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--up=y", "--up=x", "--orthographic", "--up=z --view=top", "--view=iso --ortho"})
    void takingHoldOfTheCameraDoesNotMoveThePicture(String options) throws IOException {
        open("square.obj", SQUARE, (options + " --background=black --shading=unlit").split(" "));
        Rectangle before = inked();
        drag(MouseButton.LEFT, 0, 0);
        Rectangle after = inked();
        assertThat(after.x).isCloseTo(before.x, within(1));
        assertThat(after.y).isCloseTo(before.y, within(1));
        assertThat(after.width).isCloseTo(before.width, within(2));
        assertThat(after.height).isCloseTo(before.height, within(2));
    }

    @Test
    void keysChangeTheShadingAndAntialiasing() throws IOException {
        open("square.obj", SQUARE, FROM_THE_FRONT);
        press(Key.S, Key.A);
        Framebuffer picture = frame();
        assertThat(picture.getPixel(200, 150)).as("the normal +z").isEqualTo(0xFF8080FF);
        assertThat(picture.has(Framebuffer.Option.MULTISAMPLE)).isTrue();
        assertThat(loop.needsFrame(WIDTH, HEIGHT, 1)).isFalse();
    }

    @Test
    void aDrawingIsFittedAndZoomsAboutThePointer() throws IOException {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='30' height='30'>"
                + "<rect x='10' y='10' width='5' height='4' fill='red'/></svg>";
        open("mark.svg", svg, "--aa=none", "--background=black");
        assertThat(inked()).isEqualTo(new Rectangle(150, 100, 50, 40));
        loop.post(new InputEvent.Scrolled(Math.log(2) / Math.log(1.15), 150, 100));
        drag(MouseButton.LEFT, 7, 9);
        assertThat(inked()).isEqualTo(new Rectangle(157, 109, 100, 80));
    }

    @Test
    void aShaderIsLoadedAgainWhenSavedAndAWrongOneLeavesTheLast() throws IOException {
        open("a.frag", "void main() { gl_FragColor = vec4(1, 0, 0, 1); }");
        Files.writeString(folder.resolve("a.frag"), "void main() { oops; }");
        assertThat(frame().getPixel(5, 5)).isEqualTo(0xFFFF0000);
        assertThat(frame().getPixel(12, HEIGHT - 12)).as("the error's box").isNotEqualTo(0xFFFF0000);
        assertThat(messages.toString()).containsOnlyOnce("a.frag:1:15: error: ");
        Files.writeString(folder.resolve("a.frag"), "void main() { gl_FragColor = vec4(0, 0, 1, 1.0); }");
        assertThat(frame().pixels()).containsOnly(0xFF0000FF);
    }

    /** Opens the viewer with its overlay off. */
    private void open(String name, String content, String... arguments) throws IOException {
        Options options = new Options();
        CommandLine line = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
        Values.registerConverters(line);
        line.parseArgs(arguments);
        Subject subject = Subjects.load(
                Files.writeString(folder.resolve(name), content), options.picture, options.model, new ShaderOptions());
        PrintWriter out = new PrintWriter(messages);
        loop = new AppLoop(new Viewer(Exhibit.of(subject, out), new Screenshots(folder, name, out, out)), renderer);
        press(Key.H, Key.I);
        frame();
    }

    private Framebuffer frame() {
        return loop.render(WIDTH, HEIGHT, 1, 2);
    }

    private void press(Key... keys) {
        for (Key key : keys) {
            loop.post(new InputEvent.KeyPressed(key, false));
        }
    }

    private void drag(MouseButton button, double dx, double dy) {
        loop.post(new InputEvent.MousePressed(button, 50, 50));
        loop.post(new InputEvent.MouseMoved(50 + dx, 50 + dy));
        loop.post(new InputEvent.MouseReleased(button, 50 + dx, 50 + dy));
    }

    /** Renders a frame, and returns the box around all that is not black. */
    private Rectangle inked() {
        int[] pixels = frame().pixels();
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] != 0xFF000000) {
                box.add(new Rectangle(i % WIDTH, i / WIDTH, 1, 1));
            }
        }
        return box;
    }
}
