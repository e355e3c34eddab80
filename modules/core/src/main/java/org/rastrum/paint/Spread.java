package org.rastrum.paint;

/** How a paint goes on beyond a gradient's ends or an image's sides. */
public enum Spread {
    /** With the nearest colour. */
    PAD,
    /** With copies. */
    REPEAT,
    /** With copies of which every other one is mirrored. */
    REFLECT,
    /** With transparency. */
    TRANSPARENT
}
