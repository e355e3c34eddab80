package org.rastrum.samples.common;

import org.joml.Matrix4f;

/** The matrices that need trigonometry, from {@code StrictMath}: JOML's own may differ in the last bit by machine. */
public final class Matrices {
    private Matrices() {}

    /** Returns a perspective projection with a vertical angle of view. */
    public static Matrix4f perspective(double degrees, float aspect, float near, float far) {
        float top = near * (float) StrictMath.tan(Math.toRadians(degrees) / 2);
        return new Matrix4f().frustum(-top * aspect, top * aspect, -top, top, near, far);
    }

    /** Returns a rotation about the x axis, in whole turns. */
    public static Matrix4f turnX(double turns) {
        float sin = (float) Turns.sin(turns);
        float cos = (float) Turns.cos(turns);
        return new Matrix4f(1, 0, 0, 0, 0, cos, sin, 0, 0, -sin, cos, 0, 0, 0, 0, 1);
    }

    /** Returns a rotation about the y axis, in whole turns. */
    public static Matrix4f turnY(double turns) {
        float sin = (float) Turns.sin(turns);
        float cos = (float) Turns.cos(turns);
        return new Matrix4f(cos, 0, -sin, 0, 0, 1, 0, 0, sin, 0, cos, 0, 0, 0, 0, 1);
    }
}
