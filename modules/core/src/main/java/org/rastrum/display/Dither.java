package org.rastrum.display;

/** How colours that a format lacks are mixed from those that it has. Both kinds keep the mean of the stored values. */
public enum Dither {
    /** Each pixel takes the nearest colour. */
    NONE,
    /** An 8x8 Bayer pattern. A pixel depends on no other, so the still parts of an animation do not shimmer. */
    ORDERED,
    /** Floyd and Steinberg's error diffusion, in alternating directions: the best for stills. */
    FLOYD_STEINBERG
}
