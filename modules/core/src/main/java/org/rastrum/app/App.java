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

    /**
     * Receives one event with its modifiers. Override this in place of {@link #handle(InputEvent)}, which it calls.
     *
     * @param event what happened
     * @param modifiers what was held just after it
     */
    default void handle(InputEvent event, Modifiers modifiers) {
        handle(event);
    }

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

    /**
     * {@return whether the pointer should be hidden and kept in the window} It is asked after every frame. Motion then
     * arrives as {@link InputEvent.MouseMovedBy}. The pointer is free while the app lacks the keyboard's focus.
     */
    default boolean wantsPointerCapture() {
        return false;
    }

    /** {@return whether the window should cover its screen} It is asked after every frame. */
    default boolean wantsFullScreen() {
        return false;
    }

    /** {@return whether the app wants to end} It is asked after every frame. */
    default boolean isFinished() {
        return false;
    }
}
