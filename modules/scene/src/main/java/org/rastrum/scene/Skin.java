package org.rastrum.scene;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/**
 * A skeleton that moves the vertices of a node's parts. The node's own transform then has no effect on them.
 *
 * @param joints the joints that {@link Geometry#joints()} counts
 */
public record Skin(List<Joint> joints) {
    /** Copies the list. */
    public Skin {
        joints = List.copyOf(joints);
    }

    /**
     * One bone.
     *
     * @param node the index of the node that moves it
     * @param inverseBindMatrix from the geometry's coordinates to that node's, in the pose it was modelled in
     */
    public record Joint(int node, Matrix4fc inverseBindMatrix) {
        /** Copies the matrix. */
        public Joint {
            inverseBindMatrix = new Matrix4f(inverseBindMatrix);
        }
    }
}
