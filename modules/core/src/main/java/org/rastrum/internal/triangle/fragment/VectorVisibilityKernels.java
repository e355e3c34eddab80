package org.rastrum.internal.triangle.fragment;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.rastrum.internal.ground.tile.PixelTables;

/** {@link VisibilityKernels} on the Vector API. It shifts and sums bits, since JDK 17 is slow to make a mask an int. */
public class VectorVisibilityKernels extends RunLister implements VisibilityKernels {
    @Override
    public void summarize(int[] visible, int from, int to, int[] out) {
        for (int group = from; group < to; group += 16) {
            int summary = 0;
            for (int i = 0; i < 16; i += LANES) {
                IntVector id = IntVector.fromArray(INTS, visible, group + i);
                IntVector changes = id.lanewise(XOR, IntVector.fromArray(INTS, visible, group + i + 1));
                IntVector bits = id.min(1).or(changes.min(1).lanewise(LSHL, 16));
                summary |= bits.lanewise(LSHL, IntVector.fromArray(INTS, PixelTables.COLUMN, i))
                        .reduceLanes(OR);
            }
            out[(group - from) >> 4] = summary;
        }
    }

    @Override
    public void share(int[] visible, int[] color, int from, int to, int distance) {
        for (int i = from; i < to; i += LANES) {
            IntVector later = IntVector.fromArray(INTS, visible, i + distance);
            // An empty sample is compared with -1, which no id is.
            IntVector id = IntVector.fromArray(INTS, visible, i);
            VectorMask<Integer> same = later.eq(id.add(id.min(1)).sub(1));
            IntVector shaded = IntVector.fromArray(INTS, color, i);
            IntVector.fromArray(INTS, color, i + distance).blend(shaded, same).intoArray(color, i + distance);
            later.blend(0, same).intoArray(visible, i + distance);
        }
    }
}
