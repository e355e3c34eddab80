package org.rastrum.internal.triangle.shade;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.internal.ground.tile.PixelTables;
import org.rastrum.internal.ground.tile.Tile;

/**
 * Evaluates {@link Planes} over {@link Runs}. The vector twin writes whole vectors, and the next run
 * overwrites the excess, so an output is never one of the inputs.
 */
public interface InterpolationKernels {
    Twins<InterpolationKernels> TWINS =
            new Twins<>(InterpolationKernels.class, new ScalarInterpolationKernels(), InterpolationKernels::drills);

    /** Gives the weights of each fragment's second and third vertices, and 1 over the sum that they were divided by. */
    void weights(Runs runs, int[] planes, float[] weight1, float[] weight2, float[] inverseSum);

    /** Gives the varying at an offset in each primitive's planes. */
    void combine(Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] out);

    /** Gives that varying and the next two, such as a normal, for little more than the cost of one. */
    void combineThree(Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[][] out);

    /** Gives the varying, and then its derivatives in x and y, by the quotient rule. */
    void differentiate(
            Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] inverseSum, float[][] out);

    /** Gives each fragment's entry in a table of the tile's pixels, plus an offset. */
    void coordinate(Runs runs, float[] table, float offset, float[] out);

    /** Gives each fragment one word of its primitive's planes as it is. */
    void constant(Runs runs, int[] planes, int word, float[] out);

    private static List<Drill<InterpolationKernels>> drills(Random random) {
        int[] planes = new int[40];
        for (int i = 0; i < planes.length; i++) {
            planes[i] = Bits.of(random.nextFloat());
        }
        // Two of the widest vectors, so that the loop over a run goes round at any width.
        int length = 2 * Drill.LENGTH;
        Runs runs = new Runs();
        runs.add(Tile.SIZE * random.nextInt(Tile.SIZE) + random.nextInt(32), length, random.nextInt(16), 0);
        // A long group and a short one, which take both ways past a loop.
        Runs uneven = new Runs();
        uneven.add(0, length - 1, 0, 0);
        uneven.add(0, 1, 1, 0);
        float[] wide = new float[length + Drill.LENGTH];
        float[] a = new float[length];
        float[] b = new float[length];
        float[] c = new float[length];
        float[] out = new float[length];
        float[][] three = new float[3][length];
        Runs none = new Runs();
        int at = Planes.VARYINGS;
        return List.of(
                Drill.of("weights", (k, n) -> k.weights(n > 0 ? runs : none, planes, a, b, c), a, b, c),
                Drill.of("coordinate", (k, n) -> k.coordinate(n > 0 ? runs : none, PixelTables.X, 64.5f, out), out),
                Drill.of(
                        "constant",
                        (k, n) -> {
                            k.constant(n > 0 ? uneven : none, planes, at, wide);
                            System.arraycopy(wide, 0, out, 0, length);
                        },
                        out),
                Drill.of("combine", (k, n) -> k.combine(n > 0 ? runs : none, planes, at, a, b, out), out),
                Drill.of("combineThree", (k, n) -> k.combineThree(n > 0 ? runs : none, planes, at, a, b, three), (Object
                                [])
                        three),
                Drill.of(
                        "differentiate",
                        (k, n) -> k.differentiate(n > 0 ? runs : none, planes, at, a, b, c, three),
                        (Object[]) three));
    }
}
