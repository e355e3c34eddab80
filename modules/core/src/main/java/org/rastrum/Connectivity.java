package org.rastrum;

/** Which pixels count as neighbours in a flood fill. */
public enum Connectivity {
    /** Those that share a side. A Bresenham line holds this fill back. */
    FOUR,
    /** Those that share a side or a corner. It takes a supercover line to hold this fill back. */
    EIGHT
}
