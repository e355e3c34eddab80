package org.rastrum.internal.shape.polygon;

/**
 * Takes the true boundary of a shape in one tile, with overlaps gone, and filters it into {@link Cells}. Convolution is
 * linear, so each piece simply adds or removes everything to its right.
 */
interface Boundary {
    /** The weight of {@link #addStep} that is the same as a whole edge. */
    int WHOLE = 256;

    /** Adds an edge from x0 at the top of line {@code start} to x1 at the top of {@code end}. Inside is +1. */
    void addEdge(float x0, int start, float x1, int end, int sign);

    /** Adds an upright edge across which the coverage rises by {@code weight / WHOLE}. It lies within one row. */
    void addStep(float x, int start, int end, int weight);
}
