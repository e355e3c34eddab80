package org.rastrum.glsl.internal.tree;

/** Where a variable's value comes from, and goes. */
public enum Storage {
    /** A local, a global or a parameter that is passed in. */
    PLAIN,
    /** A constant, or a parameter that its function may not change. */
    CONST,
    UNIFORM,
    /** An attribute, a varying as the fragment shader reads it, or a built-in input. */
    INPUT,
    OUTPUT,
    OUT_PARAMETER,
    INOUT_PARAMETER;

    public boolean isWritable() {
        return this != CONST && this != UNIFORM && this != INPUT;
    }

    public boolean isPassedOut() {
        return this == OUT_PARAMETER || this == INOUT_PARAMETER;
    }
}
