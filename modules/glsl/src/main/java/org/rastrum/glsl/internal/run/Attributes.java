package org.rastrum.glsl.internal.run;

import org.rastrum.shader.Vertices;

/** Where a vertex shader's attributes come from. */
@FunctionalInterface
public interface Attributes {
    Attributes OF_MESH = Vertices::attribute;

    /** Returns one component for every vertex of a batch, in one of the batch's own arrays. */
    float[] fetch(Vertices vertices, int location, int component);
}
