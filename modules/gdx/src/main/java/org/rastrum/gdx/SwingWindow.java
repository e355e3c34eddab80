package org.rastrum.gdx;

import com.badlogic.gdx.graphics.Cursor;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.WindowConstants;
import org.rastrum.awt.SwingControls;
import org.rastrum.gl.Context;

/** A window that needs no OpenGL. The application's thread gives it frames, and Swing's thread paints the last. */
final class SwingWindow implements Output {
    private final JFrame window;
    private final JPanel panel;
    private final SwingControls controls;
    private final Object lock = new Object();
    private BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    private SwingWindow(RastrumApplication application, RastrumConfiguration configuration) {
        window = new JFrame(configuration.title);
        panel = new JPanel() {
            @Override
            protected void paintComponent(Graphics graphics) {
                synchronized (lock) {
                    graphics.drawImage(picture, 0, 0, getWidth(), getHeight(), null);
                }
            }
        };
        panel.setPreferredSize(new Dimension(configuration.width, configuration.height));
        panel.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                application.resize(Math.max(1, panel.getWidth()), Math.max(1, panel.getHeight()));
            }
        });
        controls = SwingControls.connect(panel, () -> 1, new WindowInput(application.getInput()));
        window.addWindowListener(new LifeCycle(application));
        window.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        window.setContentPane(panel);
        window.pack();
        window.setLocationRelativeTo(null);
        window.setVisible(true);
        panel.requestFocusInWindow();
    }

    static Output open(RastrumApplication application, RastrumConfiguration configuration) {
        if (GraphicsEnvironment.isHeadless()) {
            throw new GdxRuntimeException("there is no display to open a window on");
        }
        return CompletableFuture.supplyAsync(() -> new SwingWindow(application, configuration), EventQueue::invokeLater)
                .join();
    }

    @Override
    public void show(Context frame, int width, int height) {
        frame.glFinish();
        synchronized (lock) {
            if (picture.getWidth() != width || picture.getHeight() != height) {
                picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            }
            frame.readFrame(((DataBufferInt) picture.getRaster().getDataBuffer()).getData());
        }
        EventQueue.invokeLater(() -> {
            panel.paintImmediately(0, 0, panel.getWidth(), panel.getHeight());
            Toolkit.getDefaultToolkit().sync();
        });
    }

    @Override
    public void setTitle(String title) {
        EventQueue.invokeLater(() -> window.setTitle(title));
    }

    @Override
    public void setSize(int width, int height) {
        EventQueue.invokeLater(() -> {
            panel.setPreferredSize(new Dimension(width, height));
            window.pack();
        });
    }

    @Override
    public void setResizable(boolean resizable) {
        EventQueue.invokeLater(() -> window.setResizable(resizable));
    }

    @Override
    public void setCursor(Cursor.SystemCursor cursor) {
        int shape = switch (cursor) {
            case Ibeam -> java.awt.Cursor.TEXT_CURSOR;
            case Crosshair -> java.awt.Cursor.CROSSHAIR_CURSOR;
            case Hand -> java.awt.Cursor.HAND_CURSOR;
            case HorizontalResize -> java.awt.Cursor.E_RESIZE_CURSOR;
            case VerticalResize -> java.awt.Cursor.S_RESIZE_CURSOR;
            case AllResize -> java.awt.Cursor.MOVE_CURSOR;
            default -> java.awt.Cursor.DEFAULT_CURSOR;
        };
        // The panel inherits it, except while it hides a caught pointer.
        EventQueue.invokeLater(() -> window.setCursor(java.awt.Cursor.getPredefinedCursor(shape)));
    }

    @Override
    public void setCursorCaught(boolean caught) {
        EventQueue.invokeLater(() -> controls.setPointerCapture(caught));
    }

    @Override
    public void setFullScreen(boolean fullScreen) {
        EventQueue.invokeLater(() -> controls.setFullScreen(fullScreen));
    }

    @Override
    public Optional<Dimension> screenSize() {
        return Optional.of(window.getGraphicsConfiguration().getBounds().getSize());
    }

    @Override
    public void close() {
        setCursorCaught(false);
        setFullScreen(false);
        EventQueue.invokeLater(window::dispose);
    }

    private static final class LifeCycle extends WindowAdapter {
        private final RastrumApplication application;

        LifeCycle(RastrumApplication application) {
            this.application = application;
        }

        @Override
        public void windowClosing(WindowEvent event) {
            application.exit();
        }

        @Override
        public void windowIconified(WindowEvent event) {
            application.setPaused(true);
        }

        @Override
        public void windowDeiconified(WindowEvent event) {
            application.setPaused(false);
        }
    }
}
