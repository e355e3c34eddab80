import org.jspecify.annotations.NullMarked;

/** OpenGL ES 2.0 as a Java object. Start at {@code org.rastrum.gl.Context}. */
@NullMarked
module org.rastrum.gl {
    requires transitive org.rastrum.core;
    requires org.rastrum.glsl;

    exports org.rastrum.gl;
}
