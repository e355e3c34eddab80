package org.rastrum.paint;

/** How an image is sampled between the centres of its pixels. */
public enum Interpolation {
    /** The pixel that holds the point. */
    NEAREST,
    /** The four nearest pixels, weighted by distance. */
    BILINEAR
}
