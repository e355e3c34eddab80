package org.rastrum;

/** How a draw counts on from its first {@linkplain RenderPass#setObjectId(int, IdNumbering) object id}. */
public enum IdNumbering {
    /** The whole draw has the first id. */
    PER_DRAW,

    /** Instance {@code i} has {@code first + i}. */
    PER_INSTANCE,

    /**
     * Point, line or triangle {@code p} of instance {@code i} has {@code first + i * mesh.primitiveCount() + p}.
     * Primitives that are culled or clipped away count too, and a wireframe's edges have their triangle's id.
     */
    PER_PRIMITIVE
}
