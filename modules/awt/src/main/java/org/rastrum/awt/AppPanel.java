package org.rastrum.awt;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.DisplayMode;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.HierarchyEvent;
import java.awt.event.WindowStateListener;
import java.util.concurrent.CompletionStage;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.app.AppLoop;

/**
 * A Swing component that runs an {@link App}, with no OpenGL and no native code of its own.
 *
 * <p>The app runs on a thread of its own while the component is showing, at most once per refresh of the screen, so a
 * slow frame never holds up the form around it. It pauses while the component is hidden or minimised. Share state with
 * it through volatile fields, and come back to Swing with {@link SwingUtilities#invokeLater}.
 *
 * <p>The app gets Tab, and Control-Tab moves the focus on. Full screen applies to the panel's whole window.
 *
 * <p>A panel that is in no window renders a frame whenever it is painted, which puts a form into a picture with no
 * display.
 */
@SuppressWarnings("serial") // A running app cannot be saved.
public final class AppPanel extends JComponent {
    private static final int USUAL_REFRESH_RATE = 60;

    private final transient FramePump pump;
    private final transient SwingControls controls;
    private final transient WindowStateListener minimising = event -> updateView();
    private transient java.awt.@Nullable Window window;

    /**
     * Makes a panel that prefers to be 640x360.
     *
     * @param app what to run
     * @param renderer what to draw with; the caller closes it, after the panel's window is disposed of
     */
    public AppPanel(App app, Renderer renderer) {
        pump = new FramePump(app, renderer, () -> SwingUtilities.invokeLater(this::showFrame));
        setOpaque(true);
        setPreferredSize(new Dimension(640, 360));
        controls = SwingControls.connect(this, this::scale, pump::post);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                updateView();
            }
        });
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                updateView();
            }
        });
        addPropertyChangeListener("graphicsConfiguration", event -> updateView());
    }

    /** Asks for a frame from an app that is not {@linkplain App#isAnimating animating}. Any thread may call it. */
    public void requestFrame() {
        pump.requestFrame();
    }

    /**
     * {@return a stage that completes when the app finishes, or with what it throws} Either way the panel keeps its
     * last frame, and calls the app no more. Unless this has been called, an exception goes to the uncaught-exception
     * handler.
     */
    public CompletionStage<Void> completion() {
        return pump.completion();
    }

    @Override
    public void addNotify() {
        super.addNotify();
        window = SwingUtilities.getWindowAncestor(this);
        if (window != null) {
            window.addWindowStateListener(minimising);
            pump.start();
        }
    }

    /** Waits for the frame in flight, so the app is not running once the window has been disposed of. */
    @Override
    public void removeNotify() {
        if (window != null) {
            window.removeWindowStateListener(minimising);
            window = null;
            pump.stop();
            grantWishes();
        }
        super.removeNotify();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (window == null) {
            pump.renderNow(view());
        }
        Graphics2D g = (Graphics2D) graphics.create();
        try {
            pump.withLatest((image, scale) -> {
                if (image == null || image.getWidth() < getWidth() * scale || image.getHeight() < getHeight() * scale) {
                    g.setColor(Color.BLACK);
                    g.fillRect(0, 0, getWidth(), getHeight());
                }
                if (image != null) {
                    // This undoes the screen's own scale, so that one pixel of the frame is one of the screen.
                    g.scale(1 / scale, 1 / scale);
                    g.drawImage(image, 0, 0, null);
                }
            });
        } finally {
            g.dispose();
        }
    }

    private void showFrame() {
        grantWishes();
        repaint();
    }

    /** An app that has ended, or has left its window, gives back the pointer and the screen. */
    private void grantWishes() {
        controls.setFullScreen(window != null && pump.wants(AppLoop::wantsFullScreen));
        controls.setPointerCapture(window != null && pump.wants(AppLoop::wantsPointerCapture));
    }

    private void updateView() {
        boolean minimised =
                window instanceof java.awt.Frame frame && (frame.getExtendedState() & java.awt.Frame.ICONIFIED) != 0;
        pump.setView(isShowing() && !minimised ? view() : FramePump.View.HIDDEN);
    }

    private FramePump.View view() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        int rate = screen == null
                ? DisplayMode.REFRESH_RATE_UNKNOWN
                : screen.getDevice().getDisplayMode().getRefreshRate();
        double scale = scale();
        return new FramePump.View(
                (int) Math.ceil(getWidth() * scale),
                (int) Math.ceil(getHeight() * scale),
                scale,
                rate > 0 ? rate : USUAL_REFRESH_RATE);
    }

    private double scale() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }
}
