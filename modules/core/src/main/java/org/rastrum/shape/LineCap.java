package org.rastrum.shape;

/** The shape of a stroke at the ends of an open contour or a dash. */
public enum LineCap {
    /** Cut off at the end point. */
    BUTT,
    /** A half disc around the end point. */
    ROUND,
    /** Cut off half the width beyond the end point. */
    SQUARE
}
