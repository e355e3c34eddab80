package org.rastrum.cli.window;

import java.util.Set;
import org.rastrum.Framebuffer;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.Modifiers;

/** An app that also ends on Escape, and covers the screen on F11. */
final class WindowKeys implements App {
    private final App app;
    private boolean escaped;
    private boolean fullScreen;

    WindowKeys(App app) {
        this.app = app;
    }

    @Override
    public void render(Frame frame) {
        app.render(frame);
    }

    @Override
    public void handle(InputEvent event, Modifiers modifiers) {
        if (event instanceof InputEvent.KeyPressed pressed && !pressed.repeat()) {
            escaped |= pressed.key() == Key.ESCAPE;
            fullScreen ^= pressed.key() == Key.F11;
        }
        app.handle(event, modifiers);
    }

    @Override
    public Set<Framebuffer.Option> framebufferOptions() {
        return app.framebufferOptions();
    }

    @Override
    public boolean isAnimating() {
        return app.isAnimating();
    }

    @Override
    public boolean wantsPointerCapture() {
        return app.wantsPointerCapture();
    }

    @Override
    public boolean wantsFullScreen() {
        return fullScreen || app.wantsFullScreen();
    }

    @Override
    public boolean isFinished() {
        return escaped || app.isFinished();
    }
}
