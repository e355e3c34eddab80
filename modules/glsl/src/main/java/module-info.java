import org.jspecify.annotations.NullMarked;

/** A compiler from GLSL to Rastrum's shaders. Start at {@code org.rastrum.glsl.Program}. */
@NullMarked
@SuppressWarnings("module")
module org.rastrum.glsl {
    requires transitive org.rastrum.core;
    requires org.objectweb.asm;

    exports org.rastrum.glsl;

    // OpenGL keeps uniforms, attributes and textures in its own way.
    exports org.rastrum.glsl.internal to
            org.rastrum.gl;
    exports org.rastrum.glsl.internal.link to
            org.rastrum.gl;
    exports org.rastrum.glsl.internal.run to
            org.rastrum.gl;
    exports org.rastrum.glsl.internal.source to
            org.rastrum.gl;
    exports org.rastrum.glsl.internal.tree to
            org.rastrum.gl;
}
