package org.rastrum.glsl.internal.tree;

/** The two kinds of shader. */
public enum Stage {
    VERTEX,
    FRAGMENT;

    @Override
    public String toString() {
        return this == VERTEX ? "vertex shader" : "fragment shader";
    }
}
