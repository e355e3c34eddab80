package org.rastrum.scene;

import java.util.Objects;

/**
 * Geometry with one material. Nodes that share a part share its memory.
 *
 * @param geometry the shape
 * @param material its look
 */
public record Part(Geometry geometry, Material material) {
    /** Rejects nulls. */
    public Part {
        Objects.requireNonNull(geometry);
        Objects.requireNonNull(material);
    }
}
