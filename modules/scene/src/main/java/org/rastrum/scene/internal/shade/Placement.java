package org.rastrum.scene.internal.shade;

import static org.rastrum.scene.internal.shade.Layout.ABSENT;

import org.joml.Matrix3x2fc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;

/** The vertex shader of one part at one node. It holds that node's matrices for the frame. */
public final class Placement implements VertexShader {
    private static final Matrix4fc IDENTITY = new Matrix4f();

    private final Layout layout;
    private final Matrix4f toClip = new Matrix4f();
    private final Matrix4f toCamera = new Matrix4f();
    private final Matrix4f normalMatrix = new Matrix4f();
    private final Matrix4f tangentMatrix = new Matrix4f();
    private boolean keepsNormals;
    private float handedness;
    private float meanScale;

    public Placement(Layout layout) {
        this.layout = layout;
    }

    /** Multiplies in doubles, so that large translations cancel before anything is rounded to a float. */
    public void set(Matrix4dc world, Frame frame, Matrix4d scratch) {
        toClip.set(frame.viewProjection.mul(world, scratch));
        toCamera.set(frame.view.mul(world, scratch));
        if (layout.worldNormal) {
            scratch.set(world);
        }
        handedness = scratch.determinant3x3() < 0 ? -1 : 1;
        if (layout.scale != ABSENT) {
            meanScale = (float) StrictMath.cbrt(Math.abs(scratch.determinant3x3()));
        }
        if (layout.readsTangents()) {
            setDirections(tangentMatrix, scratch, 1);
        }
        if (layout.readsNormals()) {
            // Cofactors are the inverse transpose times the determinant, and exist even for a flattened node.
            setDirections(normalMatrix, scratch.cofactor3x3(), handedness);
            keepsNormals = normalMatrix.equals(IDENTITY, 0);
        }
    }

    public Matrix4fc toClip() {
        return toClip;
    }

    public Matrix4fc toCamera() {
        return toCamera;
    }

    /** Returns how far a point of the geometry lies in front of the camera. */
    public float distanceOf(float x, float y, float z) {
        return -(toCamera.m02() * x + toCamera.m12() * y + toCamera.m22() * z + toCamera.m32());
    }

    /** Scales the largest entry to 1. Directions are normalized later, and their squares must fit a float. */
    private static void setDirections(Matrix4f dest, Matrix4dc m, double sign) {
        double largest = Math.max(
                largest(m.m00(), m.m01(), m.m02()),
                Math.max(largest(m.m10(), m.m11(), m.m12()), largest(m.m20(), m.m21(), m.m22())));
        double scale = sign / largest;
        dest.set(
                (float) (m.m00() * scale),
                (float) (m.m01() * scale),
                (float) (m.m02() * scale),
                0,
                (float) (m.m10() * scale),
                (float) (m.m11() * scale),
                (float) (m.m12() * scale),
                0,
                (float) (m.m20() * scale),
                (float) (m.m21() * scale),
                (float) (m.m22() * scale),
                0,
                0,
                0,
                0,
                1);
    }

    private static double largest(double a, double b, double c) {
        return Math.max(Math.abs(a), Math.max(Math.abs(b), Math.abs(c)));
    }

    @Override
    public int varyings() {
        return layout.count;
    }

    @Override
    public void shade(Vertices vertices) {
        place(vertices);
        if (layout.readsNormals() && keepsNormals) {
            for (int axis = 0; axis < 3; axis++) {
                vertices.passOn(Vertices.NORMAL, axis, layout.normal + axis);
            }
        } else if (layout.readsNormals()) {
            turn(vertices, Vertices.NORMAL, normalMatrix, layout.normal);
        }
        if (layout.readsTangents()) {
            turn(vertices, Layout.TANGENT, tangentMatrix, layout.tangent);
            scale(vertices, Layout.TANGENT, 3, handedness, layout.tangent + 3);
        }
        for (int channel = 0; layout.color != ABSENT && channel < 3; channel++) {
            scale(vertices, Vertices.COLOR, channel, layout.colorFactor.get(channel), layout.color + channel);
        }
        if (layout.scale != ABSENT) {
            vertices.lanes().fill(meanScale, vertices.varying(layout.scale));
        }
        if (layout.alpha != ABSENT) {
            scale(vertices, Vertices.COLOR, 3, layout.colorFactor.w(), layout.alpha);
        }
        for (int i = 0; i < layout.coordinates.size(); i++) {
            map(vertices, layout.coordinates.get(i));
        }
    }

    private void place(Vertices vertices) {
        vertices.project(toClip);
        if (layout.position == ABSENT && layout.distance == ABSENT) {
            return;
        }
        Lanes lanes = vertices.lanes();
        float[] x = vertices.attribute(Vertices.POSITION, 0);
        float[] y = vertices.attribute(Vertices.POSITION, 1);
        float[] z = vertices.attribute(Vertices.POSITION, 2);
        for (int row = 0; layout.position != ABSENT && row < 3; row++) {
            lanes.transformPoint(toCamera, row, x, y, z, vertices.varying(layout.position + row));
        }
        if (layout.distance != ABSENT) {
            float[] distance = vertices.varying(layout.distance);
            lanes.mul(lanes.transformPoint(toCamera, 2, x, y, z, distance), -1, distance);
        }
    }

    private static void turn(Vertices vertices, int attribute, Matrix4fc matrix, int varying) {
        float[] x = vertices.attribute(attribute, 0);
        float[] y = vertices.attribute(attribute, 1);
        float[] z = vertices.attribute(attribute, 2);
        for (int row = 0; row < 3; row++) {
            vertices.lanes().transformDirection(matrix, row, x, y, z, vertices.varying(varying + row));
        }
    }

    private static void scale(Vertices vertices, int attribute, int component, float factor, int varying) {
        if (factor == 1) {
            vertices.passOn(attribute, component, varying);
        } else {
            vertices.lanes().mul(vertices.attribute(attribute, component), factor, vertices.varying(varying));
        }
    }

    private static void map(Vertices vertices, Layout.Coordinates coordinates) {
        int attribute = Layout.texCoordAttribute(coordinates.set());
        int varying = coordinates.varying();
        Matrix3x2fc m = coordinates.transform();
        if (m.m00() == 1 && m.m11() == 1 && m.m01() == 0 && m.m10() == 0 && m.m20() == 0 && m.m21() == 0) {
            vertices.passOn(attribute, 0, varying);
            vertices.passOn(attribute, 1, varying + 1);
        } else {
            float[] u = vertices.attribute(attribute, 0);
            float[] v = vertices.attribute(attribute, 1);
            vertices.lanes().affine(u, v, v, m.m00(), m.m10(), 0, m.m20(), vertices.varying(varying));
            vertices.lanes().affine(u, v, v, m.m01(), m.m11(), 0, m.m21(), vertices.varying(varying + 1));
        }
    }
}
