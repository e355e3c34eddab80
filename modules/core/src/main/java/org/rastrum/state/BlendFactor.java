package org.rastrum.state;

/** What a colour is multiplied by in a blend. The source is the shader's colour; the destination is the stored one. */
public enum BlendFactor {
    /** 0. */
    ZERO,
    /** 1. */
    ONE,
    /** The same channel of the source. */
    SOURCE_COLOR,
    /** 1 less the same channel of the source. */
    ONE_MINUS_SOURCE_COLOR,
    /** The same channel of the destination. */
    DESTINATION_COLOR,
    /** 1 less the same channel of the destination. */
    ONE_MINUS_DESTINATION_COLOR,
    /** The source's alpha. */
    SOURCE_ALPHA,
    /** 1 less the source's alpha. */
    ONE_MINUS_SOURCE_ALPHA,
    /** The destination's alpha. */
    DESTINATION_ALPHA,
    /** 1 less the destination's alpha. */
    ONE_MINUS_DESTINATION_ALPHA,
    /** The same channel of the blend's constant. */
    CONSTANT_COLOR,
    /** 1 less the same channel of the blend's constant. */
    ONE_MINUS_CONSTANT_COLOR,
    /** The constant's alpha. */
    CONSTANT_ALPHA,
    /** 1 less the constant's alpha. */
    ONE_MINUS_CONSTANT_ALPHA,
    /** The lesser of the source's alpha and 1 less the destination's; 1 for the alpha channel. */
    SOURCE_ALPHA_SATURATE
}
