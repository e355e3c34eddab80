package org.rastrum.gdx;

import com.badlogic.gdx.graphics.Cursor;
import java.awt.Dimension;
import java.util.Optional;
import org.rastrum.gl.Context;

/** Where frames go. Without a window, that is nowhere. */
interface Output {
    Output NONE = new Output() {};

    default void show(Context frame, int width, int height) {
        frame.glFinish();
    }

    default void setTitle(String title) {}

    default void setSize(int width, int height) {}

    default void setResizable(boolean resizable) {}

    default void setCursor(Cursor.SystemCursor cursor) {}

    default void setCursorCaught(boolean caught) {}

    default void setFullScreen(boolean fullScreen) {}

    /** Returns the size of the screen that the window is on, if there is one. */
    default Optional<Dimension> screenSize() {
        return Optional.empty();
    }

    default void close() {}
}
