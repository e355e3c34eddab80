package org.rastrum.shape;

/** Decides which points a path encloses, from the number of times that it winds around them. */
public enum FillRule {
    /** Inside wherever the winding number is not zero. A hole must run against its outline. */
    NON_ZERO,
    /** Inside wherever the winding number is odd. Every overlap makes a hole. */
    EVEN_ODD
}
