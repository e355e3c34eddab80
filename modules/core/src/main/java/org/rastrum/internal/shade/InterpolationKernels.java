package org.rastrum.internal.shade;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.kernel.Bits;
import org.rastrum.internal.kernel.Drill;
import org.rastrum.internal.kernel.Twins;
import org.rastrum.internal.tile.Tile;

/**
 * Evaluates {@link Planes} over {@link Runs}. The vector twin writes 16 lanes for every run, and the next run
 * overwrites the excess, so an output is never one of the inputs.
 */
public interface InterpolationKernels {
    Twins<InterpolationKernels> TWINS =
            new Twins<>(InterpolationKernels.class, new ScalarInterpolationKernels(), InterpolationKernels::drills);

    /** Gives the weights of each fragment's second and third vertices, and 1 over the sum that they were divided by. */
    void weights(Runs runs, int[] planes, float[] weight1, float[] weight2, float[] inverseSum);

    /** Gives the derivative of one weight along an axis, 0 or 1, by the quotient rule. */
    void slope(Runs runs, int[] planes, int plane, int axis, float[] weight, float[] inverseSum, float[] out);

    /** Gives a varying from two weights, or its derivative from theirs if {@code baseMask} is 0 and not -1. */
    void combine(Runs runs, int[] planes, int varying, int baseMask, float[] weight1, float[] weight2, float[] out);

    private static List<Drill<InterpolationKernels>> drills(Random random) {
        int[] planes = new int[32];
        for (int i = 0; i < planes.length; i++) {
            planes[i] = Bits.of(random.nextFloat());
        }
        Runs runs = new Runs();
        runs.add(Tile.SIZE * random.nextInt(Tile.SIZE) + random.nextInt(48), Drill.LENGTH, random.nextInt(16));
        float[] a = new float[Drill.LENGTH];
        float[] b = new float[Drill.LENGTH];
        float[] c = new float[Drill.LENGTH];
        float[] out = new float[Drill.LENGTH];
        Runs none = new Runs();
        return List.of(
                Drill.of("weights", (k, n) -> k.weights(n > 0 ? runs : none, planes, a, b, c), a, b, c),
                Drill.of("slope", (k, n) -> k.slope(n > 0 ? runs : none, planes, Planes.WEIGHT2, 1, b, c, out), out),
                Drill.of(
                        "combine",
                        (k, n) -> k.combine(n > 0 ? runs : none, planes, Planes.VARYINGS, -1, a, b, out),
                        out));
    }
}
