package org.rastrum.internal.triangle.blend;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import jdk.incubator.vector.IntVector;
import org.rastrum.internal.ground.tile.PixelTables;
import org.rastrum.internal.triangle.shade.Runs;

/** {@link PixelKernels} on the Vector API. */
public class VectorPixelKernels implements PixelKernels {
    @Override
    public void load(Runs runs, int from, int to, Target source, int[] out) {
        int[] plane = source.plane;
        int[] words = runs.words;
        for (int run = from; run < to; run++) {
            int lane = words[run * Runs.WORDS + Runs.LANE];
            int at = source.offset + words[run * Runs.WORDS + Runs.PIXEL];
            for (long rest = -1L >>> (lane - words[run * Runs.WORDS + Runs.END]); rest != 0; rest >>>= LANES) {
                IntVector.fromArray(INTS, plane, at).intoArray(out, lane);
                at += LANES;
                lane += LANES;
            }
        }
    }

    @Override
    public void store(Runs runs, int from, int to, long[] written, int[] values, Target target) {
        int[] plane = target.plane;
        IntVector laneBit = IntVector.fromArray(INTS, PixelTables.LANE_BIT, 0);
        IntVector zero = IntVector.broadcast(INTS, 0);
        IntVector mask = IntVector.broadcast(INTS, target.mask);
        IntVector forced = IntVector.broadcast(INTS, target.forced);
        int[] words = runs.words;
        for (int run = from; run < to; run++) {
            int lane = words[run * Runs.WORDS + Runs.LANE];
            int at = target.offset + words[run * Runs.WORDS + Runs.PIXEL];
            for (long rest = written[run]; rest != 0; rest >>>= LANES) {
                IntVector old = IntVector.fromArray(INTS, plane, at);
                IntVector change =
                        IntVector.fromArray(INTS, values, lane).or(forced).lanewise(XOR, old);
                IntVector changed = mask.blend(zero, laneBit.and((int) rest).eq(zero));
                old.lanewise(XOR, change.and(changed)).intoArray(plane, at);
                at += LANES;
                lane += LANES;
            }
        }
    }
}
