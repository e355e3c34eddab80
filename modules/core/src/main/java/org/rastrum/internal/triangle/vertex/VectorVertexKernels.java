package org.rastrum.internal.triangle.vertex;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.triangle.data.VertexStore.INVALID;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.rastrum.internal.triangle.data.VertexStore;

/**
 * {@link VertexKernels} on the Vector API. Outcode bits are blended as floats with those bits, because JDK 17 cannot
 * turn a float mask into an int mask without allocating.
 */
public class VectorVertexKernels implements VertexKernels {
    @Override
    public void validate(float[] x, float[] y, float[] z, float[] w, int[] outcode, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector vw = FloatVector.fromArray(FLOATS, w, i);
            FloatVector sum = FloatVector.fromArray(FLOATS, x, i).mul(0f);
            sum = sum.add(FloatVector.fromArray(FLOATS, y, i).mul(0f));
            sum = sum.add(FloatVector.fromArray(FLOATS, z, i).mul(0f)).add(vw.mul(0f));
            FloatVector behind = IntVector.broadcast(INTS, BEHIND).reinterpretAsFloats();
            FloatVector invalid = IntVector.broadcast(INTS, INVALID).reinterpretAsFloats();
            FloatVector ifFinite = FloatVector.zero(FLOATS).blend(behind, vw.lt(MIN_W));
            invalid.blend(ifFinite, sum.eq(0f)).reinterpretAsInts().intoArray(outcode, i);
        }
    }

    @Override
    public void classify(float[] c, float[] w, float limit, int bit, int[] outcode, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector value = FloatVector.fromArray(FLOATS, c, i);
            FloatVector edge = FloatVector.fromArray(FLOATS, w, i).mul(limit);
            FloatVector lowBit = IntVector.broadcast(INTS, bit).reinterpretAsFloats();
            FloatVector highBit = IntVector.broadcast(INTS, 2 * bit).reinterpretAsFloats();
            IntVector low =
                    FloatVector.zero(FLOATS).blend(lowBit, value.lt(edge.neg())).reinterpretAsInts();
            IntVector high =
                    FloatVector.zero(FLOATS).blend(highBit, edge.lt(value)).reinterpretAsInts();
            IntVector.fromArray(INTS, outcode, i).or(low).or(high).intoArray(outcode, i);
        }
    }

    @Override
    public void divide(float[] z, float[] w, float[] inverseW, int[] depth, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(FloatVector.fromArray(FLOATS, w, i));
            inverse.intoArray(inverseW, i);
            FloatVector unit =
                    FloatVector.fromArray(FLOATS, z, i).mul(inverse).mul(0.5f).add(0.5f);
            unit.reinterpretAsInts().max(0).min(ONE_BITS).intoArray(depth, i);
        }
    }

    @Override
    public void snap(float[] c, float[] inverseW, float scale, int centre, int[] out, int[] codes, int shift, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector exact = FloatVector.fromArray(FLOATS, c, i)
                    .mul(FloatVector.fromArray(FLOATS, inverseW, i))
                    .mul(scale);
            FloatVector rounded = exact.add(ROUNDER);
            FloatVector rest =
                    exact.sub(rounded.sub(ROUNDER)).mul(VertexStore.REST_SCALE).add(ROUNDER);
            IntVector restBits = rest.reinterpretAsInts()
                    .and((1 << VertexStore.REST_BITS) - 1)
                    .lanewise(LSHL, shift);
            rounded.reinterpretAsInts().add(centre - ROUNDER_BITS).intoArray(out, i);
            IntVector.fromArray(INTS, codes, i).or(restBits).intoArray(codes, i);
        }
    }
}
