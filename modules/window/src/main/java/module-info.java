import org.jspecify.annotations.NullMarked;

/** A native window for real-time apps. Start at {@link org.rastrum.window.Window}. */
@NullMarked
module org.rastrum.window {
    requires transitive org.rastrum.core;
    requires org.lwjgl;
    requires org.lwjgl.glfw;
    requires org.lwjgl.opengl;

    exports org.rastrum.window;
}
