import org.jspecify.annotations.NullMarked;

/** Rastrum's API and rendering pipeline. Start at {@link org.rastrum.Renderer}. */
@NullMarked
@SuppressWarnings("module")
module org.rastrum.core {
    requires transitive org.joml;
    requires static transitive org.jspecify;
    requires static java.management;
    requires static jdk.management;

    exports org.rastrum;
    exports org.rastrum.app;
    exports org.rastrum.display;
    exports org.rastrum.mesh;
    exports org.rastrum.paint;
    exports org.rastrum.shader;
    exports org.rastrum.shape;
    exports org.rastrum.state;

    // Compiled shaders bring kernels of their own, which warm up and change over with the pipeline's. Graphics2D too
    // has to steer the JIT compiler.
    exports org.rastrum.internal.ground.kernel to
            org.rastrum.awt,
            org.rastrum.glsl;
    exports org.rastrum.internal.triangle.lanes to
            org.rastrum.glsl;
}
