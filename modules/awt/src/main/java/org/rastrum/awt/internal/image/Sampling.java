package org.rastrum.awt.internal.image;

/** Java2D's three ways to sample an image. */
public enum Sampling {
    NEAREST,
    BILINEAR,
    /** Catmull-Rom. */
    BICUBIC;

    /** How many pixels beyond the one that holds a point can weigh on it. */
    public static final int REACH = 2;
}
