package org.rastrum.cli.window;

import java.util.Set;
import org.rastrum.Framebuffer;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;

/** An app that also ends when Escape is pressed. */
final class EscapeCloses implements App {
    private final App app;
    private boolean escaped;

    EscapeCloses(App app) {
        this.app = app;
    }

    @Override
    public void render(Frame frame) {
        app.render(frame);
    }

    @Override
    public void handle(InputEvent event) {
        escaped |= event instanceof InputEvent.KeyPressed pressed && pressed.key() == Key.ESCAPE;
        app.handle(event);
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
    public boolean isFinished() {
        return escaped || app.isFinished();
    }
}
