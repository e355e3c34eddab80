package org.rastrum.internal.shape.polygon;

/**
 * Filters a boundary into {@link Cells}. Convolution is linear, so each piece simply adds or removes everything to its
 * right.
 */
interface Boundary extends EdgeSink {
    /** The weight of {@link #addStep} that is the same as a whole edge. */
    int WHOLE = 256;

    /** Adds an upright edge across which the coverage rises by {@code weight / WHOLE}. It lies within one row. */
    void addStep(float x, int start, int end, int weight);
}
