package org.rastrum.scene;

import org.jspecify.annotations.Nullable;

/** Displacements that are added to a {@link Geometry} in proportion to a weight. */
public final class MorphTarget {
    private final float @Nullable [] positions;
    private final float @Nullable [] normals;
    private final float @Nullable [] tangents;
    private final float @Nullable [] colors;
    private final float[] @Nullable [] texCoords;

    /**
     * Adopts the arrays, each of which holds x, y and z for every vertex.
     *
     * @param positions displacements of the positions, or null for none
     * @param normals displacements of the normals, or null for none
     * @param tangents displacements of the tangents, or null for none
     */
    public MorphTarget(float @Nullable [] positions, float @Nullable [] normals, float @Nullable [] tangents) {
        this(positions, normals, tangents, null, new float[Geometry.TEX_COORD_SETS][]);
    }

    private MorphTarget(
            float @Nullable [] positions,
            float @Nullable [] normals,
            float @Nullable [] tangents,
            float @Nullable [] colors,
            float[] @Nullable [] texCoords) {
        this.colors = colors;
        this.texCoords = texCoords;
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

    /** {@return the changes to the colours, or null} */
    public float @Nullable [] colors() {
        return colors;
    }

    /**
     * {@return the displacements of a set of texture coordinates, or null}
     *
     * @param set from 0 to 7
     */
    public float @Nullable [] texCoords(int set) {
        return texCoords[set];
    }

    /**
     * {@return this target with changes to the vertex colours}
     *
     * @param colors red, green, blue and alpha for each vertex, or null for none
     */
    public MorphTarget withColors(float @Nullable [] colors) {
        return new MorphTarget(positions, normals, tangents, colors, texCoords);
    }

    /**
     * {@return this target with displacements of a set of texture coordinates}
     *
     * @param set from 0 to 7
     * @param displacements u and v for each vertex, or null for none
     */
    public MorphTarget withTexCoords(int set, float @Nullable [] displacements) {
        float[] @Nullable [] changed = texCoords.clone();
        changed[Geometry.checkSet(set)] = displacements;
        return new MorphTarget(positions, normals, tangents, colors, changed);
    }
}
