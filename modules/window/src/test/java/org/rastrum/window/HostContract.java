package org.rastrum.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.MouseButton;

/** What anything that shows an app must do, checked on a real X server with real input. */
@Timeout(120)
abstract class HostContract {
    static final String TITLE = "Rastrum test " + ProcessHandle.current().pid();
    static final int WIDTH = 301;
    static final int HEIGHT = 203;

    private static final int LEFT = 40;
    private static final int TOP = 30;

    final Probe app = new Probe();
    private Renderer renderer;
    private FutureTask<Void> running;
    private String id;

    /** Shows an app, and returns when it has ended and its window has gone. */
    abstract void host(App hosted, Renderer with) throws Exception;

    /** Fills the frame with noise, so that no flip, shift or swap of channels can go unseen. */
    static final class Probe implements App {
        final List<InputEvent> events = new CopyOnWriteArrayList<>();
        final AtomicInteger frames = new AtomicInteger();
        volatile Framebuffer last;
        volatile boolean animating;
        volatile boolean finished;
        volatile RuntimeException failure;

        @Override
        public void render(Frame frame) {
            if (failure != null) {
                throw failure;
            }
            Random random = new Random(frame.width());
            try (RenderPass pass = frame.begin()) {
                pass.clear(0xFF000000);
            }
            Arrays.setAll(frame.target().pixels(), i -> 0xFF000000 | random.nextInt());
            last = frame.target();
            frames.incrementAndGet();
        }

        @Override
        public void handle(InputEvent event) {
            events.add(event);
        }

        @Override
        public boolean isAnimating() {
            return animating;
        }

        @Override
        public boolean isFinished() {
            return finished;
        }
    }

    @BeforeEach
    void open() throws Exception {
        // A desktop's own display is left alone: the tests move the pointer and type.
        boolean ready = System.getenv().getOrDefault("XAUTHORITY", "").contains("xvfb-run")
                && new File("/usr/bin/xdotool").exists();
        if (!ready) {
            System.err.println("Skipped a window test: it needs xdotool and a display from xvfb-run, as in .ci/run.");
        }
        assumeTrue(ready, "no display");
        renderer = Renderer.create();
        running = new FutureTask<>(() -> {
            host(app, renderer);
            return null;
        });
        new Thread(running, "host").start();
        await(() -> app.last != null || running.isDone());
        if (running.isDone()) {
            running.get();
        }
        id = xdotool("search", "--sync", "--onlyvisible", "--name", TITLE).strip();
        xdotool("windowmove", id, LEFT, TOP, "windowfocus", "--sync", id);
    }

    @AfterEach
    void close() throws Exception {
        if (running == null) {
            return;
        }
        app.finished = true;
        if (!running.isDone()) {
            nudge();
            running.get(30, TimeUnit.SECONDS);
        }
        renderer.close();
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("rastrum-app")));
    }

    @Test
    void theScreenEqualsTheFramebufferAtEverySize() throws Exception {
        awaitPicture(WIDTH, HEIGHT);
        xdotool("windowsize", id, 517, 389);
        awaitPicture(517, 389);
        xdotool("windowsize", id, 130, 67);
        awaitPicture(130, 67);
    }

    @Test
    void aStillPictureComesBackAfterTheWindowWasHidden() throws Exception {
        awaitPicture(WIDTH, HEIGHT);
        xdotool("windowunmap", "--sync", id, "windowmap", "--sync", id, "windowmove", id, LEFT, TOP);
        awaitPicture(WIDTH, HEIGHT);
    }

    @Test
    void anAnimatingAppRunsWithoutInput() throws Exception {
        app.animating = true;
        nudge();
        await(() -> app.frames.get() > 30);
        awaitPicture(WIDTH, HEIGHT);
    }

    @Test
    void inputArrivesInOrderAndInFramebufferPixels() throws Exception {
        awaitPicture(WIDTH, HEIGHT);
        xdotool("mousemove", LEFT + 20, TOP + 10, "mousedown", 3, "mousemove", LEFT + 90, TOP + 70, "mouseup", 3);
        xdotool("click", 4, "sleep", 0.2, "key", "w", "Left", "7");
        await(() -> app.events.contains(new InputEvent.KeyReleased(Key.DIGIT_7)));
        assertThat(app.events)
                .containsSubsequence(
                        new InputEvent.MousePressed(MouseButton.RIGHT, 20, 10),
                        new InputEvent.MouseMoved(90, 70),
                        new InputEvent.MouseReleased(MouseButton.RIGHT, 90, 70),
                        new InputEvent.Scrolled(1, 90, 70),
                        new InputEvent.KeyPressed(Key.W, false),
                        new InputEvent.TextTyped('w'),
                        new InputEvent.KeyReleased(Key.W),
                        new InputEvent.KeyPressed(Key.LEFT, false),
                        new InputEvent.KeyPressed(Key.DIGIT_7, false));
    }

    @Test
    void anExceptionFromTheAppReachesTheCaller() throws Exception {
        app.failure = new ArithmeticException("from the app");
        nudge();
        assertThatThrownBy(() -> running.get(30, TimeUnit.SECONDS)).rootCause().isSameAs(app.failure);
    }

    private void nudge() throws IOException, InterruptedException {
        xdotool("mousemove", LEFT + 1, TOP + 1, "mousemove", LEFT + 2, TOP + 2);
    }

    private void awaitPicture(int width, int height) throws Exception {
        await(() -> app.last.width() == width && app.last.height() == height);
        Random random = new Random(width);
        int[] expected = new int[width * height];
        Arrays.setAll(expected, i -> 0xFF000000 | random.nextInt());
        await(() -> Arrays.equals(screenshot(width, height), expected));
    }

    private static int[] screenshot(int width, int height) throws AWTException {
        return new Robot()
                .createScreenCapture(new Rectangle(LEFT, TOP, width, height))
                .getRGB(0, 0, width, height, null, 0, width);
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.call()) {
            assertThat(System.nanoTime() - deadline)
                    .as("time past the deadline")
                    .isNegative();
            Thread.sleep(20);
        }
    }

    private static String xdotool(Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            assertThat(process.waitFor(30, TimeUnit.SECONDS))
                    .as("%s ends", command)
                    .isTrue();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.exitValue()).as(output).isZero();
            return output;
        } finally {
            process.destroy();
        }
    }
}
