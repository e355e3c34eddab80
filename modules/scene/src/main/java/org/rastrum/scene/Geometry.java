package org.rastrum.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Points, lines or triangles as plain arrays, one per vertex attribute. The arrays are adopted, never copied. */
public final class Geometry {
    /** The number of sets of texture coordinates that a geometry can hold. */
    public static final int TEX_COORD_SETS = 8;

    private final Primitive primitive;
    private final float[] positions;
    private final int @Nullable [] indices;
    private final float @Nullable [] normals;
    private final float @Nullable [] tangents;
    private final float[] @Nullable [] texCoords;
    private final float @Nullable [] colors;
    private final int influences;
    private final int[] joints;
    private final float[] jointWeights;
    private final List<MorphTarget> morphTargets;

    private Geometry(Builder builder) {
        primitive = builder.primitive;
        positions = builder.positions;
        indices = builder.indices;
        normals = builder.normals;
        tangents = builder.tangents;
        texCoords = builder.texCoords.clone();
        colors = builder.colors;
        influences = builder.influences;
        joints = builder.joints;
        jointWeights = builder.jointWeights;
        morphTargets = List.copyOf(builder.morphTargets);
    }

    /**
     * Starts a geometry.
     *
     * @param primitive what the vertices form
     * @param positions x, y and z of each vertex
     * @return a builder for the other attributes
     */
    public static Builder builder(Primitive primitive, float[] positions) {
        return new Builder(primitive, positions);
    }

    /** {@return what the vertices form} */
    public Primitive primitive() {
        return primitive;
    }

    /** {@return the number of vertices} */
    public int vertexCount() {
        return positions.length / 3;
    }

    /** {@return the number of points, lines or triangles} */
    public int primitiveCount() {
        return (indices == null ? vertexCount() : indices.length) / primitive.corners();
    }

    /** {@return x, y and z of each vertex} */
    public float[] positions() {
        return positions;
    }

    /** {@return the vertex at each corner, or null if the vertices are used in order} */
    public int @Nullable [] indices() {
        return indices;
    }

    /** {@return x, y and z of each normal, or null: triangles are then shaded flat, and points and lines unlit} */
    public float @Nullable [] normals() {
        return normals;
    }

    /** {@return x, y, z and handedness of each tangent, or null if they are to be derived where needed} */
    public float @Nullable [] tangents() {
        return tangents;
    }

    /**
     * {@return u and v of each vertex, or null} The origin is the top left corner of the image.
     *
     * @param set from 0 to 7
     */
    public float @Nullable [] texCoords(int set) {
        return texCoords[set];
    }

    /** {@return red, green, blue and alpha of each vertex, in the {@link ColorSpace} of the material, or null} */
    public float @Nullable [] colors() {
        return colors;
    }

    /** {@return the number of joints that move each vertex; 0 if the geometry is not skinned} */
    public int influences() {
        return influences;
    }

    /** {@return for each vertex, {@link #influences()} indices into the joints of the node's {@link Skin}} */
    public int[] joints() {
        return joints;
    }

    /** {@return the weight of each entry in {@link #joints()}} */
    public float[] jointWeights() {
        return jointWeights;
    }

    /** {@return the morph targets, which the node's weights blend} */
    public List<MorphTarget> morphTargets() {
        return morphTargets;
    }

    /** Collects attributes. Each method throws {@link IllegalArgumentException} for an array that does not fit. */
    public static final class Builder {
        private final Primitive primitive;
        private final float[] positions;
        private final float[] @Nullable [] texCoords = new float[TEX_COORD_SETS][];
        private final List<MorphTarget> morphTargets = new ArrayList<>();
        private int @Nullable [] indices;
        private float @Nullable [] normals;
        private float @Nullable [] tangents;
        private float @Nullable [] colors;
        private int influences;
        private int[] joints = {};
        private float[] jointWeights = {};

        private Builder(Primitive primitive, float[] positions) {
            if (positions.length % 3 != 0) {
                throw new IllegalArgumentException(
                        "positions need 3 numbers a vertex, but there are " + positions.length);
            }
            this.primitive = Objects.requireNonNull(primitive);
            this.positions = positions;
        }

        /**
         * Sets the indices.
         *
         * @param indices the vertex at each corner, or null to use the vertices in order
         * @return this builder
         */
        public Builder indices(int @Nullable [] indices) {
            int vertices = positions.length / 3;
            for (int i = 0; indices != null && i < indices.length; i++) {
                if (indices[i] < 0 || indices[i] >= vertices) {
                    throw new IllegalArgumentException(
                            "index " + indices[i] + " is out of range for " + vertices + " vertices");
                }
            }
            this.indices = indices;
            return this;
        }

        /**
         * Sets the normals.
         *
         * @param normals x, y and z for each vertex, or null for none
         * @return this builder
         */
        public Builder normals(float @Nullable [] normals) {
            this.normals = checked("normals", normals, 3);
            return this;
        }

        /**
         * Sets the tangents.
         *
         * @param tangents x, y, z and handedness (1 or -1) for each vertex, or null for none
         * @return this builder
         */
        public Builder tangents(float @Nullable [] tangents) {
            this.tangents = checked("tangents", tangents, 4);
            return this;
        }

        /**
         * Sets texture coordinates.
         *
         * @param set from 0 to 7
         * @param texCoords u and v for each vertex, with v running down the image, or null for none
         * @return this builder
         */
        public Builder texCoords(int set, float @Nullable [] texCoords) {
            this.texCoords[checkSet(set)] = checked("texture coordinates", texCoords, 2);
            return this;
        }

        /**
         * Sets vertex colours, which multiply the material's base colour.
         *
         * @param colors red, green, blue and alpha from 0 to 1 for each vertex, or null for none
         * @return this builder
         */
        public Builder colors(float @Nullable [] colors) {
            this.colors = checked("colours", colors, 4);
            return this;
        }

        /**
         * Binds the vertices to joints.
         *
         * @param influences the number of joints that move each vertex
         * @param joints that many indices into the skin's joints for each vertex
         * @param weights the weight of each of those
         * @return this builder
         */
        public Builder joints(int influences, int[] joints, float[] weights) {
            checkLength("joints", joints.length, influences);
            checkLength("joint weights", weights.length, influences);
            this.influences = influences;
            this.joints = joints;
            this.jointWeights = weights;
            return this;
        }

        /**
         * Adds a morph target.
         *
         * @param target the displacements
         * @return this builder
         */
        public Builder morphTarget(MorphTarget target) {
            checked("morph positions", target.positions(), 3);
            checked("morph normals", target.normals(), 3);
            checked("morph tangents", target.tangents(), 3);
            checked("morph colours", target.colors(), 4);
            for (int set = 0; set < TEX_COORD_SETS; set++) {
                checked("morph texture coordinates", target.texCoords(set), 2);
            }
            morphTargets.add(target);
            return this;
        }

        /** {@return the geometry} */
        public Geometry build() {
            int corners = indices == null ? positions.length / 3 : indices.length;
            if (corners % primitive.corners() != 0) {
                throw new IllegalArgumentException(
                        primitive + " need " + primitive.corners() + " vertices each, but there are " + corners);
            }
            return new Geometry(this);
        }

        private float @Nullable [] checked(String name, float @Nullable [] values, int components) {
            if (values != null) {
                checkLength(name, values.length, components);
            }
            return values;
        }

        private void checkLength(String name, int length, int components) {
            int vertices = positions.length / 3;
            if (length != (long) vertices * components) {
                throw new IllegalArgumentException(name + " need " + components + " numbers for each of " + vertices
                        + " vertices, but there are " + length);
            }
        }
    }

    static int checkSet(int set) {
        if (set < 0 || set >= TEX_COORD_SETS) {
            throw new IllegalArgumentException("the set of texture coordinates must be from 0 to 7, not " + set);
        }
        return set;
    }
}
