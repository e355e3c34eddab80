package org.rastrum;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Limits;
import org.rastrum.internal.triangle.data.Geometry;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Topology;

/**
 * Vertices, with up to 16 numbered attributes of one to four floats each, and the primitives that they make.
 *
 * <p>A mesh copies the arrays it is given, so the caller may change them as soon as a method returns. Any number of
 * passes and renderers may draw one mesh at once.
 */
public final class Mesh {
    final Geometry geometry;

    private Mesh(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Starts a mesh from x, y and z for each vertex, which become attribute {@link Vertices#POSITION}. */
    public static Builder builder(Topology topology, float[] positions) {
        return builder(topology, 3, positions);
    }

    /** Starts a mesh whose positions have one to four components. */
    public static Builder builder(Topology topology, int components, float[] positions) {
        Objects.requireNonNull(topology, "topology");
        Limits.checkRange("the number of components", components, 1, 4);
        if (positions.length % components != 0) {
            throw new IllegalArgumentException(
                    positions.length + " floats are not a whole number of positions of " + components);
        }
        return new Builder(topology, positions.length / components).attribute(Vertices.POSITION, components, positions);
    }

    /** Starts a mesh with no attributes, for a vertex shader that finds its data by {@link Vertices#firstVertex}. */
    public static Builder numbered(Topology topology, int vertexCount) {
        return new Builder(topology, vertexCount);
    }

    /** Returns how the vertices make primitives. */
    public Topology topology() {
        return geometry.topology;
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return geometry.vertexCount;
    }

    /** Returns the number of points, lines or triangles. */
    public int primitiveCount() {
        return geometry.primitiveCount;
    }

    /** Tells whether the mesh has an attribute. */
    public boolean hasAttribute(int attribute) {
        return attribute >= 0 && attribute < Limits.MAX_ATTRIBUTES && geometry.components(attribute) > 0;
    }

    /**
     * Replaces the values of an attribute that the mesh has, for animation. A draw reads the mesh when its pass runs,
     * so call this only while no open pass holds an unflushed draw of it.
     */
    public void update(int attribute, float[] values) {
        if (!hasAttribute(attribute)) {
            throw new IllegalArgumentException("the mesh has no attribute " + attribute);
        }
        checkLength(attribute, geometry.components(attribute), values, vertexCount());
        geometry.update(attribute, values);
    }

    /** Returns a mesh with other indices. It shares this one's attributes, so an {@link #update} changes both. */
    public Mesh withIndices(int... vertexNumbers) {
        int[] copy = vertexNumbers.clone();
        checkIndices(copy, vertexCount());
        checkCount(topology(), copy.length, "indices");
        return new Mesh(geometry.withIndices(copy));
    }

    /**
     * Replaces the indices with as many others, such as to sort translucent triangles. As with {@link #update}, no open
     * pass may hold an unflushed draw of the mesh.
     */
    public void updateIndices(int[] vertexNumbers) {
        checkIndices(vertexNumbers, vertexCount());
        geometry.updateIndices(vertexNumbers);
    }

    private static void checkIndices(int[] indices, int vertexCount) {
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < 0 || indices[i] >= vertexCount) {
                throw new IllegalArgumentException(
                        "index " + i + " is " + indices[i] + ", but the mesh has " + vertexCount + " vertices");
            }
        }
    }

    private static void checkCount(Topology topology, int count, String ofWhat) {
        int group = topology == Topology.TRIANGLES ? 3 : topology == Topology.LINES ? 2 : 1;
        if (count % group != 0) {
            throw new IllegalArgumentException(
                    topology + " needs a multiple of " + group + " " + ofWhat + ", not " + count);
        }
    }

    private static void checkLength(int attribute, int components, float[] values, int vertices) {
        if (values.length != (long) components * vertices) {
            throw new IllegalArgumentException("attribute " + attribute + " has " + values.length + " floats, but "
                    + vertices + " vertices of " + components + " components need " + (long) components * vertices);
        }
    }

    /** The parts of a new mesh. */
    public static final class Builder {
        private final Topology topology;
        private final int vertexCount;
        private final float[][][] attributes = new float[Limits.MAX_ATTRIBUTES][0][];
        private int @Nullable [] indices;
        private boolean built;

        private Builder(Topology topology, int vertexCount) {
            this.topology = Objects.requireNonNull(topology, "topology");
            this.vertexCount = Limits.checkRange("the number of vertices", vertexCount, 0, Limits.MAX_VERTICES);
        }

        /**
         * Sets an attribute from {@code components} consecutive floats for each vertex.
         *
         * @param attribute 0 to 15; {@link Vertices} names the usual ones
         */
        public Builder attribute(int attribute, int components, float[] values) {
            checkUnbuilt();
            Limits.checkRange("an attribute's number", attribute, 0, Limits.MAX_ATTRIBUTES - 1);
            Limits.checkRange("the number of components", components, 1, 4);
            checkLength(attribute, components, values, vertexCount);
            attributes[attribute] = new float[components][vertexCount];
            Geometry.separate(values, attributes[attribute]);
            return this;
        }

        /** Sets the order in which vertices make primitives. Without it each is used once, in turn. */
        public Builder indices(int... vertexNumbers) {
            checkUnbuilt();
            int[] copy = vertexNumbers.clone();
            checkIndices(copy, vertexCount);
            indices = copy;
            return this;
        }

        /** Returns the mesh. A builder makes only one. */
        public Mesh build() {
            checkUnbuilt();
            checkCount(
                    topology, indices == null ? vertexCount : indices.length, indices == null ? "vertices" : "indices");
            built = true;
            return new Mesh(new Geometry(topology, vertexCount, attributes, indices));
        }

        private void checkUnbuilt() {
            if (built) {
                throw new IllegalStateException("this builder has already made its mesh");
            }
        }
    }
}
