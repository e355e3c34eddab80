package org.rastrum.scene;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in a model, and what stands there. Start from {@link #of} and change what differs.
 *
 * @param name the name in the file, or an empty string
 * @param parent the index of an earlier node in {@link Model#nodes()}, or {@link #NO_PARENT}
 * @param transform from this node's coordinates to its parent's
 * @param parts what is drawn here
 * @param morphWeights the weight of each of the parts' morph targets; missing weights are 0
 * @param skin the skeleton that moves the parts, or null
 * @param lens the camera that stands here, or null
 * @param light the light that stands here, or null
 */
public record Node(
        String name,
        int parent,
        Transform transform,
        List<Part> parts,
        List<Float> morphWeights,
        @Nullable Skin skin,
        @Nullable Lens lens,
        @Nullable Light light) {
    /** The parent of a node at the top of the tree. */
    public static final int NO_PARENT = -1;

    /** Copies the lists. */
    public Node {
        Objects.requireNonNull(name);
        Objects.requireNonNull(transform);
        parts = List.copyOf(parts);
        morphWeights = List.copyOf(morphWeights);
    }

    /**
     * {@return a node at the origin, without a parent}
     *
     * @param name its name
     * @param parts what it draws
     */
    public static Node of(String name, List<Part> parts) {
        return new Node(name, NO_PARENT, Transform.IDENTITY, parts, List.of(), null, null, null);
    }

    /**
     * {@return this node in another place}
     *
     * @param parent the index of an earlier node, or {@link #NO_PARENT}
     * @param transform from this node's coordinates to that one's
     */
    public Node at(int parent, Transform transform) {
        return new Node(name, parent, transform, parts, morphWeights, skin, lens, light);
    }

    /**
     * {@return this node with a light}
     *
     * @param light the light
     */
    public Node withLight(Light light) {
        return new Node(name, parent, transform, parts, morphWeights, skin, lens, light);
    }

    /**
     * {@return this node with a camera}
     *
     * @param lens the camera
     */
    public Node withLens(Lens lens) {
        return new Node(name, parent, transform, parts, morphWeights, skin, lens, light);
    }

    /**
     * {@return this node with a skeleton}
     *
     * @param skin the skeleton that moves its parts
     */
    public Node withSkin(Skin skin) {
        return new Node(name, parent, transform, parts, morphWeights, skin, lens, light);
    }

    /**
     * {@return this node with other morph weights}
     *
     * @param morphWeights the weight of each of its parts' morph targets
     */
    public Node withMorphWeights(List<Float> morphWeights) {
        return new Node(name, parent, transform, parts, morphWeights, skin, lens, light);
    }
}
