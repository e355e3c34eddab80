package org.rastrum.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.rastrum.window.X11.xdotool;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.Modifiers;
import org.rastrum.app.MouseButton;
import org.rastrum.app.PhysicalKey;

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
        final Map<InputEvent, Modifiers> modifiers = new ConcurrentHashMap<>();
        final AtomicInteger frames = new AtomicInteger();
        volatile Framebuffer last;
        volatile boolean animating;
        volatile boolean finished;
        volatile boolean capture;
        volatile boolean fullScreen;
        volatile RuntimeException failure;
        volatile int failingWidth;

        @Override
        public void render(Frame frame) {
            if (failure != null) {
                throw failure;
            }
            if (frame.width() == failingWidth) {
                throw new ArithmeticException("too wide");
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
        public void handle(InputEvent event, Modifiers held) {
            modifiers.put(event, held);
            events.add(event);
        }

        @Override
        public boolean wantsPointerCapture() {
            return capture;
        }

        @Override
        public boolean wantsFullScreen() {
            return fullScreen;
        }

        <T> List<T> all(Class<T> kind) {
            return events.stream().filter(kind::isInstance).map(kind::cast).toList();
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
                && new File("/usr/bin/xdotool").exists()
                && new File("/usr/bin/setxkbmap").exists();
        if (!ready) {
            System.err.println("Skipped a window test: it needs xvfb-run, xdotool and setxkbmap, as in .ci/run.");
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
    void anAnimatingAppRunsWithoutInputAndNoFasterThanTheScreen() throws Exception {
        long start = System.nanoTime();
        int before = app.frames.get();
        app.animating = true;
        nudge();
        await(() -> app.frames.get() - before > 40);
        // Xvfb has no vsync and names no rate. A busy machine can only make this lower.
        assertThat((app.frames.get() - before - 3) / ((System.nanoTime() - start) * 1e-9))
                .isLessThan(61.0);
        awaitPicture(WIDTH, HEIGHT);
    }

    @Test
    void inputArrivesInOrderAndInFramebufferPixels() throws Exception {
        takeKeyboard();
        xdotool("mousemove", LEFT + 20, TOP + 10, "mousedown", 3, "mousemove", LEFT + 90, TOP + 70, "mouseup", 3);
        xdotool("click", 4, "key", "w", "Left", "7");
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

    /** X11 numbers the keys by place: 24 is Q on a US keyboard, 25 is W, 38 is A and 10 is 1. */
    @ParameterizedTest
    @CsvSource({
        "us, Q W A SEMICOLON M DIGIT_1 DIGIT_6 COMMA, 'qwa;m16,'",
        "fr, A Z Q M COMMA DIGIT_1 DIGIT_6 SEMICOLON, 'azqm,&-;'",
        "ru, Q W A SEMICOLON M DIGIT_1 DIGIT_6 COMMA, \u0439\u0446\u0444\u0436\u044C16\u0431"
    })
    void placesStayAndNamesFollowTheLayout(String layout, String names, String text) throws Exception {
        typeIn(layout, "24 25 38 47 58 10 15 59");
        assertThat(placesPressed()).isEqualTo("Q W A SEMICOLON M DIGIT_1 DIGIT_6 COMMA");
        assertThat(words(app.all(InputEvent.KeyPressed.class).stream().map(InputEvent.KeyPressed::key)))
                .isEqualTo(names);
        assertThat(words(app.all(InputEvent.KeyReleased.class).stream().map(InputEvent.KeyReleased::key)))
                .isEqualTo(names);
        assertThat(textTyped()).isEqualTo(text);
    }

    @Test
    void aDeadKeyHasAPlaceAndAltGrKeepsNames() throws Exception {
        typeIn("fr", "34 26 108+25");
        assertThat(placesPressed()).isEqualTo("LEFT_BRACKET E RIGHT_ALT W");
        assertThat(app.events).contains(new InputEvent.PhysicalKeyPressed(PhysicalKey.W, Key.Z, false));
    }

    @Test
    void everyKeyArrives() throws Exception {
        // The locks are pressed twice, which leaves them off. The keypad is tried with Num Lock off and on.
        typeIn("us", "9 22 23 36 37 49 51 62 64 65 66 66 67 76 95 96 191 94 104 105 106 107 108 110 111 112 113 114");
        assertThat(placesPressed())
                .isEqualTo("ESCAPE BACKSPACE TAB ENTER LEFT_CONTROL GRAVE BACKSLASH RIGHT_SHIFT LEFT_ALT SPACE"
                        + " CAPS_LOCK CAPS_LOCK F1 F10 F11 F12 F13 ISO_EXTRA KEYPAD_ENTER RIGHT_CONTROL KEYPAD_DIVIDE"
                        + " PRINT_SCREEN RIGHT_ALT HOME UP PAGE_UP LEFT RIGHT");
        typeIn("us", "115 116 117 118 119 127 133 134 135 63 82 86 79 84 91 77 79 84 91 77");
        assertThat(placesPressed())
                .isEqualTo("END DOWN PAGE_DOWN INSERT DELETE PAUSE LEFT_SUPER RIGHT_SUPER MENU KEYPAD_MULTIPLY"
                        + " KEYPAD_SUBTRACT KEYPAD_ADD" + " KEYPAD_7 KEYPAD_5 KEYPAD_DECIMAL NUM_LOCK".repeat(2));
    }

    @Test
    void shortcutsHaveModifiersAndTypeNothing() throws Exception {
        typeIn("us", "37+10 64+53 62+38");
        assertThat(textTyped()).isEqualTo("A");
        assertThat(app.modifiers)
                .containsEntry(new InputEvent.KeyPressed(Key.DIGIT_1, false), new Modifiers(false, true, false, false))
                .containsEntry(new InputEvent.KeyPressed(Key.X, false), new Modifiers(false, false, true, false))
                .containsEntry(new InputEvent.KeyPressed(Key.A, false), new Modifiers(true, false, false, false));
    }

    @Test
    void theWheelTiltsAndTheSideButtonsClick() throws Exception {
        awaitPicture(WIDTH, HEIGHT);
        xdotool("mousemove", LEFT + 20, TOP + 10, "click", 6, "click", 7, "click", 8, "click", 9);
        await(() -> app.events.contains(new InputEvent.MouseReleased(MouseButton.FORWARD, 20, 10)));
        assertThat(app.events)
                .filteredOn(event -> !(event instanceof InputEvent.MouseMoved))
                .startsWith(
                        new InputEvent.ScrolledSideways(-1, 20, 10),
                        new InputEvent.ScrolledSideways(1, 20, 10),
                        new InputEvent.MousePressed(MouseButton.BACK, 20, 10));
    }

    @Test
    void aCapturedPointerMovesWithoutEndAndComesBack() throws Exception {
        Point middle = new Point(LEFT + WIDTH / 2, TOP + HEIGHT / 2);
        capturePointer();
        roundTrip();
        // Together these go far past the screen's top left corner.
        for (int step = 1; step <= 6; step++) {
            xdotool("mousemove_relative", "--", -70, -40);
            Point expected = new Point(-70 * step, -40 * step);
            await(() -> relativeMotion().equals(expected));
            awaitPointer(middle);
            roundTrip();
        }
        assertThat(app.all(InputEvent.MouseMoved.class)).doesNotContain(new InputEvent.MouseMoved(80, 61));

        app.capture = false;
        xdotool("key", 65);
        awaitPointer(new Point(LEFT + 20, TOP + 10));
        xdotool("mousemove_relative", 5, 5);
        await(() -> app.events.contains(new InputEvent.MouseMoved(25, 15)));
    }

    @Test
    void aCapturedPointerIsFreedWithTheFocus() throws Exception {
        capturePointer();
        // Window 0 is X11's "none".
        xdotool("windowfocus", "0");
        awaitPointer(new Point(LEFT + 20, TOP + 10));
    }

    @Test
    void fullScreenComesAndGoes() throws Exception {
        awaitPicture(WIDTH, HEIGHT);
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        app.fullScreen = true;
        nudge();
        awaitPicture(new Rectangle(screen));
        app.fullScreen = false;
        nudge();
        awaitPicture(WIDTH, HEIGHT);
    }

    @Test
    void anExceptionFromTheAppReachesTheCaller() throws Exception {
        app.failure = new ArithmeticException("from the app");
        nudge();
        assertThatThrownBy(() -> running.get(30, TimeUnit.SECONDS)).rootCause().isSameAs(app.failure);
    }

    @Test
    void anExceptionDuringAResizeReachesTheCallerToo() throws Exception {
        awaitPicture(WIDTH, HEIGHT);
        app.failingWidth = 517;
        xdotool("windowsize", id, 517, 389);
        assertThatThrownBy(() -> running.get(30, TimeUnit.SECONDS)).rootCause().hasMessage("too wide");
    }

    /** With no window manager it takes a click to give Swing the keyboard, and the first keys may come too early. */
    private void takeKeyboard() throws Exception {
        awaitPicture(WIDTH, HEIGHT);
        xdotool("mousemove", LEFT + 5, TOP + 5, "click", 1);
        await(() -> {
            xdotool("key", 50);
            return app.events.contains(new InputEvent.KeyReleased(Key.SHIFT));
        });
    }

    /** Captures the pointer at (20, 10), once no earlier motion is on its way that could count as relative. */
    private void capturePointer() throws Exception {
        takeKeyboard();
        xdotool("mousemove", LEFT + 20, TOP + 10);
        roundTrip();
        app.capture = true;
        xdotool("key", 65);
        awaitPointer(new Point(LEFT + WIDTH / 2, TOP + HEIGHT / 2));
    }

    /** Presses keys by their X11 codes, and returns when the app has the events of those alone. */
    private void typeIn(String layout, String codes) throws Exception {
        takeKeyboard();
        X11.setLayout(layout);
        try {
            roundTrip();
            app.events.clear();
            for (String chord : codes.split(" ", -1)) {
                // A lone digit would be read as a character.
                xdotool("key", "--delay", 0, chord.length() == 1 ? "0" + chord : chord);
            }
            roundTrip();
        } finally {
            X11.setLayout("us");
        }
    }

    /** Returns when the app has had all input so far: a click of the wheel goes the same way, and comes after it. */
    private void roundTrip() throws Exception {
        int before = app.all(InputEvent.Scrolled.class).size();
        xdotool("click", "--delay", 0, 4);
        await(() -> app.all(InputEvent.Scrolled.class).size() > before);
    }

    private String placesPressed() {
        return words(app.all(InputEvent.PhysicalKeyPressed.class).stream()
                .filter(pressed -> !pressed.repeat())
                .map(InputEvent.PhysicalKeyPressed::position));
    }

    private String textTyped() {
        return app.all(InputEvent.TextTyped.class).stream()
                .map(typed -> Character.toString(typed.codePoint()))
                .collect(Collectors.joining());
    }

    private Point relativeMotion() {
        Point sum = new Point();
        app.all(InputEvent.MouseMovedBy.class).forEach(step -> sum.translate((int) step.dx(), (int) step.dy()));
        return sum;
    }

    private static String words(Stream<? extends Enum<?>> constants) {
        return constants.map(Enum::name).collect(Collectors.joining(" "));
    }

    private static void awaitPointer(Point place) throws Exception {
        await(() -> MouseInfo.getPointerInfo().getLocation().equals(place));
    }

    private void nudge() throws IOException, InterruptedException {
        xdotool("mousemove", LEFT + 1, TOP + 1, "mousemove", LEFT + 2, TOP + 2);
    }

    private void awaitPicture(int width, int height) throws Exception {
        awaitPicture(new Rectangle(LEFT, TOP, width, height));
    }

    private void awaitPicture(Rectangle area) throws Exception {
        int width = area.width;
        int height = area.height;
        await(() -> app.last.width() == width && app.last.height() == height);
        Random random = new Random(width);
        int[] expected = new int[width * height];
        Arrays.setAll(expected, i -> 0xFF000000 | random.nextInt());
        await(() -> Arrays.equals(screenshot(area), expected));
    }

    private static int[] screenshot(Rectangle area) throws AWTException {
        return new Robot().createScreenCapture(area).getRGB(0, 0, area.width, area.height, null, 0, area.width);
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
}
