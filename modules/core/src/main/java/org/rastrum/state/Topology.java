package org.rastrum.state;

/** How a sequence of vertices makes primitives. A primitive's flat varyings come from its last vertex. */
public enum Topology {
    /** Each vertex is a point. */
    POINTS,
    /** Each two vertices are a line. */
    LINES,
    /** Each vertex is joined to the one before. */
    LINE_STRIP,
    /** A line strip whose last vertex is joined to its first. */
    LINE_LOOP,
    /** Each three vertices are a triangle. */
    TRIANGLES,
    /** Each vertex makes a triangle with the two before it. All face the way the first does. */
    TRIANGLE_STRIP,
    /** Each vertex makes a triangle with the first vertex and the one before it. */
    TRIANGLE_FAN
}
