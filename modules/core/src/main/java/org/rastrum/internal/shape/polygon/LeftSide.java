package org.rastrum.internal.shape.polygon;

/** Follows the winding number down the left side of a tile's box. */
final class LeftSide {
    private final TileEdges edges;
    private int next;
    private int winding;

    LeftSide(TileEdges edges) {
        this.edges = edges;
    }

    void begin() {
        next = 0;
        winding = edges.backdrop;
    }

    /** Returns the winding number on a line, which must not be above the last one asked for. */
    int windingAt(int line) {
        while (nextChange() <= line) {
            winding += TileEdges.stepChange(edges.steps[next++]);
        }
        return winding;
    }

    /** Returns the next line on which the winding number may change. */
    int nextChange() {
        return next < edges.stepCount ? TileEdges.stepLine(edges.steps[next]) : Integer.MAX_VALUE;
    }
}
