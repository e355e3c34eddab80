package org.rastrum.internal.triangle.texture;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.state.Sampler;

/**
 * The arithmetic of texture sampling, as passes over a batch. Positions in texels and mip levels are fixed-point
 * numbers with 8 bits of fraction, which are the weights of the filters.
 */
public interface TextureKernels {
    Twins<TextureKernels> TWINS = new Twins<>(TextureKernels.class, new ScalarTextureKernels(), TextureKernels::drills);

    /** Gives log2 of the longer side of each pixel's footprint in texels, taking a float's bits as its logarithm. */
    void levels(Gradients gradients, MipLayout layout, int[] level, int n);

    /**
     * Gives the levels, up to {@code most}, by which anisotropic taps are sharper than those {@link #levels}: log2 of a
     * footprint's length over its width, which counts as at least a texel. It is none for a nearly round footprint, and
     * rises from there without a step. Returns zero only if all are.
     */
    int sharpenings(Gradients gradients, MipLayout layout, int[] level, int most, int[] out, int n);

    /** Adds {@code offset} to each level and limits it to {@code 0..max}. Returns the bits in which any two differ. */
    int clampLevels(int[] level, int offset, int max, int[] out, int n);

    /** Folds coordinates into 0 to 1 by repeating. */
    void repeat(float[] coordinate, float[] out, int n);

    /** Folds coordinates into 0 to 1 by mirroring. */
    void mirror(float[] coordinate, float[] out, int n);

    /** Gives the lookup its addresses and shares, with all lanes on one level. */
    void locate(float[] u, float[] v, int level, Lookup lookup, int n);

    /** The first step of that where each lane has its own level: gives the positions on one axis. */
    void positions(float[] coordinate, int[] level, int size, int inset, int shift, int[] out, int n);

    /** The second step. */
    void addresses(int[] x, int[] y, int[] level, Lookup lookup, int n);

    /** Fetches the texel at each address. */
    void fetch(int[] texels, Lookup lookup, int[] out, int n);

    /**
     * Reads a few of the texels that are about to be fetched, so that their cache misses overlap and do not come one
     * after another. Java has no prefetch instruction; the result only keeps the loads from being optimized away.
     */
    int prefetch(int[] texels, Lookup lookup, int n);

    /**
     * Gives the first lanes their corners, for as long as each vector of them lies close together in one row, as in a
     * picture that is upright and not made smaller. Returns how many that was, which may be none.
     */
    int fetchAlongRows(int[] texels, Lookup lookup, int n);

    /** Gives the lookup the rest of its corners. */
    void fetchCorners(int[] texels, Lookup lookup, int from, int n);

    /** Mixes the lookup's corners, which are ARGB colours, by four weights that add up to 256. */
    void bilinear(Lookup lookup, int[] out, int n);

    /** Mixes ARGB colours by the low 8 bits of {@code weight}. */
    void lerp(int[] from, int[] to, int[] weight, int[] out, int n);

    /** Gives the weight, 0 to 1, of those of the lookup's corners that are at least a depth. They are floats' bits. */
    void compare(Lookup lookup, float[] depth, float[] out, int n);

    private static List<Drill<TextureKernels>> drills(Random random) {
        float[] u = Drill.floats(random, LENGTH, -2, 2);
        float[] v = Drill.floats(random, LENGTH, -0.01f, 0.01f);
        float[] folded = new float[LENGTH];
        int[] level = Drill.ints(random, LENGTH, 0x3FF);
        int[] a = Drill.ints(random, LENGTH, -1);
        int[] b = Drill.ints(random, LENGTH, -1);
        int[] out = new int[LENGTH];
        Lookup lookup = new Lookup();
        lookup.set(MipLayout.of(37, 5, true), Sampler.Wrap.REPEAT, Sampler.Wrap.CLAMP, Sampler.Filter.LINEAR);
        for (int corner = 0; corner < lookup.corners.length; corner += Batch.LENGTH) {
            System.arraycopy(Drill.ints(random, LENGTH, -1), 0, lookup.corners, corner, LENGTH);
        }
        Gradients gradients = new Gradients().set(u, v, Drill.floats(random, LENGTH, -2, 2), v);
        int oneLevel = random.nextInt(6);
        return List.of(
                Drill.of("levels", (k, n) -> k.levels(gradients, lookup.layout, out, n), out),
                Drill.of(
                        "sharpenings",
                        (k, n) -> b[1] = k.sharpenings(gradients, lookup.layout, level, 768, out, n),
                        out,
                        b),
                Drill.of("clampLevels", (k, n) -> b[0] = k.clampLevels(level, -128, 512, out, n), out, b),
                Drill.of("repeat", (k, n) -> k.repeat(u, folded, n), folded),
                Drill.of("mirror", (k, n) -> k.mirror(u, folded, n), folded),
                Drill.of(
                        "locate",
                        (k, n) -> k.locate(u, folded, oneLevel, lookup, n),
                        lookup.address,
                        lookup.right,
                        lookup.below,
                        lookup.diagonal),
                Drill.of("positions", (k, n) -> k.positions(u, level, 37, 128, 128, out, n), out),
                Drill.of(
                        "addresses",
                        (k, n) -> k.addresses(a, b, level, lookup, n),
                        lookup.address,
                        lookup.right,
                        lookup.below,
                        lookup.diagonal),
                rowDrill(random),
                Drill.of("bilinear", (k, n) -> k.bilinear(lookup, out, n), out),
                Drill.of("lerp", (k, n) -> k.lerp(a, b, level, out, n), out),
                Drill.of("compare", (k, n) -> k.compare(lookup, u, folded, n), folded));
    }

    /**
     * Every other call meets a lane that is out of line, so that both ways out of the loop are compiled. A real call is
     * repeated, since C2 makes this loop twice as long if it is seldom entered.
     */
    private static Drill<TextureKernels> rowDrill(Random random) {
        Lookup row = new Lookup();
        row.set(MipLayout.of(37, 5, false), Sampler.Wrap.CLAMP, Sampler.Wrap.CLAMP, Sampler.Filter.LINEAR);
        Arrays.setAll(row.address, lane -> lane * 2 / 3 % 32);
        int[] texels = Drill.ints(random, 512, -1);
        return Drill.of(
                "fetchAlongRows",
                (k, n) -> {
                    for (int left = n == 0 ? 1 : 5; left > 0; left--) {
                        k.fetchCorners(texels, row, k.fetchAlongRows(texels, row, n), n);
                        row.address[LENGTH - 1] ^= n == 0 ? 0 : 256;
                    }
                },
                row.corners);
    }
}
