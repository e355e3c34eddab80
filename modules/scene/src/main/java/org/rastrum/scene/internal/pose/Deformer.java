package org.rastrum.scene.internal.pose;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.MorphTarget;
import org.rastrum.scene.Node;
import org.rastrum.scene.Skin;
import org.rastrum.scene.internal.mesh.Origin;

/** The vertices of one node's geometry in a pose: morphed first, then skinned. Its arrays are reused. */
public final class Deformer {
    /** An affine matrix is kept as three rows of four. */
    private static final int MATRIX_SIZE = 12;

    private final Geometry geometry;
    private final Origin origin;
    private final int node;
    private final @Nullable Skin skin;
    private final float[] positions;
    private final float @Nullable [] normals;
    private final float @Nullable [] tangents;

    // Null unless a target changes them.
    private final float @Nullable [] colors;
    private final float[] @Nullable [] texCoords = new float[Geometry.TEX_COORD_SETS][];

    private final float[] jointMatrices;
    private final float[] blended = new float[MATRIX_SIZE];
    private final float[] rows = new float[16];
    private final Matrix4d anchor = new Matrix4d();
    private final Matrix4d scratch = new Matrix4d();

    public Deformer(Geometry geometry, int node, @Nullable Skin skin) {
        this(geometry, Origin.ZERO, node, skin);
    }

    /** The geometry's positions are measured from {@code origin}. */
    public Deformer(Geometry geometry, Origin origin, int node, @Nullable Skin skin) {
        this.origin = origin;
        this.geometry = geometry;
        this.node = node;
        this.skin = isSkinned(geometry, skin) ? skin : null;
        positions = geometry.positions().clone();
        normals = geometry.normals() == null ? null : geometry.normals().clone();
        tangents = geometry.tangents() == null ? null : geometry.tangents().clone();
        colors = copyIfMorphed(geometry, geometry.colors(), MorphTarget::colors);
        for (int i = 0; i < texCoords.length; i++) {
            int set = i;
            texCoords[set] = copyIfMorphed(geometry, geometry.texCoords(set), target -> target.texCoords(set));
        }
        jointMatrices = new float[skin == null ? 0 : MATRIX_SIZE * skin.joints().size()];
    }

    private static float @Nullable [] copyIfMorphed(
            Geometry geometry, float @Nullable [] rest, Function<MorphTarget, float @Nullable []> changes) {
        return rest != null && geometry.morphTargets().stream().anyMatch(target -> changes.apply(target) != null)
                ? rest.clone()
                : null;
    }

    /** Tells whether a pose can change the shape of this geometry, and not only its place. */
    public static boolean isNeeded(Geometry geometry, Node node) {
        return isSkinned(geometry, node.skin()) || !geometry.morphTargets().isEmpty();
    }

    private static boolean isSkinned(Geometry geometry, @Nullable Skin skin) {
        return skin != null && !skin.joints().isEmpty() && geometry.influences() > 0;
    }

    public float[] positions() {
        return positions;
    }

    public float @Nullable [] normals() {
        return normals;
    }

    public float @Nullable [] tangents() {
        return tangents;
    }

    /** Returns null if no pose changes them. */
    public float @Nullable [] colors() {
        return colors;
    }

    /** Returns null if no pose changes them. */
    public float @Nullable [] texCoords(int set) {
        return texCoords[set];
    }

    /**
     * Gives the matrix from the deformed vertices to the world. Skinned vertices are placed by their joints alone.
     * They are kept relative to where the first joint puts their origin, so floats are precise wherever that is.
     */
    public Matrix4d world(Pose pose, Matrix4d dest) {
        if (skin == null) {
            return origin.place(dest.set(pose.world(node)));
        }
        jointMatrix(skin.joints().get(0), pose, dest);
        return dest.translation(dest.m30(), dest.m31(), dest.m32());
    }

    private Matrix4d jointMatrix(Skin.Joint joint, Pose pose, Matrix4d dest) {
        return origin.place(pose.world(joint.node()).mul(joint.inverseBindMatrix(), dest));
    }

    /** Tells whether the pose turns the triangles inside out. */
    public boolean isMirrored(Pose pose) {
        if (skin == null) {
            return pose.world(node).determinant3x3() < 0;
        }
        Skin.Joint first = skin.joints().get(0);
        return pose.world(first.node()).determinant3x3()
                        * first.inverseBindMatrix().determinant3x3()
                < 0;
    }

    public void deform(Pose pose) {
        morph(pose.morphWeights(node));
        if (skin != null) {
            updateJoints(skin.joints(), pose);
            for (int vertex = 0; vertex < geometry.vertexCount(); vertex++) {
                blendJoints(vertex);
                move(vertex);
            }
        }
    }

    private void morph(double[] weights) {
        reset(geometry.positions(), positions);
        reset(geometry.normals(), normals);
        reset(geometry.tangents(), tangents);
        reset(geometry.colors(), colors);
        for (int set = 0; set < texCoords.length; set++) {
            reset(geometry.texCoords(set), texCoords[set]);
        }
        List<MorphTarget> targets = geometry.morphTargets();
        for (int i = 0; i < targets.size(); i++) {
            MorphTarget target = targets.get(i);
            float weight = (float) weights[i];
            add(positions, target.positions(), weight);
            add(normals, target.normals(), weight);
            displaceTangents(target.tangents(), weight);
            add(colors, target.colors(), weight);
            for (int set = 0; set < texCoords.length; set++) {
                add(texCoords[set], target.texCoords(set), weight);
            }
        }
        for (int i = 0; colors != null && i < colors.length; i++) {
            colors[i] = Math.max(0, Math.min(1, colors[i]));
        }
    }

    private static void reset(float @Nullable [] rest, float @Nullable [] values) {
        if (rest != null && values != null) {
            System.arraycopy(rest, 0, values, 0, rest.length);
        }
    }

    private static void add(float @Nullable [] values, float @Nullable [] offsets, float weight) {
        if (values != null && offsets != null && weight != 0) {
            for (int i = 0; i < values.length; i++) {
                values[i] += weight * offsets[i];
            }
        }
    }

    /** A target leaves the fourth number, the handedness, alone. */
    private void displaceTangents(float @Nullable [] offsets, float weight) {
        if (tangents != null && offsets != null && weight != 0) {
            for (int from = 0, to = 0; from < offsets.length; from += 3, to += 4) {
                tangents[to] += weight * offsets[from];
                tangents[to + 1] += weight * offsets[from + 1];
                tangents[to + 2] += weight * offsets[from + 2];
            }
        }
    }

    private void updateJoints(List<Skin.Joint> joints, Pose pose) {
        world(pose, anchor);
        for (int i = 0; i < joints.size(); i++) {
            jointMatrix(joints.get(i), pose, scratch).translateLocal(-anchor.m30(), -anchor.m31(), -anchor.m32());
            scratch.transpose().get(rows);
            System.arraycopy(rows, 0, jointMatrices, MATRIX_SIZE * i, MATRIX_SIZE);
        }
    }

    /** Weights are rescaled to a sum of 1, which quantized ones miss. A vertex without any follows the first joint. */
    private void blendJoints(int vertex) {
        int[] joints = geometry.joints();
        float[] weights = geometry.jointWeights();
        int first = vertex * geometry.influences();
        int end = first + geometry.influences();
        float sum = 0;
        for (int i = first; i < end; i++) {
            sum += weights[i];
        }
        if (sum == 0) {
            System.arraycopy(jointMatrices, 0, blended, 0, MATRIX_SIZE);
            return;
        }
        Arrays.fill(blended, 0);
        for (int i = first; i < end; i++) {
            if (weights[i] != 0) {
                float share = weights[i] / sum;
                for (int entry = 0; entry < MATRIX_SIZE; entry++) {
                    blended[entry] += share * jointMatrices[MATRIX_SIZE * joints[i] + entry];
                }
            }
        }
    }

    private void move(int vertex) {
        transform(positions, 3 * vertex, 1);
        if (normals != null) {
            float handedness = transformNormal(normals, 3 * vertex);
            if (tangents != null) {
                transform(tangents, 4 * vertex, 0);
                tangents[4 * vertex + 3] *= handedness;
            }
        }
    }

    private void transform(float[] values, int at, float w) {
        float x = values[at];
        float y = values[at + 1];
        float z = values[at + 2];
        float[] m = blended;
        values[at] = m[0] * x + m[1] * y + m[2] * z + m[3] * w;
        values[at + 1] = m[4] * x + m[5] * y + m[6] * z + m[7] * w;
        values[at + 2] = m[8] * x + m[9] * y + m[10] * z + m[11] * w;
    }

    /** Applies the inverse transpose, as cofactors over the determinant, whose sign it returns. */
    private float transformNormal(float[] values, int at) {
        float x = values[at];
        float y = values[at + 1];
        float z = values[at + 2];
        float[] m = blended;
        float c0 = m[5] * m[10] - m[6] * m[9];
        float c1 = m[6] * m[8] - m[4] * m[10];
        float c2 = m[4] * m[9] - m[5] * m[8];
        float determinant = m[0] * c0 + m[1] * c1 + m[2] * c2;
        float scale = determinant == 0 ? 1 : 1 / determinant;
        values[at] = scale * (c0 * x + c1 * y + c2 * z);
        values[at + 1] = scale
                * ((m[2] * m[9] - m[1] * m[10]) * x
                        + (m[0] * m[10] - m[2] * m[8]) * y
                        + (m[1] * m[8] - m[0] * m[9]) * z);
        values[at + 2] = scale
                * ((m[1] * m[6] - m[2] * m[5]) * x + (m[2] * m[4] - m[0] * m[6]) * y + (m[0] * m[5] - m[1] * m[4]) * z);
        return determinant < 0 ? -1 : 1;
    }
}
