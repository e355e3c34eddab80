package org.rastrum.internal.triangle.blend;

import org.rastrum.internal.triangle.shade.Runs;

/** {@link PixelKernels}, one pixel at a time. */
class ScalarPixelKernels implements PixelKernels {
    @Override
    public void load(Runs runs, int from, int to, Target source, int[] out) {
        for (int run = from; run < to; run++) {
            System.arraycopy(source.plane, source.offset + runs.pixel(run), out, runs.lane(run), runs.length(run));
        }
    }

    @Override
    public void store(Runs runs, int from, int to, int[] values, Target target) {
        int[] plane = target.plane;
        for (int run = from; run < to; run++) {
            int at = target.offset + runs.pixel(run);
            int lane = runs.lane(run);
            long written = target.covered[target.firstSpan + runs.span(run)] >>> runs.column(run);
            for (long rest = written & Runs.bits(runs.length(run)); rest != 0; rest &= rest - 1) {
                int i = Long.numberOfTrailingZeros(rest);
                plane[at + i] ^= (plane[at + i] ^ (values[lane + i] | target.forced)) & target.mask;
            }
        }
    }
}
