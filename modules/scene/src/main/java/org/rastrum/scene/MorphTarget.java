package org.rastrum.scene;

import org.jspecify.annotations.Nullable;

/** Displacements that are added to a {@link Geometry} in proportion to a weight. */
public final class MorphTarget {
    private final float @Nullable [] positions;
    private final float @Nullable [] normals;
    private final float @Nullable [] tangents;

    /**
     * Adopts the arrays, each of which holds x, y and z for every vertex.
     *
     * @param positions displacements of the positions, or null for none
     * @param normals displacements of the normals, or null for none
     * @param tangents displacements of the tangents, or null for none
     */
    public MorphTarget(float @Nullable [] positions, float @Nullable [] normals, float @Nullable [] tangents) {
        this.positions = positions;
        this.normals = normals;
        this.tangents = tangents;
    }

    /** {@return the displacements of the positions, or null} */
    public float @Nullable [] positions() {
        return positions;
    }

    /** {@return the displacements of the normals, or null} */
    public float @Nullable [] normals() {
        return normals;
    }

    /** {@return the displacements of the tangents, or null} */
    public float @Nullable [] tangents() {
        return tangents;
    }
}
