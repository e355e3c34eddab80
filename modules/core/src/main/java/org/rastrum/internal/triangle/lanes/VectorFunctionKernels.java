package org.rastrum.internal.triangle.lanes;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.rastrum.internal.ground.kernel.Bits.MANTISSA_WIDTH;
import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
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

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link FunctionKernels} on the Vector API. */
public class VectorFunctionKernels implements FunctionKernels {
    @Override
    public void floor(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector value = FloatVector.fromArray(FLOATS, a, i);
            FloatVector size = value.abs();
            FloatVector rounded =
                    size.blend(size.add(POSITIVE_ROUNDER).sub(POSITIVE_ROUNDER), size.lt(POSITIVE_ROUNDER));
            FloatVector nearest = rounded.blend(rounded.neg(), value.lt(0f));
            nearest.blend(nearest.sub(1f), value.lt(nearest)).intoArray(out, i);
        }
    }

    @Override
    public void exp2(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector power = FloatVector.fromArray(FLOATS, a, i);
            power = FloatVector.broadcast(FLOATS, -126f).blend(power, power.compare(GT, -126f));
            power = power.blend(127f, power.compare(GT, 127f));
            FloatVector rounded = power.add(ROUNDER);
            FloatVector f = power.sub(rounded.sub(ROUNDER));
            FloatVector curve = f.mul(EXP4).add(EXP3).mul(f).add(EXP2);
            curve = curve.mul(f).add(EXP1).mul(f).add(EXP0);
            IntVector exponent =
                    rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_WIDTH).add(ONE_BITS);
            curve.mul(f).add(1f).mul(exponent.reinterpretAsFloats()).intoArray(out, i);
        }
    }

    @Override
    public void log2(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector value = FloatVector.fromArray(FLOATS, a, i);
            value = FloatVector.broadcast(FLOATS, Float.MIN_NORMAL).blend(value, value.compare(GT, Float.MIN_NORMAL));
            IntVector bits = value.reinterpretAsInts();
            IntVector whole = bits.sub(SQRT_HALF_BITS).lanewise(ASHR, MANTISSA_WIDTH);
            FloatVector t = bits.sub(whole.lanewise(LSHL, MANTISSA_WIDTH))
                    .reinterpretAsFloats()
                    .sub(1f);
            FloatVector curve = t.mul(LOG6).add(LOG5).mul(t).add(LOG4);
            curve = curve.mul(t).add(LOG3).mul(t).add(LOG2);
            curve = curve.mul(t).add(LOG1).mul(t).add(LOG0);
            curve.mul(t)
                    .add(whole.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER))
                    .intoArray(out, i);
        }
    }

    @Override
    public void sin(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector turns = FloatVector.fromArray(FLOATS, a, i).mul(TURNS_PER_RADIAN);
            FloatVector r = turns.sub(turns.add(ROUNDER).sub(ROUNDER));
            FloatVector s = r.mul(r);
            FloatVector curve = s.mul(SIN5).add(SIN4).mul(s).add(SIN3);
            curve = curve.mul(s).add(SIN2).mul(s).add(SIN1);
            curve = curve.mul(s).add(SIN0);
            curve.mul(r).intoArray(out, i);
        }
    }

    @Override
    public void srgbToLinear(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector c = FloatVector.fromArray(FLOATS, a, i);
            FloatVector curve = c.mul(DECODE5).add(DECODE4).mul(c).add(DECODE3);
            curve = curve.mul(c).add(DECODE2).mul(c).add(DECODE1);
            curve = curve.mul(c).add(DECODE0);
            curve.blend(c.mul(1 / KNEE_SLOPE), c.lt(SRGB_KNEE)).intoArray(out, i);
        }
    }

    @Override
    public void linearToSrgb(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector light = FloatVector.fromArray(FLOATS, a, i);
            light = FloatVector.broadcast(FLOATS, 0f).blend(light, light.compare(GT, 0f));
            light = light.blend(1f, light.compare(GT, 1f));
            FloatVector q = light.sqrt().sqrt();
            FloatVector curve = q.mul(ENCODE4).add(ENCODE3).mul(q).add(ENCODE2);
            curve = curve.mul(q).add(ENCODE1).mul(q).add(ENCODE0);
            curve.blend(light.mul(KNEE_SLOPE), light.lt(LINEAR_KNEE)).intoArray(out, i);
        }
    }
}
