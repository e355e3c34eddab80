package org.rastrum.internal.shape.outline;

import org.joml.Matrix3x2d;

/** Questions about an affine transform. */
public final class Transforms {
    /** Rounding leaves a rotation about this far from exact. */
    private static final double NEARLY = 1e-12;

    private Transforms() {}

    public static double x(Matrix3x2d m, double x, double y) {
        return m.m00 * x + m.m10 * y + m.m20;
    }

    public static double y(Matrix3x2d m, double x, double y) {
        return m.m01 * x + m.m11 * y + m.m21;
    }

    /** Turns user space. Right angles come out exact, so that upright shapes stay upright. */
    public static void rotate(Matrix3x2d m, double angle) {
        double sin = StrictMath.sin(angle);
        double cos = StrictMath.cos(angle);
        if (Math.abs(sin) < 1e-15 || Math.abs(cos) < 1e-15) {
            sin = Math.rint(sin);
            cos = Math.rint(cos);
        }
        m.mul(new Matrix3x2d(cos, sin, -sin, cos, 0, 0));
    }

    /** Returns the most that the transform stretches any length: its larger singular value. */
    public static double maxScale(Matrix3x2d m) {
        return (length(m.m00 + m.m11, m.m01 - m.m10) + length(m.m00 - m.m11, m.m01 + m.m10)) / 2;
    }

    /** Tells whether upright rectangles stay upright. */
    public static boolean keepsAxes(Matrix3x2d m) {
        return (m.m01 == 0 && m.m10 == 0) || (m.m00 == 0 && m.m11 == 0);
    }

    /** Tells whether pixels map to pixels by a plain shift. */
    public static boolean isWholeShift(Matrix3x2d m) {
        boolean shift = m.m00 == 1 && m.m11 == 1 && m.m01 == 0 && m.m10 == 0;
        return shift && m.m20 == Math.rint(m.m20) && m.m21 == Math.rint(m.m21);
    }

    /** Tells whether two vectors of the given lengths are at right angles. */
    public static boolean isSquare(double dotProduct, double length, double otherLength) {
        return Math.abs(dotProduct) <= NEARLY * length * otherLength;
    }

    /** Returns the radius of an upright ellipse if the transform makes it a circle, and otherwise NaN. */
    public static double circleRadius(Matrix3x2d m, double rx, double ry) {
        double first = rx * length(m.m00, m.m01);
        double second = ry * length(m.m10, m.m11);
        boolean round = Math.abs(first - second) <= 1e-9 * first
                && isSquare(rx * ry * (m.m00 * m.m10 + m.m01 * m.m11), first, second);
        return round ? first : Double.NaN;
    }

    /** Finds the left, top, right and bottom on the device of some stored coordinates. Curves stay inside them. */
    public static double[] bounds(Matrix3x2d m, PathStore store, int from, int to, double[] box) {
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = -left;
        double bottom = -left;
        double[] c = store.coordinates();
        for (int i = from; i < to; i += 2) {
            double x = x(m, c[i], c[i + 1]);
            double y = y(m, c[i], c[i + 1]);
            left = Math.min(left, x);
            top = Math.min(top, y);
            right = Math.max(right, x);
            bottom = Math.max(bottom, y);
        }
        box[0] = left;
        box[1] = top;
        box[2] = right;
        box[3] = bottom;
        return box;
    }

    /** Returns the length of a vector. Only one whose square is out of range pays for {@code hypot}. */
    public static double length(double x, double y) {
        double squared = x * x + y * y;
        if (squared > 1e-290 && squared < 1e290) {
            return Math.sqrt(squared);
        }
        return x == 0 && y == 0 ? 0 : StrictMath.hypot(x, y);
    }
}
