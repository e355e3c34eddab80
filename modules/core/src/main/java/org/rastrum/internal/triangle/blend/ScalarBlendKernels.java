package org.rastrum.internal.triangle.blend;

import static org.rastrum.internal.triangle.blend.Factor.SPREAD;

import org.rastrum.internal.ground.color.Argb;

/** {@link BlendKernels}, one fragment at a time. */
class ScalarBlendKernels implements BlendKernels {
    @Override
    public void factors(Operands in, Factor ofSource, Factor ofDestination, int from, int to) {
        for (int i = from; i < to; i++) {
            in.sourceFactor[i] = factor(ofSource, in.source[i], in.destination[i]);
            in.destinationFactor[i] = factor(ofDestination, in.source[i], in.destination[i]);
        }
    }

    private static int factor(Factor factor, int source, int destination) {
        int sourceAlpha = source >>> 24;
        int destinationAlpha = destination >>> 24;
        int chosen = (source & factor.source)
                | (destination & factor.destination)
                | ((sourceAlpha * SPREAD) & factor.sourceAlpha)
                | ((destinationAlpha * SPREAD) & factor.destinationAlpha)
                | ((Math.min(sourceAlpha, 255 - destinationAlpha) * SPREAD) & factor.saturate);
        return chosen ^ factor.flip;
    }

    @Override
    public void alphaFactors(Operands in, Factor ofSource, Factor ofDestination, int from, int to) {
        for (int i = from; i < to; i++) {
            int alpha = (in.source[i] >>> 24) * SPREAD;
            in.sourceFactor[i] = (alpha & ofSource.sourceAlpha) ^ ofSource.flip;
            in.destinationFactor[i] = (alpha & ofDestination.sourceAlpha) ^ ofDestination.flip;
        }
    }

    @Override
    public void add(int[] a, int[] aFactor, int[] b, int[] bFactor, int[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = weigh(a[i], aFactor[i], b[i], bFactor[i], 1);
        }
    }

    @Override
    public void subtract(int[] a, int[] aFactor, int[] b, int[] bFactor, int[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = weigh(a[i], aFactor[i], b[i], bFactor[i], -1);
        }
    }

    private static int weigh(int a, int aFactor, int b, int bFactor, int sign) {
        int result = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            int first = ((a >>> shift) & 255) * ((aFactor >>> shift) & 255);
            int second = ((b >>> shift) & 255) * ((bFactor >>> shift) & 255);
            int sum = Math.min(Math.max(first + second * sign, 0), FULL);
            // Up to FULL this is exactly the nearest whole number to sum / 255.
            result |= (((sum + 128) * 257) >>> 16) << shift;
        }
        return result;
    }

    @Override
    public void pick(int[] a, int[] b, int flip, int[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            int least = 0;
            for (int shift = 0; shift < Integer.SIZE; shift += 8) {
                least |= Math.min(((a[i] ^ flip) >>> shift) & 255, ((b[i] ^ flip) >>> shift) & 255) << shift;
            }
            out[i] = least ^ flip;
        }
    }

    @Override
    public void cover(int[] blended, int[] destination, int[] weight, int[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            // 255 becomes 256, so that the division is a shift and both ends are exact.
            out[i] = Argb.lerp(destination[i], blended[i], weight[i] + (weight[i] >>> 7));
        }
    }
}
