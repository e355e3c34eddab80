package org.rastrum.scene;

import java.util.List;

/**
 * Everything that one model file shows.
 *
 * @param nodes the tree, flattened so that a parent comes before its children
 * @param animations the ways in which the nodes can move
 * @param warnings what the reader had to leave out or repair, one line each
 */
public record Model(List<Node> nodes, List<Animation> animations, List<String> warnings) {
    /** Copies the lists, and throws {@link IllegalArgumentException} if an index refers to nothing. */
    public Model {
        nodes = List.copyOf(nodes);
        animations = List.copyOf(animations);
        warnings = List.copyOf(warnings);
        for (int index = 0; index < nodes.size(); index++) {
            Node node = nodes.get(index);
            if (node.parent() < Node.NO_PARENT || node.parent() >= index) {
                throw new IllegalArgumentException(
                        "the parent of node " + index + " must be an earlier node, not " + node.parent());
            }
            Skin skin = node.skin();
            if (skin != null) {
                checkSkin(skin, node.parts(), nodes.size());
            }
        }
        for (Animation animation : animations) {
            for (Channel channel : animation.channels()) {
                checkIndex("an animation moves node ", channel.node(), nodes.size());
            }
        }
    }

    /**
     * {@return a model of one node that does not move}
     *
     * @param parts what it draws
     */
    public static Model of(Part... parts) {
        return new Model(List.of(Node.of("", List.of(parts))), List.of(), List.of());
    }

    /** {@return the nodes that hold a camera, in order} */
    public List<Node> cameras() {
        return nodes.stream().filter(node -> node.lens() != null).toList();
    }

    /** {@return the number of triangles, counting a shared part once for each node that draws it} */
    public long triangleCount() {
        return nodes.stream()
                .flatMap(node -> node.parts().stream())
                .map(Part::geometry)
                .filter(geometry -> geometry.primitive() == Primitive.TRIANGLES)
                .mapToLong(Geometry::primitiveCount)
                .sum();
    }

    private static void checkSkin(Skin skin, List<Part> parts, int nodeCount) {
        for (Skin.Joint joint : skin.joints()) {
            checkIndex("a skin's joint is node ", joint.node(), nodeCount);
        }
        for (Part part : parts) {
            int[] joints = part.geometry().joints();
            float[] weights = part.geometry().jointWeights();
            for (int i = 0; i < joints.length; i++) {
                // Exporters leave any number in a slot that has no weight.
                if (weights[i] != 0) {
                    checkIndex(
                            "a vertex is bound to joint ",
                            joints[i],
                            skin.joints().size());
                }
            }
        }
    }

    private static void checkIndex(String what, int index, int count) {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException(what + index + ", but there are only " + count);
        }
    }
}
