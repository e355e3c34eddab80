package org.rastrum.state;

/** What happens to a stored stencil value. */
public enum StencilOp {
    /** It stays. */
    KEEP,
    /** It becomes 0. */
    ZERO,
    /** It becomes the reference value. */
    REPLACE,
    /** It goes up by one, and stops at 255. */
    INCREMENT,
    /** It goes down by one, and stops at 0. */
    DECREMENT,
    /** It goes up by one, and 255 becomes 0. */
    INCREMENT_WRAP,
    /** It goes down by one, and 0 becomes 255. */
    DECREMENT_WRAP,
    /** Its bits are flipped. */
    INVERT
}
