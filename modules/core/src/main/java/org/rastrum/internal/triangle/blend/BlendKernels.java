package org.rastrum.internal.triangle.blend;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.state.BlendFactor;

/**
 * Blending as passes over lanes {@code from..to-1} of a batch of ARGB colours. The vector twin writes whole vectors, so
 * the lanes that follow may be overwritten.
 */
public interface BlendKernels {
    Twins<BlendKernels> TWINS = new Twins<>(BlendKernels.class, new ScalarBlendKernels(), BlendKernels::drills);

    /** The greatest product of two channels. */
    int FULL = 255 * 255;

    /** Gives the factor of each channel of the source, and of the destination. */
    void factors(Operands in, Factor ofSource, Factor ofDestination, int from, int to);

    /** Likewise, but sooner, for factors that are {@linkplain Factor#isOfSourceAlpha of the source alpha}. */
    void alphaFactors(Operands in, Factor ofSource, Factor ofDestination, int from, int to);

    /** Gives {@code (a * aFactor + b * bFactor) / 255} in each channel, rounded once, and at most 255. */
    void add(int[] a, int[] aFactor, int[] b, int[] bFactor, int[] out, int from, int to);

    /** Gives {@code (a * aFactor - b * bFactor) / 255} in each channel, rounded once, and at least 0. */
    void subtract(int[] a, int[] aFactor, int[] b, int[] bFactor, int[] out, int from, int to);

    /** Gives the lesser of each channel, or the greater if {@code flip} is -1 and not 0. */
    void pick(int[] a, int[] b, int flip, int[] out, int from, int to);

    /** Moves each destination towards its blended colour, by a weight of 0 to 255. */
    void cover(int[] blended, int[] destination, int[] weight, int[] out, int from, int to);

    /** The arrays of a blend. */
    final class Operands {
        int[] source = new int[0];
        final int[] destination = new int[Batch.LENGTH];
        final int[] sourceFactor = new int[Batch.LENGTH];
        final int[] destinationFactor = new int[Batch.LENGTH];
    }

    private static List<Drill<BlendKernels>> drills(Random random) {
        int[] a = Drill.ints(random, Drill.LENGTH, -1);
        int[] b = Drill.ints(random, Drill.LENGTH, -1);
        int[] aFactor = Drill.ints(random, Drill.LENGTH, -1);
        int[] bFactor = Drill.ints(random, Drill.LENGTH, -1);
        int[] weight = Drill.ints(random, Drill.LENGTH, 255);
        int[] out = new int[Drill.LENGTH];
        int flip = -random.nextInt(2);
        Operands operands = new Operands();
        operands.source = a;
        System.arraycopy(b, 0, operands.destination, 0, Drill.LENGTH);
        Factor first = anyFactor(random);
        Factor second = anyFactor(random);
        return List.of(
                Drill.of(
                        "factors",
                        (k, n) -> k.factors(operands, first, second, 0, n),
                        operands.sourceFactor,
                        operands.destinationFactor),
                Drill.of(
                        "alphaFactors",
                        (k, n) -> k.alphaFactors(operands, first, second, 0, n),
                        operands.sourceFactor,
                        operands.destinationFactor),
                Drill.of("add", (k, n) -> k.add(a, aFactor, b, bFactor, out, 0, n), out),
                Drill.of("subtract", (k, n) -> k.subtract(a, aFactor, b, bFactor, out, 0, n), out),
                Drill.of("pick", (k, n) -> k.pick(a, b, flip, out, 0, n), out),
                Drill.of("cover", (k, n) -> k.cover(a, b, weight, out, 0, n), out));
    }

    private static Factor anyFactor(Random random) {
        BlendFactor[] all = BlendFactor.values();
        Factor factor = new Factor();
        factor.set(all[random.nextInt(all.length)], all[random.nextInt(all.length)], random.nextInt());
        return factor;
    }
}
