package org.rastrum.gdx;

import com.badlogic.gdx.graphics.Cursor;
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

    default void close() {}
}
