package org.rastrum.internal.triangle.lanes;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;

/**
 * The operations of {@link org.rastrum.shader.Lanes} that nearly every shader needs: transforms, and conversions
 * from and to colours. They are a set of their own so that a simple program has little to wait for when warming up.
 */
public interface BasicKernels {
    Twins<BasicKernels> TWINS = new Twins<>(BasicKernels.class, new ScalarBasicKernels(), BasicKernels::drills);

    /** Keeps the square root of a zero vector's length from being zero. */
    float TINY = Float.MIN_NORMAL;

    void scaleOffset(float[] a, float scale, float offset, float[] out, int n);

    void affine(float[] x, float[] y, float[] z, float a, float b, float c, float d, float[] out, int n);

    void normalize(float[] x, float[] y, float[] z, int n);

    void pack(float[] red, float[] green, float[] blue, float[] alpha, int[] out, int n);

    void unpackChannel(int[] argb, int shift, float[] out, int n);

    private static List<Drill<BasicKernels>> drills(Random random) {
        float[] x = Drill.floats(random, LENGTH, -2, 2);
        float[] y = Drill.floats(random, LENGTH, -2, 2);
        float[] z = Drill.floats(random, LENGTH, -2, 2);
        float[] wild = Drill.floats(random, LENGTH, -1e9f, 1e9f);
        wild[1] = Float.NaN;
        wild[2] = Float.POSITIVE_INFINITY;
        float[] out = new float[LENGTH];
        int[] argb = Drill.ints(random, LENGTH, -1);
        return List.of(
                Drill.of("scaleOffset", (k, n) -> k.scaleOffset(x, y[0], z[0], out, n), out),
                Drill.of("affine", (k, n) -> k.affine(x, y, z, 0.3f, -1.7f, 2.1f, 5, out, n), out),
                Drill.of("pack", (k, n) -> k.pack(x, y, z, wild, argb, n), argb),
                Drill.of("unpackChannel", (k, n) -> k.unpackChannel(argb, 8, out, n), out),
                Drill.of("normalize", (k, n) -> k.normalize(x, y, z, n), x, y, z));
    }
}
