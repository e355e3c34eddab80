package org.rastrum.shape;

/** The shape of a stroke on the outside of a corner. */
public enum LineJoin {
    /** The two sides go on until they meet. Past the miter limit the corner is a bevel. */
    MITER,
    /** An arc around the corner. */
    ROUND,
    /** A straight cut across the corner. */
    BEVEL
}
