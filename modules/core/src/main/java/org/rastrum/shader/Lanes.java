package org.rastrum.shader;

import org.joml.Matrix4fc;

/**
 * Arithmetic on every lane of a batch at once: the instruction set of a shader, whose registers are arrays.
 *
 * <p>Each operation writes its last argument and returns it. The output may be one of the inputs. Use only arrays that
 * came from the batch or from {@link #temp}, because operations run on past the batch's count to a whole vector. The
 * results are the same bits on every machine.
 *
 * <p>Rastrum implements this interface, {@link Vertices} and {@link Fragments}, and may add methods to them.
 */
public interface Lanes {
    /** Returns a register that is the shader's own until the batch ends. Its contents are undefined. */
    float[] temp();

    /** Returns a register for ARGB colours, likewise. */
    int[] tempInts();

    /** Returns a new {@link #temp} with {@code value} in every lane. */
    default float[] constant(float value) {
        return fill(value, temp());
    }

    /** Sets every lane to {@code value}. */
    float[] fill(float value, float[] out);

    /** Copies {@code a}. */
    float[] copy(float[] a, float[] out);

    /** Computes {@code a + b}. */
    float[] add(float[] a, float[] b, float[] out);

    /** Computes {@code a + b}. */
    default float[] add(float[] a, float b, float[] out) {
        return mulAdd(a, 1, b, out);
    }

    /** Computes {@code a - b}. */
    default float[] sub(float[] a, float[] b, float[] out) {
        return mulAdd(b, -1, a, out);
    }

    /** Computes {@code a - b}. */
    default float[] sub(float a, float[] b, float[] out) {
        return mulAdd(b, -1, a, out);
    }

    /** Computes {@code a * b}. */
    float[] mul(float[] a, float[] b, float[] out);

    /** Computes {@code a * b}. */
    default float[] mul(float[] a, float b, float[] out) {
        return mulAdd(a, b, -0f, out);
    }

    /** Computes {@code a / b}. */
    float[] div(float[] a, float[] b, float[] out);

    /** Computes {@code a * b + c}, rounding twice. */
    float[] mulAdd(float[] a, float[] b, float[] c, float[] out);

    /** Computes {@code a * b + c}, rounding twice. */
    float[] mulAdd(float[] a, float b, float[] c, float[] out);

    /** Computes {@code a * b + c}, rounding twice. */
    float[] mulAdd(float[] a, float b, float c, float[] out);

    /** Computes {@code a + (b - a) * t}. */
    float[] mix(float[] a, float[] b, float[] t, float[] out);

    /** Computes {@code a < b ? ifLess : otherwise}, which is how a shader branches. */
    float[] select(float[] a, float[] b, float[] ifLess, float[] otherwise, float[] out);

    /** Computes {@code a < b ? a : b}. */
    default float[] min(float[] a, float[] b, float[] out) {
        return select(a, b, a, b, out);
    }

    /** Computes {@code b < a ? a : b}. */
    default float[] max(float[] a, float[] b, float[] out) {
        return select(b, a, a, b, out);
    }

    /** Computes the greater of {@code a} and {@code b}; NaN gives {@code b}. */
    default float[] max(float[] a, float b, float[] out) {
        return clamp(a, b, Float.POSITIVE_INFINITY, out);
    }

    /** Limits {@code a} to {@code min..max}; NaN gives {@code min}. */
    float[] clamp(float[] a, float min, float max, float[] out);

    /** Computes the absolute value. */
    float[] abs(float[] a, float[] out);

    /** Rounds down to a whole number. */
    float[] floor(float[] a, float[] out);

    /** Computes the square root. */
    float[] sqrt(float[] a, float[] out);

    /** Computes 2 to the power {@code a}, within 1 part in a million. {@code a} is limited to -126 to 127. */
    float[] exp2(float[] a, float[] out);

    /** Computes the logarithm to base 2, within 1e-5. Zero, negative numbers and NaN give -126. */
    float[] log2(float[] a, float[] out);

    /** Computes {@code a} to a constant power, for {@code a >= 0}, through {@link #log2} and {@link #exp2}. */
    default float[] pow(float[] a, float exponent, float[] out) {
        return exp2(mul(log2(a, out), exponent, out), out);
    }

    /** Computes the sine of radians, within 1e-5 up to 50 radians. */
    float[] sin(float[] a, float[] out);

    /** Computes the cosine of radians, within 1e-5 up to 50 radians. */
    default float[] cos(float[] a, float[] out) {
        return sin(add(a, (float) (Math.PI / 2), out), out);
    }

    /** Computes the dot product of two vectors. */
    float[] dot(float[] ax, float[] ay, float[] az, float[] bx, float[] by, float[] bz, float[] out);

    /** Computes {@code x * a + y * b + z * c + d}: a dot product with a constant vector, or a row of a matrix. */
    float[] affine(float[] x, float[] y, float[] z, float a, float b, float c, float d, float[] out);

    /** Computes one row, 0 to 3, of {@code matrix * (x, y, z, 1)}. */
    default float[] transformPoint(Matrix4fc matrix, int row, float[] x, float[] y, float[] z, float[] out) {
        return affine(
                x,
                y,
                z,
                element(matrix, 0, row),
                element(matrix, 1, row),
                element(matrix, 2, row),
                element(matrix, 3, row),
                out);
    }

    /** Computes one row, 0 to 3, of {@code matrix * (x, y, z, 0)}. */
    default float[] transformDirection(Matrix4fc matrix, int row, float[] x, float[] y, float[] z, float[] out) {
        return affine(x, y, z, element(matrix, 0, row), element(matrix, 1, row), element(matrix, 2, row), 0, out);
    }

    /** Scales a vector to length 1, in place. A zero vector stays zero. */
    void normalize(float[] x, float[] y, float[] z);

    /** Decodes sRGB values in 0 to 1 to linear light, within 0.05 of an 8-bit step. */
    float[] srgbToLinear(float[] a, float[] out);

    /** Clamps linear light to 0 to 1 and encodes it as sRGB, within 0.05 of an 8-bit step. */
    float[] linearToSrgb(float[] a, float[] out);

    /** Clamps four channels to 0 to 1 and rounds them to ARGB colours. NaN gives 0. */
    int[] pack(float[] red, float[] green, float[] blue, float[] alpha, int[] out);

    /** Takes one channel of ARGB colours, as 0 to 1: 0 is red, 1 green, 2 blue and 3 alpha. */
    float[] unpack(int[] argb, int channel, float[] out);

    /** Reads by name: JOML's own {@code get} goes through {@code sun.misc.Unsafe}, which newer JDKs warn about. */
    private static float element(Matrix4fc m, int column, int row) {
        return switch (row) {
            case 0 -> pick(column, m.m00(), m.m10(), m.m20(), m.m30());
            case 1 -> pick(column, m.m01(), m.m11(), m.m21(), m.m31());
            case 2 -> pick(column, m.m02(), m.m12(), m.m22(), m.m32());
            case 3 -> pick(column, m.m03(), m.m13(), m.m23(), m.m33());
            default -> throw new IllegalArgumentException("a matrix row must be 0 to 3, not " + row);
        };
    }

    private static float pick(int column, float first, float second, float third, float fourth) {
        return column == 0 ? first : column == 1 ? second : column == 2 ? third : fourth;
    }
}
