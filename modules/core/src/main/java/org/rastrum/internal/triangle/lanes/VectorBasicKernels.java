package org.rastrum.internal.triangle.lanes;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link BasicKernels} on the Vector API. */
public class VectorBasicKernels implements BasicKernels {
    @Override
    public void scaleOffset(float[] a, float scale, float offset, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector.fromArray(FLOATS, a, i).mul(scale).add(offset).intoArray(out, i);
        }
    }

    @Override
    public void affine(float[] x, float[] y, float[] z, float a, float b, float c, float d, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector sum = FloatVector.fromArray(FLOATS, x, i).mul(a);
            sum = sum.add(FloatVector.fromArray(FLOATS, y, i).mul(b));
            sum.add(FloatVector.fromArray(FLOATS, z, i).mul(c)).add(d).intoArray(out, i);
        }
    }

    @Override
    public void normalize(float[] x, float[] y, float[] z, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector vx = FloatVector.fromArray(FLOATS, x, i);
            FloatVector vy = FloatVector.fromArray(FLOATS, y, i);
            FloatVector vz = FloatVector.fromArray(FLOATS, z, i);
            FloatVector length =
                    vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz)).add(TINY).sqrt();
            FloatVector scale = FloatVector.broadcast(FLOATS, 1f).div(length);
            vx.mul(scale).intoArray(x, i);
            vy.mul(scale).intoArray(y, i);
            vz.mul(scale).intoArray(z, i);
        }
    }

    @Override
    public void pack(float[] red, float[] green, float[] blue, float[] alpha, int[] out, int n) {
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector scale = FloatVector.broadcast(FLOATS, 255f);
        FloatVector rounder = FloatVector.broadcast(FLOATS, POSITIVE_ROUNDER);
        IntVector most = IntVector.broadcast(INTS, POSITIVE_ROUNDER_BITS + 255);
        for (int i = 0; i < n; i += LANES) {
            FloatVector a = FloatVector.fromArray(FLOATS, alpha, i);
            FloatVector r = FloatVector.fromArray(FLOATS, red, i);
            FloatVector g = FloatVector.fromArray(FLOATS, green, i);
            FloatVector b = FloatVector.fromArray(FLOATS, blue, i);
            IntVector aBits = zero.blend(a, zero.lt(a))
                    .mul(scale)
                    .add(rounder)
                    .reinterpretAsInts()
                    .min(most);
            IntVector rBits = zero.blend(r, zero.lt(r))
                    .mul(scale)
                    .add(rounder)
                    .reinterpretAsInts()
                    .min(most);
            IntVector gBits = zero.blend(g, zero.lt(g))
                    .mul(scale)
                    .add(rounder)
                    .reinterpretAsInts()
                    .min(most);
            IntVector bBits = zero.blend(b, zero.lt(b))
                    .mul(scale)
                    .add(rounder)
                    .reinterpretAsInts()
                    .min(most);
            // Each level still has the rounder's bits in its top byte. Shifts drop all but those of blue.
            aBits.lanewise(LSHL, 24)
                    .add(rBits.lanewise(LSHL, 16))
                    .add(gBits.lanewise(LSHL, 8))
                    .add(bBits)
                    .sub(POSITIVE_ROUNDER_BITS)
                    .intoArray(out, i);
        }
    }

    @Override
    public void unpackChannel(int[] argb, int shift, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            IntVector level =
                    IntVector.fromArray(INTS, argb, i).lanewise(LSHR, shift).and(255);
            level.add(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER)
                    .mul(1f / 255)
                    .intoArray(out, i);
        }
    }
}
