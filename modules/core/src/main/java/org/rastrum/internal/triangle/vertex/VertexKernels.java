package org.rastrum.internal.triangle.vertex;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;

/** The fixed-function steps between a vertex shader and the vertex store. */
public interface VertexKernels {
    Twins<VertexKernels> TWINS = new Twins<>(VertexKernels.class, new ScalarVertexKernels(), VertexKernels::drills);

    /** A smaller w goes to the clipper, since dividing by it could overflow. */
    float MIN_W = 1e-30f;

    /** The outcode bit of such a w. */
    int BEHIND = 1 << 6;

    /** Starts each outcode as {@code INVALID}, {@link #BEHIND} or 0. */
    void validate(float[] x, float[] y, float[] z, float[] w, int[] outcode, int n);

    /** Adds {@code bit} to the outcode where {@code c < -limit * w}, and twice it where {@code c > limit * w}. */
    void classify(float[] c, float[] w, float limit, int bit, int[] outcode, int n);

    /** Gives 1/w, and the bits of the depth, {@code 0.5 + 0.5 * z / w}, kept within 0 to 1. */
    void divide(float[] z, float[] w, float[] inverseW, int[] depth, int n);

    /** Projects one axis and rounds it to subpixels. What that takes off is added to the codes, at a shift. */
    void snap(float[] c, float[] inverseW, float scale, int centre, int[] out, int[] codes, int shift, int n);

    private static List<Drill<VertexKernels>> drills(Random random) {
        float[] c = Drill.floats(random, LENGTH, -3, 3);
        float[] w = Drill.floats(random, LENGTH, 0.5f, 3);
        float[] broken = Drill.floats(random, LENGTH, -3, 3);
        broken[3] = Float.NaN;
        broken[10] = Float.POSITIVE_INFINITY;
        float[] inverseW = new float[LENGTH];
        int[] out = new int[LENGTH];
        int[] codes = new int[LENGTH];
        return List.of(
                Drill.of("validate", (k, n) -> k.validate(c, broken, w, c, out, n), out),
                Drill.of("classify", (k, n) -> k.classify(c, w, 1.5f, 4, out, n), out),
                Drill.of("divide", (k, n) -> k.divide(c, w, inverseW, out, n), inverseW, out),
                Drill.of("snap", (k, n) -> k.snap(c, w, 81_920, 81_920, out, codes, 8, n), out, codes));
    }
}
