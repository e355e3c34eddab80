package org.rastrum.state;

/** How a blend joins the source and the destination. The result is clamped to 0 to 1. */
public enum BlendEquation {
    /** The weighted source plus the weighted destination. */
    ADD,
    /** The weighted source less the weighted destination. */
    SUBTRACT,
    /** The weighted destination less the weighted source. */
    REVERSE_SUBTRACT,
    /** The lesser of the two; the factors are ignored. */
    MIN,
    /** The greater of the two; the factors are ignored. */
    MAX
}
