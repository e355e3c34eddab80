package org.rastrum.internal.triangle.blend;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import jdk.incubator.vector.IntVector;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.tile.PixelTables;
import org.rastrum.internal.ground.tile.Tile;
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
            for (long rest = -1L >>> (lane - words[run * Runs.WORDS + Runs.END]);
                    rest != 0;
                    rest >>>= Batch.MAX_LANES) {
                // Whole steps of the widest vector: copying too much costs less than a mispredicted end.
                for (int i = 0; i < Batch.MAX_LANES; i += LANES) {
                    IntVector.fromArray(INTS, plane, at + i).intoArray(out, lane + i);
                }
                at += Batch.MAX_LANES;
                lane += Batch.MAX_LANES;
            }
        }
    }

    @Override
    public void store(Runs runs, int from, int to, int[] values, Target target) {
        int[] plane = target.plane;
        IntVector laneBit = IntVector.fromArray(INTS, PixelTables.LANE_BIT, 0);
        IntVector zero = IntVector.broadcast(INTS, 0);
        IntVector mask = IntVector.broadcast(INTS, target.mask);
        IntVector forced = IntVector.broadcast(INTS, target.forced);
        int[] words = runs.words;
        for (int run = from; run < to; run++) {
            int lane = words[run * Runs.WORDS + Runs.LANE];
            long lanes = -1L >>> (lane - words[run * Runs.WORDS + Runs.END]);
            int pixel = words[run * Runs.WORDS + Runs.PIXEL];
            long written = target.covered[target.firstSpan + words[run * Runs.WORDS + Runs.SPAN]]
                    >>> (pixel & (Tile.SIZE - 1));
            int at = target.offset + pixel;
            for (long rest = written & lanes; rest != 0; rest >>>= LANES) {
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
