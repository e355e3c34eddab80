package org.rastrum.window;

import java.util.Objects;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.app.AppLoop;

/**
 * The settings of a resizable window, and the way to run an app in it. It is immutable.
 *
 * <pre>{@code
 * try (Renderer renderer = Renderer.create()) {
 *     Window.titled("Hello").withSize(800, 600).run(app, renderer);
 * }
 * }</pre>
 */
public final class Window {
    private static final int MAX_SIDE = 16_384;

    private final String title;
    private final int width;
    private final int height;
    private final boolean vsync;

    private Window(String title, int width, int height, boolean vsync) {
        this.title = title;
        this.width = width;
        this.height = height;
        this.vsync = vsync;
    }

    /**
     * {@return a window of 1280x720 with vsync on}
     *
     * @param title the text in its title bar
     */
    public static Window titled(String title) {
        return new Window(Objects.requireNonNull(title, "title"), 1280, 720, true);
    }

    /**
     * {@return this window with another size to open at} On a HiDPI screen it has more pixels than this.
     *
     * @param width 1 to 16,384
     * @param height 1 to 16,384
     */
    public Window withSize(int width, int height) {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IllegalArgumentException(
                    "a window's sides must be 1 to " + MAX_SIDE + ", not " + width + "x" + height);
        }
        return new Window(title, width, height, vsync);
    }

    /**
     * {@return this window with vsync on or off}
     *
     * @param vsync whether each frame waits for the screen's refresh, or for a timer where the driver will not wait
     */
    public Window withVsync(boolean vsync) {
        return new Window(title, width, height, vsync);
    }

    /**
     * Opens the window and runs an app until the user closes it, the app finishes, or the calling thread is
     * interrupted. The app renders on a thread of its own while the calling thread shows the frame before. An exception
     * from the app closes the window and comes out of this method.
     *
     * <p>On macOS, call this from the main thread of a JVM started with {@code -XstartOnFirstThread}.
     *
     * @param app what to run
     * @param renderer what to draw with; the caller closes it
     * @throws WindowUnavailableException if there is no display or no OpenGL
     * @throws IllegalStateException if another window is open in this JVM
     */
    public void run(App app, Renderer renderer) throws WindowUnavailableException {
        AppLoop loop = new AppLoop(app, renderer);
        try (NativeWindow window = NativeWindow.open(title, width, height, vsync);
                Presenter presenter = new Presenter(window, loop, vsync)) {
            presenter.run();
        }
    }
}
