package org.rastrum.shader;

import org.joml.Matrix4fc;

/** A batch of consecutive vertices of one instance of a mesh. */
public interface Vertices {
    /** The attribute that holds positions. It is the only one that a mesh must have. */
    int POSITION = 0;

    /** The attribute where the built-in shaders look for normals. */
    int NORMAL = 1;

    /** The attribute that holds texture coordinates, by convention. */
    int UV = 2;

    /** The attribute that holds red, green, blue and alpha, by convention. */
    int COLOR = 3;

    /** Returns the number of vertices. The arrays are longer. */
    int count();

    /** Returns the operations on this batch's arrays. */
    Lanes lanes();

    /** Returns the number, in the mesh, of the vertex in lane 0. */
    int firstVertex();

    /** Returns the number of the instance, from 0. */
    int instance();

    /**
     * Returns a copy of one component, 0 to 3, of an attribute. Components that the attribute lacks read as
     * (0, 0, 0, 1).
     *
     * @throws IllegalArgumentException if the mesh has no such attribute
     */
    float[] attribute(int attribute, int component);

    /** Copies one component of an attribute straight into a varying. */
    void passOn(int attribute, int component, int varying);

    /**
     * Returns the array to write one component, 0 to 3, of the clip-space position to. What is visible lies in
     * {@code -w..w} on every axis, with y up, as JOML's projections give it.
     */
    float[] position(int component);

    /** Returns the array to write a varying to. */
    float[] varying(int varying);

    /** Sets the position to {@code matrix} times the {@link #POSITION} attribute's x, y and z. */
    default void project(Matrix4fc matrix) {
        float[] x = attribute(POSITION, 0);
        float[] y = attribute(POSITION, 1);
        float[] z = attribute(POSITION, 2);
        for (int row = 0; row < 4; row++) {
            lanes().transformPoint(matrix, row, x, y, z, position(row));
        }
    }
}
