package org.rastrum.internal.shape.polygon;

/** Takes the true boundary of a shape in one tile, with overlaps gone. */
interface EdgeSink {
    /** Adds an edge from x0 at the top of line {@code start} to x1 at the top of {@code end}. Inside is +1. */
    void addEdge(float x0, int start, float x1, int end, int sign);
}
