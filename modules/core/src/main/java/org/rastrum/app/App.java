package org.rastrum.app;

import java.util.Set;
import org.rastrum.Framebuffer;

/**
 * Something that draws frame after frame. Its methods are called one at a time, so it needs no locks of its own, but
 * not on the toolkit's event thread. An exception from any of them ends the app.
 */
@FunctionalInterface
public interface App {
    /**
     * Draws one frame into {@link Frame#target}, and closes its passes before it returns.
     *
     * @param frame where to draw, and the time
     */
    void render(Frame frame);

    /**
     * Receives one event. Events arrive in order, between frames, while the last frame's target is still intact: an
     * app that kept it can read the id or depth under the mouse.
     *
     * @param event what happened
     */
    default void handle(InputEvent event) {}

    /** {@return the options of the next frame's target} It is asked before every frame. */
    default Set<Framebuffer.Option> framebufferOptions() {
        return Set.of();
    }

    /**
     * {@return whether the picture changes by itself} It is asked after every frame. While it is false, frames are
     * drawn only after input or a change of size, and the app uses no processor time between them.
     */
    default boolean isAnimating() {
        return true;
    }

    /** {@return whether the app wants to end} It is asked after every frame. */
    default boolean isFinished() {
        return false;
    }
}
