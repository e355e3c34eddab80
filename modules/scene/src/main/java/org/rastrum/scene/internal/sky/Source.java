package org.rastrum.scene.internal.sky;

import org.joml.Vector3fc;

/** Light as a function of the direction that it comes from. */
interface Source {
    /** Returns 1 for grey light, which takes a third of the work, and 3 for red, green and blue. */
    int channels();

    /** Returns the cells along a side of the map that its detail needs: a power of two. */
    int cells();

    /** Writes the radiance from a unit direction, one value for each channel. */
    void radiance(Vector3fc direction, float[] out);
}
