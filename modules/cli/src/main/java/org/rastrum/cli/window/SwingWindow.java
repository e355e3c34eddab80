package org.rastrum.cli.window;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.awt.AppPanel;
import org.rastrum.awt.SharedImages;
import org.rastrum.cli.option.Size;

/** Puts Swing components in a window and waits until it is closed, or paints them into a picture. */
public final class SwingWindow {
    private SwingWindow() {}

    /** What the app throws comes out of here. */
    static void show(String title, Size size, App app, Renderer renderer, Runnable onOpen) {
        checkDisplay();
        onOpen.run();
        AppPanel panel = onSwingThread(() -> new AppPanel(app, renderer));
        show(title, size, panel, panel.completion().toCompletableFuture());
    }

    static void show(String title, Size size, Supplier<JComponent> form) {
        checkDisplay();
        show(title, size, onSwingThread(form), new CompletableFuture<>());
    }

    /** Needs no display, because Swing's own components draw themselves. */
    public static Framebuffer paint(Size size, Supplier<JComponent> form) {
        Framebuffer picture = new Framebuffer(size.width(), size.height(), Framebuffer.Option.OPAQUE);
        return onSwingThread(() -> {
            JComponent content = form.get();
            content.setSize(size.width(), size.height());
            layOut(content);
            Graphics2D g = SharedImages.imageOf(picture).createGraphics();
            content.print(g);
            g.dispose();
            return picture;
        });
    }

    private static void show(String title, Size size, JComponent content, CompletableFuture<Void> ended) {
        JFrame frame = onSwingThread(() -> {
            JFrame opened = new JFrame(title);
            opened.addWindowListener(new WindowAdapter() {
                @Override
                public void windowClosing(WindowEvent event) {
                    ended.complete(null);
                }
            });
            opened.getRootPane()
                    .registerKeyboardAction(
                            event -> ended.complete(null),
                            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                            JComponent.WHEN_IN_FOCUSED_WINDOW);
            content.setPreferredSize(new Dimension(size.width(), size.height()));
            opened.add(content);
            opened.pack();
            opened.setLocationByPlatform(true);
            opened.setVisible(true);
            content.requestFocus();
            return opened;
        });
        try {
            await(ended);
        } finally {
            frame.dispose();
        }
    }

    /** Fails on this thread, and so with a message, where Swing's own thread would fail to start. */
    private static void checkDisplay() {
        if (GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance()) {
            throw new HeadlessException();
        }
    }

    /** Swing lays out only what is in a window. */
    private static void layOut(Component component) {
        if (component instanceof Container container) {
            container.doLayout();
            for (Component child : container.getComponents()) {
                layOut(child);
            }
        }
    }

    private static <T> T onSwingThread(Supplier<T> task) {
        return await(CompletableFuture.supplyAsync(task, EventQueue::invokeLater));
    }

    private static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
