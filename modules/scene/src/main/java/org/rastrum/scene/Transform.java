package org.rastrum.scene;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A node's place in its parent. It is kept in doubles, so that a small model far from the origin keeps its shape.
 */
public sealed interface Transform {
    /** Leaves everything where it is. */
    Transform IDENTITY = new Trs(new Vector3d(), new Quaterniond(), new Vector3d(1));

    /**
     * Writes this transform as a matrix.
     *
     * @param dest receives the result
     * @return dest
     */
    Matrix4d get(Matrix4d dest);

    /**
     * Scale, then rotation, then translation. Animations replace these one by one.
     *
     * @param translation the offset
     * @param rotation a unit quaternion
     * @param scale the factor along each axis; an odd number of negative ones mirrors
     */
    record Trs(Vector3dc translation, Quaterniondc rotation, Vector3dc scale) implements Transform {
        /** Copies the arguments. */
        public Trs {
            translation = new Vector3d(translation);
            rotation = new Quaterniond(rotation);
            scale = new Vector3d(scale);
        }

        @Override
        public Matrix4d get(Matrix4d dest) {
            return dest.translationRotateScale(translation, rotation, scale);
        }
    }

    /**
     * Any affine transform.
     *
     * @param matrix from the node's coordinates to its parent's
     */
    record Matrix(Matrix4dc matrix) implements Transform {
        /** Copies the matrix. */
        public Matrix {
            matrix = new Matrix4d(matrix);
        }

        @Override
        public Matrix4d get(Matrix4d dest) {
            return dest.set(matrix);
        }
    }
}
