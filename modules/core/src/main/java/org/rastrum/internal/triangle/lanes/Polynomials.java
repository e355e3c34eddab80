package org.rastrum.internal.triangle.lanes;

/** The constants that both twins of {@link FunctionKernels} use. A coefficient's digit is its power. */
@SuppressWarnings("FloatingPointLiteralPrecision")
final class Polynomials {
    // (2^f - 1) / f for f within 1/2 of zero.
    static final float EXP0 = 0.6931472f;
    static final float EXP1 = 0.2402235f;
    static final float EXP2 = 0.05550357f;
    static final float EXP3 = 0.009666374f;
    static final float EXP4 = 0.0013390867f;

    // log2(1 + t) / t for 1 + t from 1/sqrt(2) to sqrt(2).
    static final float LOG0 = 1.4426964f;
    static final float LOG1 = -0.721364f;
    static final float LOG2 = 0.48062915f;
    static final float LOG3 = -0.35935065f;
    static final float LOG4 = 0.2956336f;
    static final float LOG5 = -0.26950627f;
    static final float LOG6 = 0.17212873f;

    // sin(2 pi r) / r in powers of r^2, for r within 1/2 of zero.
    static final float SIN0 = 6.283185f;
    static final float SIN1 = -41.34159f;
    static final float SIN2 = 81.599943f;
    static final float SIN3 = -76.61447f;
    static final float SIN4 = 41.34288f;
    static final float SIN5 = -12.471244f;

    // ((c + 0.055) / 1.055)^2.4 above the knee.
    static final float DECODE0 = 0.0009276655f;
    static final float DECODE1 = 0.032397344f;
    static final float DECODE2 = 0.52250567f;
    static final float DECODE3 = 0.65695275f;
    static final float DECODE4 = -0.29406482f;
    static final float DECODE5 = 0.08136122f;

    // 1.055 * l^(1/2.4) - 0.055 in powers of the fourth root of l, in which it is nearly straight.
    static final float ENCODE0 = -0.06484378f;
    static final float ENCODE1 = 0.19804078f;
    static final float ENCODE2 = 1.117347f;
    static final float ENCODE3 = -0.32937187f;
    static final float ENCODE4 = 0.0788558f;

    static final float TURNS_PER_RADIAN = (float) (0.5 / Math.PI);
    static final int SQRT_HALF_BITS = 0x3F35_04F3;

    // Below its knee the sRGB curve is a straight line.
    static final float SRGB_KNEE = 0.04045f;
    static final float LINEAR_KNEE = 0.0031308f;
    static final float KNEE_SLOPE = 12.92f;

    private Polynomials() {}
}
