package org.rastrum.internal.triangle.blend;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;

/** OpenGL's blending on a batch of ARGB colours, with no branch on the kind of blend. */
public interface BlendKernels {
    Twins<BlendKernels> TWINS = new Twins<>(BlendKernels.class, new ScalarBlendKernels(), BlendKernels::drills);

    /** Gives a blend factor for all four channels, packed like a colour. */
    void factors(int[] source, int[] destination, Factor factor, int[] out, int n);

    /**
     * Shifts {@code out} left by 8 and puts one blended channel in its low byte: the source and the destination, each
     * times its factor and its sign, summed, divided by 255, rounded and clamped.
     */
    void weighChannel(Operands operands, int shift, int sourceSign, int destinationSign, int[] out, int n);

    /** Likewise with the lesser of the two if {@code sign} is 1, and the greater if it is -1. */
    void pickChannel(Operands operands, int shift, int sign, int[] out, int n);

    /** Moves the channels of {@code mask} from the destination towards the blended colour, by coverage out of 255. */
    void cover(int[] blended, int[] destination, int[] coverage, int mask, int[] out, int n);

    /** The colours and factors of a batch. */
    final class Operands {
        int[] source;
        final int[] destination;
        final int[] sourceFactor;
        final int[] destinationFactor;

        Operands(int[] source, int[] destination, int[] sourceFactor, int[] destinationFactor) {
            this.source = source;
            this.destination = destination;
            this.sourceFactor = sourceFactor;
            this.destinationFactor = destinationFactor;
        }
    }

    private static List<Drill<BlendKernels>> drills(Random random) {
        int[] a = Drill.ints(random, LENGTH, -1);
        int[] b = Drill.ints(random, LENGTH, -1);
        int[] coverage = Drill.ints(random, LENGTH, 255);
        Operands operands = new Operands(a, b, Drill.ints(random, LENGTH, -1), Drill.ints(random, LENGTH, -1));
        Factor factor = new Factor();
        factor.source = random.nextInt();
        factor.destination = random.nextInt();
        factor.sourceAlpha = random.nextInt();
        factor.destinationAlpha = random.nextInt();
        factor.saturate = random.nextInt();
        factor.flip = random.nextInt();
        int[] out = new int[LENGTH];
        return List.of(
                Drill.of("factors", (k, n) -> k.factors(a, b, factor, out, n), out),
                Drill.of("weighChannel", (k, n) -> k.weighChannel(operands, 8, 1, -1, out, n), out),
                Drill.of("pickChannel", (k, n) -> k.pickChannel(operands, 16, -1, out, n), out),
                Drill.of("cover", (k, n) -> k.cover(a, b, coverage, 0xFF00FFFF, out, n), out));
    }
}
