package org.rastrum.internal.tile;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.rastrum.internal.kernel.VectorShape.INTS;
import static org.rastrum.internal.kernel.VectorShape.LANES;
import static org.rastrum.internal.tile.ScalarTileKernels.PAIR;
import static org.rastrum.internal.tile.ScalarTileKernels.ROUND;
import static org.rastrum.internal.tile.Tile.PLANE;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link TileKernels} on the Vector API. */
public final class VectorTileKernels implements TileKernels {
    @Override
    public void resolve(int[] samples, int[] pixels, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, samples, i);
            IntVector b = IntVector.fromArray(INTS, samples, PLANE + i);
            IntVector c = IntVector.fromArray(INTS, samples, 2 * PLANE + i);
            IntVector d = IntVector.fromArray(INTS, samples, 3 * PLANE + i);
            IntVector redBlue = a.and(PAIR).add(b.and(PAIR)).add(c.and(PAIR)).add(d.and(PAIR));
            IntVector alphaGreen =
                    a.lanewise(LSHR, 8).and(PAIR).add(b.lanewise(LSHR, 8).and(PAIR));
            alphaGreen = alphaGreen
                    .add(c.lanewise(LSHR, 8).and(PAIR))
                    .add(d.lanewise(LSHR, 8).and(PAIR));
            redBlue = redBlue.add(ROUND).lanewise(LSHR, 2).and(PAIR);
            alphaGreen.add(ROUND).lanewise(LSHL, 6).and(~PAIR).or(redBlue).intoArray(pixels, i);
        }
    }

    @Override
    public void expand(int[] pixels, int[] samples, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, samples, i);
            IntVector b = IntVector.fromArray(INTS, samples, PLANE + i);
            IntVector c = IntVector.fromArray(INTS, samples, 2 * PLANE + i);
            IntVector d = IntVector.fromArray(INTS, samples, 3 * PLANE + i);
            IntVector redBlue = a.and(PAIR).add(b.and(PAIR)).add(c.and(PAIR)).add(d.and(PAIR));
            IntVector alphaGreen =
                    a.lanewise(LSHR, 8).and(PAIR).add(b.lanewise(LSHR, 8).and(PAIR));
            alphaGreen = alphaGreen
                    .add(c.lanewise(LSHR, 8).and(PAIR))
                    .add(d.lanewise(LSHR, 8).and(PAIR));
            redBlue = redBlue.add(ROUND).lanewise(LSHR, 2).and(PAIR);
            IntVector average =
                    alphaGreen.add(ROUND).lanewise(LSHL, 6).and(~PAIR).or(redBlue);
            IntVector pixel = IntVector.fromArray(INTS, pixels, i);
            VectorMask<Integer> untouched = pixel.eq(average);
            pixel.blend(a, untouched).intoArray(samples, i);
            pixel.blend(b, untouched).intoArray(samples, PLANE + i);
            pixel.blend(c, untouched).intoArray(samples, 2 * PLANE + i);
            pixel.blend(d, untouched).intoArray(samples, 3 * PLANE + i);
        }
    }
}
