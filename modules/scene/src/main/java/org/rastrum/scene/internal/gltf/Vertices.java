package org.rastrum.scene.internal.gltf;

import de.javagl.jgltf.model.ElementType;
import org.jspecify.annotations.Nullable;

/** The attributes and indices of one primitive, however they are stored. Equal data comes back as the same array. */
interface Vertices {
    /** Returns null for an attribute that the primitive does not have. */
    float @Nullable [] floats(String attribute, ElementType type);

    int[] ints(String attribute, ElementType type);

    /** Returns null for vertices that are used in order. */
    int @Nullable [] indices();

    Mode mode();
}
