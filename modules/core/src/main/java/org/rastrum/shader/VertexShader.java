package org.rastrum.shader;

import java.util.Objects;
import java.util.function.Consumer;

/** Turns a mesh's attributes into clip-space positions, and into varyings that are interpolated for the fragments. */
public interface VertexShader {
    /** Returns the number of float varyings that {@link #shade} writes, at most 64. */
    int varyings();

    /** Writes the position and every varying of each vertex in the batch. */
    void shade(Vertices vertices);

    /** Tells whether a varying is taken from a primitive's last vertex, and not interpolated. */
    default boolean isFlat(int varying) {
        return false;
    }

    /** Tells where the size of points comes from. */
    default PointSize pointSize() {
        return PointSize.OF_STATE;
    }

    /** Returns a shader from a lambda. */
    static VertexShader of(int varyings, Consumer<Vertices> body) {
        Objects.requireNonNull(body, "body");
        return new VertexShader() {
            @Override
            public int varyings() {
                return varyings;
            }

            @Override
            public void shade(Vertices vertices) {
                body.accept(vertices);
            }
        };
    }
}
