package org.rastrum.internal.ground.kernel;

/** The size of the batches of vertices and fragments that kernels work on. */
public final class Batch {
    /** The lanes of the widest vector. */
    public static final int MAX_LANES = 16;

    /** Enough to spread the cost of a kernel call thin, and few enough that a shader's arrays stay in cache. */
    public static final int CAPACITY = 1024;

    /** The length of a batch's arrays. The padding lets a vector start at any element in use. */
    public static final int LENGTH = CAPACITY + MAX_LANES;

    private Batch() {}
}
