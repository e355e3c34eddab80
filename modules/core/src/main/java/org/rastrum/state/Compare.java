package org.rastrum.state;

/** A test of an incoming value, on the left, against the stored one. */
public enum Compare {
    /** Always fails. */
    NEVER,
    /** {@code incoming < stored}. */
    LESS,
    /** {@code incoming == stored}. */
    EQUAL,
    /** {@code incoming <= stored}. */
    LESS_OR_EQUAL,
    /** {@code incoming > stored}. */
    GREATER,
    /** {@code incoming != stored}. */
    NOT_EQUAL,
    /** {@code incoming >= stored}. */
    GREATER_OR_EQUAL,
    /** Always passes. */
    ALWAYS
}
