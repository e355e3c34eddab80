package org.rastrum.internal.triangle.lanes;

import static org.rastrum.internal.ground.kernel.Bits.MANTISSA_WIDTH;
import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER;
import static org.rastrum.internal.triangle.lanes.Polynomials.DECODE0;
import static org.rastrum.internal.triangle.lanes.Polynomials.DECODE1;
import static org.rastrum.internal.triangle.lanes.Polynomials.DECODE2;
import static org.rastrum.internal.triangle.lanes.Polynomials.DECODE3;
import static org.rastrum.internal.triangle.lanes.Polynomials.DECODE4;
import static org.rastrum.internal.triangle.lanes.Polynomials.DECODE5;
import static org.rastrum.internal.triangle.lanes.Polynomials.ENCODE0;
import static org.rastrum.internal.triangle.lanes.Polynomials.ENCODE1;
import static org.rastrum.internal.triangle.lanes.Polynomials.ENCODE2;
import static org.rastrum.internal.triangle.lanes.Polynomials.ENCODE3;
import static org.rastrum.internal.triangle.lanes.Polynomials.ENCODE4;
import static org.rastrum.internal.triangle.lanes.Polynomials.EXP0;
import static org.rastrum.internal.triangle.lanes.Polynomials.EXP1;
import static org.rastrum.internal.triangle.lanes.Polynomials.EXP2;
import static org.rastrum.internal.triangle.lanes.Polynomials.EXP3;
import static org.rastrum.internal.triangle.lanes.Polynomials.EXP4;
import static org.rastrum.internal.triangle.lanes.Polynomials.KNEE_SLOPE;
import static org.rastrum.internal.triangle.lanes.Polynomials.LINEAR_KNEE;
import static org.rastrum.internal.triangle.lanes.Polynomials.LOG0;
import static org.rastrum.internal.triangle.lanes.Polynomials.LOG1;
import static org.rastrum.internal.triangle.lanes.Polynomials.LOG2;
import static org.rastrum.internal.triangle.lanes.Polynomials.LOG3;
import static org.rastrum.internal.triangle.lanes.Polynomials.LOG4;
import static org.rastrum.internal.triangle.lanes.Polynomials.LOG5;
import static org.rastrum.internal.triangle.lanes.Polynomials.LOG6;
import static org.rastrum.internal.triangle.lanes.Polynomials.SIN0;
import static org.rastrum.internal.triangle.lanes.Polynomials.SIN1;
import static org.rastrum.internal.triangle.lanes.Polynomials.SIN2;
import static org.rastrum.internal.triangle.lanes.Polynomials.SIN3;
import static org.rastrum.internal.triangle.lanes.Polynomials.SIN4;
import static org.rastrum.internal.triangle.lanes.Polynomials.SIN5;
import static org.rastrum.internal.triangle.lanes.Polynomials.SQRT_HALF_BITS;
import static org.rastrum.internal.triangle.lanes.Polynomials.SRGB_KNEE;
import static org.rastrum.internal.triangle.lanes.Polynomials.TURNS_PER_RADIAN;

import org.rastrum.internal.ground.kernel.Bits;

/** {@link FunctionKernels}, one lane at a time. */
class ScalarFunctionKernels implements FunctionKernels {
    @Override
    public void floor(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            // From 2^23 on a float is whole already, and adding the rounder would change it.
            float size = Math.abs(a[i]);
            float rounded = size < POSITIVE_ROUNDER ? size + POSITIVE_ROUNDER - POSITIVE_ROUNDER : size;
            float nearest = a[i] < 0 ? -rounded : rounded;
            out[i] = a[i] < nearest ? nearest - 1 : nearest;
        }
    }

    @Override
    public void exp2(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            float power = Bits.clamp(a[i], -126, 127);
            int whole = Bits.round(power);
            float f = power - whole;
            float curve = (((f * EXP4 + EXP3) * f + EXP2) * f + EXP1) * f + EXP0;
            out[i] = (curve * f + 1) * Bits.toFloat((whole << MANTISSA_WIDTH) + ONE_BITS);
        }
    }

    @Override
    public void log2(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            int bits = Bits.of(a[i] > Float.MIN_NORMAL ? a[i] : Float.MIN_NORMAL);
            int whole = (bits - SQRT_HALF_BITS) >> MANTISSA_WIDTH;
            float t = Bits.toFloat(bits - (whole << MANTISSA_WIDTH)) - 1;
            float curve = (((((t * LOG6 + LOG5) * t + LOG4) * t + LOG3) * t + LOG2) * t + LOG1) * t + LOG0;
            out[i] = curve * t + whole;
        }
    }

    @Override
    public void sin(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            float turns = a[i] * TURNS_PER_RADIAN;
            float r = turns - (turns + ROUNDER - ROUNDER);
            float s = r * r;
            out[i] = (((((s * SIN5 + SIN4) * s + SIN3) * s + SIN2) * s + SIN1) * s + SIN0) * r;
        }
    }

    @Override
    public void srgbToLinear(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            float c = a[i];
            float curve = ((((c * DECODE5 + DECODE4) * c + DECODE3) * c + DECODE2) * c + DECODE1) * c + DECODE0;
            out[i] = c < SRGB_KNEE ? c * (1 / KNEE_SLOPE) : curve;
        }
    }

    @Override
    public void linearToSrgb(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            float light = Bits.clamp(a[i], 0, 1);
            float q = (float) Math.sqrt((float) Math.sqrt(light));
            float curve = (((q * ENCODE4 + ENCODE3) * q + ENCODE2) * q + ENCODE1) * q + ENCODE0;
            out[i] = light < LINEAR_KNEE ? light * KNEE_SLOPE : curve;
        }
    }
}
