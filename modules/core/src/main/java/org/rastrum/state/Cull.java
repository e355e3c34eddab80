package org.rastrum.state;

/** Which triangles are dropped for the way they face. */
public enum Cull {
    /** Both sides are drawn. */
    NONE,
    /** Triangles that face away are dropped. */
    BACK,
    /** Triangles that face the viewer are dropped. */
    FRONT
}
