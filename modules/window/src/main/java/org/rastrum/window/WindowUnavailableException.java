package org.rastrum.window;

import org.jspecify.annotations.Nullable;

/** The window could not be opened. The app has not been called, so it can still be shown in some other way. */
public final class WindowUnavailableException extends Exception {
    private static final long serialVersionUID = 1;

    /** What is missing. */
    private final Reason reason;

    /** What is missing. */
    public enum Reason {
        /** There is no display to connect to. */
        NO_DISPLAY,
        /** There is a display, but no driver for OpenGL 2.0 or later. */
        NO_OPENGL,
        /** LWJGL's native libraries cannot be loaded or started, so nothing is known about the display. */
        NO_NATIVES
    }

    WindowUnavailableException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** {@return what is missing} */
    public Reason reason() {
        return reason;
    }
}
