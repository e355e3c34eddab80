package org.rastrum.internal.ground.tile;

import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.color.Argb.TWOS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.ground.tile.Tile.PLANE;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link TileKernels} on the Vector API. */
public class VectorTileKernels implements TileKernels {
    @Override
    public void fill(int[] plane, int from, int to, int value) {
        for (int i = from; i < to; i += LANES) {
            IntVector.broadcast(INTS, value).intoArray(plane, i);
        }
    }

    @Override
    public int commonBits(int[] pixels, int count) {
        IntVector common = IntVector.broadcast(INTS, -1);
        for (int i = 0; i < count; i += LANES) {
            common = common.and(IntVector.fromArray(INTS, pixels, i));
        }
        return common.reduceLanes(AND);
    }

    @Override
    public void resolve(int[] samples, int[] pixels, int count) {
        IntVector pair = IntVector.broadcast(INTS, PAIR);
        IntVector otherPair = IntVector.broadcast(INTS, ~PAIR);
        for (int i = 0; i < count; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, samples, i);
            IntVector b = IntVector.fromArray(INTS, samples, PLANE + i);
            IntVector c = IntVector.fromArray(INTS, samples, 2 * PLANE + i);
            IntVector d = IntVector.fromArray(INTS, samples, 3 * PLANE + i);
            IntVector redBlue = a.and(pair).add(b.and(pair)).add(c.and(pair)).add(d.and(pair));
            // Alpha and green move down by 2 bits, which divides them by four and leaves room for their sum.
            IntVector alphaGreen = a.and(otherPair).lanewise(LSHR, 2);
            alphaGreen = alphaGreen.add(b.and(otherPair).lanewise(LSHR, 2));
            alphaGreen = alphaGreen.add(c.and(otherPair).lanewise(LSHR, 2));
            alphaGreen = alphaGreen.add(d.and(otherPair).lanewise(LSHR, 2));
            redBlue = redBlue.add(TWOS).lanewise(LSHR, 2).and(pair);
            alphaGreen.add(TWOS << 6).and(otherPair).or(redBlue).intoArray(pixels, i);
        }
    }

    @Override
    public void expand(int[] pixels, int[] averages, int[] samples, int count) {
        for (int plane = 0; plane < 4 * PLANE; plane += PLANE) {
            for (int i = 0; i < count; i += LANES) {
                IntVector pixel = IntVector.fromArray(INTS, pixels, i);
                VectorMask<Integer> untouched = pixel.eq(IntVector.fromArray(INTS, averages, i));
                pixel.blend(IntVector.fromArray(INTS, samples, plane + i), untouched)
                        .intoArray(samples, plane + i);
            }
        }
    }
}
