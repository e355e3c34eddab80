package org.rastrum.internal.triangle.blend;

import static org.rastrum.internal.triangle.blend.Factor.SPREAD;

import org.rastrum.internal.ground.color.Argb;

/** {@link BlendKernels}, one fragment at a time. */
class ScalarBlendKernels implements BlendKernels {

    @Override
    public void factors(int[] source, int[] destination, Factor factor, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            int sourceAlpha = source[i] >>> 24;
            int destinationAlpha = destination[i] >>> 24;
            int chosen = (source[i] & factor.source)
                    | (destination[i] & factor.destination)
                    | ((sourceAlpha * SPREAD) & factor.sourceAlpha)
                    | ((destinationAlpha * SPREAD) & factor.destinationAlpha)
                    | ((Math.min(sourceAlpha, 255 - destinationAlpha) * SPREAD) & factor.saturate);
            out[i] = chosen ^ factor.flip;
        }
    }

    @Override
    public void weighChannel(Operands in, int shift, int sourceSign, int destinationSign, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            int source = ((in.source[i] >>> shift) & 255) * ((in.sourceFactor[i] >>> shift) & 255);
            int destination = ((in.destination[i] >>> shift) & 255) * ((in.destinationFactor[i] >>> shift) & 255);
            int sum = Math.min(Math.max(source * sourceSign + destination * destinationSign, 0), 255 * 255);
            // Up to 255 * 255 this is exactly the nearest whole number to sum / 255.
            out[i] = (out[i] << 8) | (((sum + 128) * 257) >>> 16);
        }
    }

    @Override
    public void pickChannel(Operands in, int shift, int sign, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            int source = (in.source[i] >>> shift) & 255;
            int destination = (in.destination[i] >>> shift) & 255;
            out[i] = (out[i] << 8) | (Math.min(source * sign, destination * sign) * sign);
        }
    }

    @Override
    public void cover(int[] blended, int[] destination, int[] coverage, int mask, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            int from = destination[i];
            int to = (blended[i] & mask) | (from & ~mask);
            // 255 becomes 256, so that the division is a shift and both ends are exact.
            int t = coverage[i] + (coverage[i] >>> 7);
            out[i] = Argb.lerp(from, to, t);
        }
    }
}
