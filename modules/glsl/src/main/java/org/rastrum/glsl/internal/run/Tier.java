package org.rastrum.glsl.internal.run;

/** The ways to run arithmetic, which all give the same bits. */
public enum Tier {
    /** A plain loop for each operation. */
    SCALAR,
    /** A vector loop for each operation, which all shaders share. */
    SHARED,
    /** A vector loop for each run of operations, generated for its shader. */
    FUSED,
    /** The best of those that the JIT compiler has finished. Until it has, vector code is the slowest of all. */
    BEST_READY
}
