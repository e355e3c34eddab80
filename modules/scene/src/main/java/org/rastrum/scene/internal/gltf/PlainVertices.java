package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.ElementType;
import org.jspecify.annotations.Nullable;

/** A primitive whose data is in its accessors. */
record PlainVertices(MeshPrimitive primitive, AccessorReader accessors) implements Vertices {
    @Override
    public float @Nullable [] floats(String attribute, ElementType type) {
        Integer accessor = primitive.getAttributes().get(attribute);
        return accessor == null ? null : within(attribute, () -> accessors.floats(accessor, type));
    }

    @Override
    public int[] ints(String attribute, ElementType type) {
        return within(attribute, () -> accessors.ints(primitive.getAttributes().get(attribute), type));
    }

    @Override
    public int @Nullable [] indices() {
        return primitive.getIndices() == null ? null : accessors.ints(primitive.getIndices(), ElementType.SCALAR);
    }

    @Override
    public Mode mode() {
        return Mode.of(primitive.getMode());
    }
}
