package org.rastrum.internal.triangle.shade;

import static jdk.incubator.vector.VectorOperators.OR;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.rastrum.internal.ground.tile.PixelTables;

/** {@link DiscardKernels} on the Vector API. It blends bits as floats, since JDK 17 is slow to make a mask a long. */
public class VectorDiscardKernels implements DiscardKernels {
    @Override
    public void markBelow(float[] values, float cutoff, long[] words, int n) {
        FloatVector laneBit = IntVector.fromArray(INTS, PixelTables.LANE_BIT, 0).reinterpretAsFloats();
        for (int i = 0; i < n; i += LANES) {
            VectorMask<Float> below = FloatVector.fromArray(FLOATS, values, i).lt(cutoff);
            int bits = FloatVector.zero(FLOATS)
                    .blend(laneBit, below)
                    .reinterpretAsInts()
                    .reduceLanes(OR);
            words[i >> 6] |= (long) bits << i;
        }
    }
}
