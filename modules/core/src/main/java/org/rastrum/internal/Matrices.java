package org.rastrum.internal;

import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** Copies 2D matrices. JOML's own copies load {@code sun.misc.Unsafe}, which takes time, and JDK 25 warns of it. */
public final class Matrices {
    private Matrices() {}

    public static Matrix3x2d copyOf(Matrix3x2dc m) {
        return new Matrix3x2d(m.m00(), m.m01(), m.m10(), m.m11(), m.m20(), m.m21());
    }

    public static void copy(Matrix3x2dc from, Matrix3x2d to) {
        to.set(from.m00(), from.m01(), from.m10(), from.m11(), from.m20(), from.m21());
    }

    /** JOML's own method first sets up its number formats, which takes a new JVM some 20 ms. */
    public static boolean isFinite(Matrix3x2d m) {
        // Zero times anything else is zero, and times these is NaN.
        return m.m00 * 0 + m.m01 * 0 + m.m10 * 0 + m.m11 * 0 + m.m20 * 0 + m.m21 * 0 == 0;
    }
}
