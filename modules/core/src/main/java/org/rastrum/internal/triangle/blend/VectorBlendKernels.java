package org.rastrum.internal.triangle.blend;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.rastrum.internal.ground.color.Argb.HALVES;
import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.ground.kernel.VectorShape.SHORTS;
import static org.rastrum.internal.triangle.blend.Factor.SPREAD;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/**
 * {@link BlendKernels} on the Vector API. A colour is two shorts, whose low bytes are blue and red and whose high bytes
 * are green and alpha. A product of two channels just fits an unsigned short; adding {@link #SIGN} lets the signed
 * {@code min} and {@code max} compare such products.
 */
public class VectorBlendKernels implements BlendKernels {
    private static final short SIGN = Short.MIN_VALUE;
    private static final short LOW = 0xFF;

    @Override
    public void factors(Operands in, Factor ofSource, Factor ofDestination, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            IntVector s = IntVector.fromArray(INTS, in.source, i);
            IntVector d = IntVector.fromArray(INTS, in.destination, i);
            IntVector sourceAlpha = s.lanewise(LSHR, 24);
            IntVector destinationAlpha = d.lanewise(LSHR, 24);
            IntVector saturated =
                    sourceAlpha.min(destinationAlpha.lanewise(XOR, 255)).mul(SPREAD);
            sourceAlpha = sourceAlpha.mul(SPREAD);
            destinationAlpha = destinationAlpha.mul(SPREAD);
            s.and(ofSource.source)
                    .or(d.and(ofSource.destination))
                    .or(sourceAlpha.and(ofSource.sourceAlpha))
                    .or(destinationAlpha.and(ofSource.destinationAlpha))
                    .or(saturated.and(ofSource.saturate))
                    .lanewise(XOR, ofSource.flip)
                    .intoArray(in.sourceFactor, i);
            s.and(ofDestination.source)
                    .or(d.and(ofDestination.destination))
                    .or(sourceAlpha.and(ofDestination.sourceAlpha))
                    .or(destinationAlpha.and(ofDestination.destinationAlpha))
                    .or(saturated.and(ofDestination.saturate))
                    .lanewise(XOR, ofDestination.flip)
                    .intoArray(in.destinationFactor, i);
        }
    }

    @Override
    public void alphaFactors(Operands in, Factor ofSource, Factor ofDestination, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            IntVector alpha =
                    IntVector.fromArray(INTS, in.source, i).lanewise(LSHR, 24).mul(SPREAD);
            alpha.and(ofSource.sourceAlpha).lanewise(XOR, ofSource.flip).intoArray(in.sourceFactor, i);
            alpha.and(ofDestination.sourceAlpha)
                    .lanewise(XOR, ofDestination.flip)
                    .intoArray(in.destinationFactor, i);
        }
    }

    @Override
    public void add(int[] a, int[] aFactor, int[] b, int[] bFactor, int[] out, int from, int to) {
        ShortVector low = ShortVector.broadcast(SHORTS, LOW);
        ShortVector sign = ShortVector.broadcast(SHORTS, SIGN);
        ShortVector full = ShortVector.broadcast(SHORTS, (short) (FULL + SIGN));
        ShortVector half = ShortVector.broadcast(SHORTS, (short) (128 + SIGN));
        for (int i = from; i < to; i += LANES) {
            ShortVector x = IntVector.fromArray(INTS, a, i).reinterpretAsShorts();
            ShortVector xFactor = IntVector.fromArray(INTS, aFactor, i).reinterpretAsShorts();
            ShortVector y = IntVector.fromArray(INTS, b, i).reinterpretAsShorts();
            ShortVector yFactor = IntVector.fromArray(INTS, bFactor, i).reinterpretAsShorts();
            ShortVector lowX = x.and(low).mul(xFactor.and(low));
            ShortVector lowY = y.and(low).mul(yFactor.and(low));
            ShortVector highX = x.lanewise(LSHR, 8).mul(xFactor.lanewise(LSHR, 8));
            ShortVector highY = y.lanewise(LSHR, 8).mul(yFactor.lanewise(LSHR, 8));
            // min(x, FULL - y) + y is the saturated sum, and cannot overflow.
            ShortVector lows = lowX.add(sign).min(full.sub(lowY)).add(lowY).add(half);
            ShortVector highs = highX.add(sign).min(full.sub(highY)).add(highY).add(half);
            lows.add(lows.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .or(highs.add(highs.lanewise(LSHR, 8)).and((short) ~LOW))
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    @Override
    public void subtract(int[] a, int[] aFactor, int[] b, int[] bFactor, int[] out, int from, int to) {
        ShortVector low = ShortVector.broadcast(SHORTS, LOW);
        ShortVector sign = ShortVector.broadcast(SHORTS, SIGN);
        ShortVector half = ShortVector.broadcast(SHORTS, (short) 128);
        for (int i = from; i < to; i += LANES) {
            ShortVector x = IntVector.fromArray(INTS, a, i).reinterpretAsShorts();
            ShortVector xFactor = IntVector.fromArray(INTS, aFactor, i).reinterpretAsShorts();
            ShortVector y = IntVector.fromArray(INTS, b, i).reinterpretAsShorts();
            ShortVector yFactor = IntVector.fromArray(INTS, bFactor, i).reinterpretAsShorts();
            ShortVector lowX = x.and(low).mul(xFactor.and(low)).add(sign);
            ShortVector lowY = y.and(low).mul(yFactor.and(low)).add(sign);
            ShortVector highX =
                    x.lanewise(LSHR, 8).mul(xFactor.lanewise(LSHR, 8)).add(sign);
            ShortVector highY =
                    y.lanewise(LSHR, 8).mul(yFactor.lanewise(LSHR, 8)).add(sign);
            ShortVector lows = lowX.max(lowY).sub(lowY).add(half);
            ShortVector highs = highX.max(highY).sub(highY).add(half);
            lows.add(lows.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .or(highs.add(highs.lanewise(LSHR, 8)).and((short) ~LOW))
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    @Override
    public void pick(int[] a, int[] b, int flip, int[] out, int from, int to) {
        ShortVector low = ShortVector.broadcast(SHORTS, LOW);
        for (int i = from; i < to; i += LANES) {
            ShortVector x = IntVector.fromArray(INTS, a, i).lanewise(XOR, flip).reinterpretAsShorts();
            ShortVector y = IntVector.fromArray(INTS, b, i).lanewise(XOR, flip).reinterpretAsShorts();
            ShortVector highs = x.lanewise(LSHR, 8).min(y.lanewise(LSHR, 8)).lanewise(LSHL, 8);
            x.and(low)
                    .min(y.and(low))
                    .or(highs)
                    .reinterpretAsInts()
                    .lanewise(XOR, flip)
                    .intoArray(out, i);
        }
    }

    @Override
    public void cover(int[] blended, int[] destination, int[] weight, int[] out, int from, int to) {
        IntVector pair = IntVector.broadcast(INTS, PAIR);
        IntVector halves = IntVector.broadcast(INTS, HALVES);
        for (int i = from; i < to; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, destination, i);
            IntVector b = IntVector.fromArray(INTS, blended, i);
            IntVector share = IntVector.fromArray(INTS, weight, i);
            IntVector t = share.add(share.lanewise(LSHR, 7));
            IntVector rest = IntVector.broadcast(INTS, 256).sub(t);
            IntVector redBlue = a.and(pair).mul(rest).add(b.and(pair).mul(t)).add(halves);
            IntVector alphaGreen = a.lanewise(LSHR, 8).and(pair).mul(rest);
            alphaGreen = alphaGreen.add(b.lanewise(LSHR, 8).and(pair).mul(t)).add(halves);
            redBlue.lanewise(LSHR, 8).and(pair).or(alphaGreen.and(~PAIR)).intoArray(out, i);
        }
    }
}
