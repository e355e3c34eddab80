package org.rastrum.internal.triangle.texture;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;

/**
 * The arithmetic of texture sampling, as passes over a batch. Positions in texels and mip levels are fixed-point
 * numbers with 8 bits of fraction, which are the weights of the filters.
 */
public interface TextureKernels {
    Twins<TextureKernels> TWINS = new Twins<>(TextureKernels.class, new ScalarTextureKernels(), TextureKernels::drills);

    /** Gives log2 of the longer side of each pixel's footprint in texels, taking a float's bits as its logarithm. */
    void levels(float[] dudx, float[] dvdx, float[] dudy, float[] dvdy, MipLayout layout, int[] level, int n);

    /** Adds {@code offset} to each level and limits it to {@code 0..max}. */
    void clampLevels(int[] level, int offset, int max, int[] out, int n);

    /** Returns the bits that are set in any value. */
    int anyBits(int[] values, int n);

    /** Folds coordinates into 0 to 1 by repeating. */
    void repeat(float[] coordinate, float[] out, int n);

    /** Folds coordinates into 0 to 1 by mirroring. */
    void mirror(float[] coordinate, float[] out, int n);

    /**
     * Turns coordinates into positions on each lane's level. A position is kept {@code inset} inside the level, and
     * then has {@code shift} taken off.
     */
    void positions(float[] coordinate, int[] level, int size, int inset, int shift, int[] out, int n);

    /** Gives the index of the texel at each position. */
    void addresses(int[] x, int[] y, int[] level, MipLayout layout, int[] out, int n);

    /** Mixes ARGB colours by the low 8 bits of {@code weight}. */
    void lerp(int[] from, int[] to, int[] weight, int[] out, int n);

    /** Fetches a texel for each lane. */
    void fetch(int[] texels, int[] address, int[] out, int n);

    /**
     * Reads a few of the texels that are about to be fetched, so that their cache misses overlap and do not come one
     * after another. Java has no prefetch instruction; the result only keeps the loads from being optimized away.
     */
    int prefetch(int[] texels, int offset, int[] address, int n);

    /** Fetches the texel {@code offset} past each address, and the one to its right. */
    void fetchPairs(int[] texels, int offset, int[] address, int[] left, int[] right, int n);

    private static List<Drill<TextureKernels>> drills(Random random) {
        float[] u = Drill.floats(random, LENGTH, -2, 2);
        float[] v = Drill.floats(random, LENGTH, -0.01f, 0.01f);
        float[] folded = new float[LENGTH];
        int[] level = Drill.ints(random, LENGTH, 0x3FF);
        int[] a = Drill.ints(random, LENGTH, -1);
        int[] b = Drill.ints(random, LENGTH, -1);
        int[] out = new int[LENGTH];
        MipLayout layout = MipLayout.of(37, 5, true);
        return List.of(
                Drill.of("levels", (k, n) -> k.levels(u, v, v, u, layout, out, n), out),
                Drill.of("clampLevels", (k, n) -> k.clampLevels(level, -128, 512, out, n), out),
                Drill.of("anyBits", (k, n) -> out[0] = k.anyBits(level, n), out),
                Drill.of("repeat", (k, n) -> k.repeat(u, folded, n), folded),
                Drill.of("mirror", (k, n) -> k.mirror(u, folded, n), folded),
                Drill.of("positions", (k, n) -> k.positions(u, level, 37, 128, 128, out, n), out),
                Drill.of("addresses", (k, n) -> k.addresses(a, b, level, layout, out, n), out),
                Drill.of("lerp", (k, n) -> k.lerp(a, b, level, out, n), out));
    }
}
