package org.rastrum.cli.window;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.io.PrintWriter;
import java.util.function.Supplier;
import javax.swing.JComponent;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.cli.failure.Failures;
import org.rastrum.cli.option.Size;
import org.rastrum.cli.start.ShortRun;
import org.rastrum.window.Window;
import org.rastrum.window.WindowUnavailableException;
import picocli.CommandLine.Option;

/** The options of the commands that open a window, and the choice between GLFW and Swing. */
public final class WindowOptions {
    public static final Size DEFAULT_SIZE = new Size(1280, 720);

    /** The launcher sets this on macOS, where a JVM that was started for GLFW cannot open a Swing window. */
    private static final String GLFW_ONLY_VARIABLE = "RASTRUM_GLFW_ONLY";

    @Option(names = "--swing", description = "Uses a Swing window, which needs no OpenGL.")
    private boolean swing;

    @Option(names = "--no-vsync", description = "Does not wait for the screen's refresh.")
    private boolean noVsync;

    /**
     * Shows an app until its window is closed or Escape is pressed.
     *
     * @param remedy the command that writes a picture, for the error when there is no display
     */
    public void show(String title, Size size, App app, Renderer renderer, String remedy, PrintWriter err) {
        App closable = new WindowKeys(app);
        Window window =
                Window.titled(title).withSize(size.width(), size.height()).withVsync(!noVsync);
        Runnable onOpen = () -> {};
        if (!swing) {
            if (Runtime.version().feature() >= 25) {
                // LWJGL's default goes through sun.misc.Unsafe, which these JDKs print a warning about.
                System.getProperties().putIfAbsent("org.lwjgl.system.memoryBackend", "ffm");
            }
            try {
                window.run(closable, renderer);
                return;
            } catch (WindowUnavailableException e) {
                // Swing is tried whatever the reason, because it may reach a display that GLFW cannot.
                onOpen = () -> Failures.print("using a Swing window, because " + e.getMessage(), err);
                if (System.getenv(GLFW_ONLY_VARIABLE) != null) {
                    onOpen.run();
                    System.exit(ShortRun.START_AGAIN);
                }
            }
        }
        Runnable notice = onOpen;
        withDisplay(() -> SwingWindow.show(title, size, closable, renderer, notice), remedy);
    }

    /** Shows a form until its window is closed. */
    public static void showForm(String title, Size size, Supplier<JComponent> form, String remedy) {
        withDisplay(() -> SwingWindow.show(title, size, form), remedy);
    }

    private static void withDisplay(Runnable show, String remedy) {
        try {
            show.run();
        } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
            String cause = e instanceof UnsatisfiedLinkError
                    ? "this Java cannot open windows (is it a headless package?)"
                    : "there is no display";
            throw new UnsupportedOperationException(cause + "; to write a picture instead, run: " + remedy, e);
        }
    }
}
