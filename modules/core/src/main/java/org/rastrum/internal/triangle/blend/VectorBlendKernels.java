package org.rastrum.internal.triangle.blend;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.rastrum.internal.ground.color.Argb.HALVES;
import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.triangle.blend.Factor.SPREAD;

import jdk.incubator.vector.IntVector;

/** {@link BlendKernels} on the Vector API. */
public class VectorBlendKernels implements BlendKernels {
    @Override
    public void factors(int[] source, int[] destination, Factor factor, int[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            IntVector s = IntVector.fromArray(INTS, source, i);
            IntVector d = IntVector.fromArray(INTS, destination, i);
            IntVector sourceAlpha = s.lanewise(LSHR, 24);
            IntVector destinationAlpha = d.lanewise(LSHR, 24);
            IntVector saturated = sourceAlpha.min(destinationAlpha.lanewise(XOR, 255));
            s.and(factor.source)
                    .or(d.and(factor.destination))
                    .or(sourceAlpha.mul(SPREAD).and(factor.sourceAlpha))
                    .or(destinationAlpha.mul(SPREAD).and(factor.destinationAlpha))
                    .or(saturated.mul(SPREAD).and(factor.saturate))
                    .lanewise(XOR, factor.flip)
                    .intoArray(out, i);
        }
    }

    @Override
    public void weighChannel(Operands in, int shift, int sourceSign, int destinationSign, int[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            IntVector s = IntVector.fromArray(INTS, in.source, i).lanewise(LSHR, shift);
            IntVector d = IntVector.fromArray(INTS, in.destination, i).lanewise(LSHR, shift);
            IntVector sf = IntVector.fromArray(INTS, in.sourceFactor, i).lanewise(LSHR, shift);
            IntVector df = IntVector.fromArray(INTS, in.destinationFactor, i).lanewise(LSHR, shift);
            IntVector source = s.and(255).mul(sf.and(255)).mul(sourceSign);
            IntVector sum = source.add(d.and(255).mul(df.and(255)).mul(destinationSign));
            IntVector channel = sum.max(0).min(255 * 255).add(128).mul(257).lanewise(LSHR, 16);
            IntVector.fromArray(INTS, out, i).lanewise(LSHL, 8).or(channel).intoArray(out, i);
        }
    }

    @Override
    public void pickChannel(Operands in, int shift, int sign, int[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            IntVector s = IntVector.fromArray(INTS, in.source, i).lanewise(LSHR, shift);
            IntVector d = IntVector.fromArray(INTS, in.destination, i).lanewise(LSHR, shift);
            IntVector channel = s.and(255).mul(sign).min(d.and(255).mul(sign)).mul(sign);
            IntVector.fromArray(INTS, out, i).lanewise(LSHL, 8).or(channel).intoArray(out, i);
        }
    }

    @Override
    public void cover(int[] blended, int[] destination, int[] coverage, int mask, int[] out, int n) {
        IntVector pair = IntVector.broadcast(INTS, PAIR);
        IntVector halves = IntVector.broadcast(INTS, HALVES);
        for (int i = 0; i < n; i += LANES) {
            IntVector from = IntVector.fromArray(INTS, destination, i);
            IntVector to = IntVector.fromArray(INTS, blended, i).and(mask).or(from.and(~mask));
            IntVector weight = IntVector.fromArray(INTS, coverage, i);
            IntVector t = weight.add(weight.lanewise(LSHR, 7));
            IntVector rest = IntVector.broadcast(INTS, 256).sub(t);
            IntVector redBlue =
                    from.and(pair).mul(rest).add(to.and(pair).mul(t)).add(halves);
            IntVector alphaGreen = from.lanewise(LSHR, 8).and(pair).mul(rest);
            alphaGreen = alphaGreen.add(to.lanewise(LSHR, 8).and(pair).mul(t)).add(halves);
            redBlue.lanewise(LSHR, 8).and(pair).or(alphaGreen.and(~PAIR)).intoArray(out, i);
        }
    }
}
