package org.rastrum.glsl.internal.tree;

/** A precision qualifier. Everything is computed at the highest, but ES wants two stages to agree on a uniform's. */
public enum Precision {
    NONE,
    LOWP,
    MEDIUMP,
    HIGHP
}
