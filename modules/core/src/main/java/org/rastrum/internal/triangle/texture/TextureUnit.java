package org.rastrum.internal.triangle.texture;

import static org.rastrum.internal.triangle.texture.Lookup.HALF;
import static org.rastrum.internal.triangle.texture.Lookup.ONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.state.Sampler;
import org.rastrum.state.Sampler.Filter;
import org.rastrum.state.Sampler.Mip;
import org.rastrum.state.Sampler.Wrap;

/** Samples a texture for a batch: choose levels, wrap, find addresses, fetch, filter. */
public final class TextureUnit {
    /** Up to this size, what a tile uses of a texture is mostly in cache, and reading ahead only costs time. */
    private static final int CACHED_TEXELS = 1 << 20;

    /** Each lane's mip level in fixed point, before it is limited to those that exist. */
    final int[] wantedLevel = new int[Batch.LENGTH];

    public final Gradients gradients = new Gradients();

    private final Worker worker;
    private final int[] level = new int[Batch.LENGTH];
    private final int[] nextLevel = new int[Batch.LENGTH];
    private final float[] foldedU = new float[Batch.LENGTH];
    private final float[] foldedV = new float[Batch.LENGTH];
    private final int[] second = new int[Batch.LENGTH];
    private final Lookup lookup = new Lookup();
    private @Nullable CubeLookup cube;
    private @Nullable Anisotropy anisotropy;
    private int count;

    /** Implemented by the {@code Lanes} that shaders are given. */
    public interface Owner {
        TextureUnit textureUnit();
    }

    public TextureUnit(Worker worker) {
        this.worker = worker;
    }

    public static TextureUnit of(Object lanes) {
        if (lanes instanceof Owner owner) {
            return owner.textureUnit();
        }
        throw new IllegalArgumentException("a texture can only be sampled with the Lanes of a shader's batch");
    }

    public void begin(int lanes) {
        count = lanes;
    }

    /** Tells whether {@link #sample} will look at the levels, which must then be set first. */
    public boolean needsLevels(MipChain chain, Sampler sampler) {
        return isMipmapped(chain, sampler) || sampler.magnify() != sampler.minify();
    }

    public void levelsFrom(float[] levels) {
        for (int i = 0; i < count; i++) {
            wantedLevel[i] = Bits.round(Bits.clamp(levels[i], 0, Integer.SIZE) * ONE);
        }
    }

    /** Samples on the levels that suit each lane's footprint. */
    public int[] sample(MipChain chain, Sampler sampler, float[] u, float[] v, Gradients gradients, int[] out) {
        kernels().levels(gradients, chain.layout, wantedLevel, count);
        if (sampler.anisotropy() == 1 || !isMipmapped(chain, sampler)) {
            return sample(chain, sampler, u, v, out);
        }
        if (anisotropy == null) {
            anisotropy = new Anisotropy(worker, this);
        }
        return anisotropy.sample(chain, sampler, u, v, gradients, out, count);
    }

    public int[] sample(MipChain chain, Sampler sampler, float[] u, float[] v, int[] out) {
        float[] s = fold(sampler.wrapU(), u, foldedU);
        float[] t = fold(sampler.wrapV(), v, foldedV);
        lookup.set(chain.layout, sampler.wrapU(), sampler.wrapV(), sampler.minify());
        if (isMipmapped(chain, sampler)) {
            minify(chain, sampler, s, t, out);
        } else {
            kernels().locate(s, t, 0, lookup, count);
            filter(chain, sampler.minify(), out);
        }
        if (sampler.magnify() != sampler.minify()) {
            lookup.set(chain.layout, sampler.wrapU(), sampler.wrapV(), sampler.magnify());
            kernels().locate(s, t, 0, lookup, count);
            filter(chain, sampler.magnify(), second);
            for (int i = 0; i < count; i++) {
                out[i] = wantedLevel[i] > 0 ? out[i] : second[i];
            }
        }
        return out;
    }

    /** Finds where directions meet a cube. The result is good until the next call. */
    public CubeLookup aim(float[] x, float[] y, float[] z) {
        if (cube == null) {
            cube = new CubeLookup();
        }
        cube.aim(x, y, z, count);
        return cube;
    }

    public float[] sample(DepthImage image, float[] u, float[] v, float[] out) {
        lookup.set(image.layout, Wrap.CLAMP, Wrap.CLAMP, Filter.NEAREST);
        kernels().locate(u, v, 0, lookup, count);
        for (int i = 0; i < count; i++) {
            out[i] = Bits.toFloat(image.texels[lookup.address[i]]);
        }
        return out;
    }

    /** Percentage-closer filtering: compare first, then filter the four answers. */
    public float[] compare(DepthImage image, float[] u, float[] v, float[] depth, float[] out) {
        TextureKernels kernels = kernels();
        lookup.set(image.layout, Wrap.CLAMP, Wrap.CLAMP, Filter.LINEAR);
        kernels.locate(u, v, 0, lookup, count);
        fetchCorners(image.texels);
        kernels.compare(lookup, depth, out, count);
        return out;
    }

    /** Gives for one point what {@link #sample} gives at level 0. */
    public static int sampleOne(MipChain chain, Sampler sampler, float u, float v) {
        MipLayout layout = chain.layout;
        int x = positionOfOne(u, layout.width(), sampler.wrapU(), sampler.magnify());
        int y = positionOfOne(v, layout.height(), sampler.wrapV(), sampler.magnify());
        int at = layout.index(0, x >> 8, y >> 8);
        int[] texels = chain.texels;
        if (sampler.magnify() == Filter.NEAREST) {
            return texels[at];
        }
        int under = at + layout.pitch();
        return ScalarTextureKernels.bilinear(
                texels[at], texels[at + 1], texels[under], texels[under + 1], x & 255, y & 255);
    }

    private static int positionOfOne(float coordinate, int size, Wrap wrap, Filter filter) {
        float folded = switch (wrap) {
            case REPEAT -> ScalarTextureKernels.repeat(coordinate);
            case MIRROR -> ScalarTextureKernels.mirror(coordinate);
            case CLAMP -> coordinate;
        };
        return ScalarTextureKernels.position(folded, size, Lookup.inset(wrap, filter), Lookup.shift(filter));
    }

    private static boolean isMipmapped(MipChain chain, Sampler sampler) {
        return sampler.mip() != Mip.NONE && chain.layout.levels() > 1;
    }

    private float[] fold(Wrap wrap, float[] coordinate, float[] out) {
        if (wrap == Wrap.REPEAT) {
            kernels().repeat(coordinate, out, count);
        } else if (wrap == Wrap.MIRROR) {
            kernels().mirror(coordinate, out, count);
        }
        return wrap == Wrap.CLAMP ? coordinate : out;
    }

    private void minify(MipChain chain, Sampler sampler, float[] s, float[] t, int[] out) {
        TextureKernels kernels = kernels();
        int smallest = (chain.layout.levels() - 1) * ONE;
        boolean between = sampler.mip() == Mip.LINEAR;
        // The lanes that pad the last vector must not make the levels seem to differ.
        Arrays.fill(wantedLevel, count, count + Batch.MAX_LANES, wantedLevel[0]);
        int differing = kernels.clampLevels(wantedLevel, between ? 0 : HALF, smallest, level, count);
        boolean oneLevel = differing < ONE;
        if (oneLevel) {
            kernels.locate(s, t, level[0] / ONE, lookup, count);
        } else {
            locateEach(s, t, level);
        }
        filter(chain, sampler.minify(), out);
        // A weight of zero leaves a colour as it is, so skipping the second level never shows.
        if (between && (differing | level[0]) % ONE != 0) {
            if (oneLevel) {
                kernels.locate(s, t, level[0] / ONE + 1, lookup, count);
            } else {
                kernels.clampLevels(level, ONE, smallest, nextLevel, count);
                locateEach(s, t, nextLevel);
            }
            filter(chain, sampler.minify(), second);
            kernels.lerp(out, second, level, out, count);
        }
    }

    private void locateEach(float[] s, float[] t, int[] levels) {
        TextureKernels kernels = kernels();
        // The positions are written where their shares will be.
        kernels.positions(s, levels, lookup.layout.width(), lookup.insetX, lookup.shift, lookup.right, count);
        kernels.positions(t, levels, lookup.layout.height(), lookup.insetY, lookup.shift, lookup.below, count);
        kernels.addresses(lookup.right, lookup.below, levels, lookup, count);
    }

    /** Fetches and filters the texels that have been located. */
    private void filter(MipChain chain, Filter filter, int[] out) {
        TextureKernels kernels = kernels();
        if (filter == Filter.NEAREST) {
            kernels.fetch(chain.texels, lookup, out, count);
            return;
        }
        if (chain.texels.length > CACHED_TEXELS) {
            kernels.prefetch(chain.texels, lookup, count);
        }
        fetchCorners(chain.texels);
        kernels.bilinear(lookup, out, count);
    }

    private void fetchCorners(int[] texels) {
        TextureKernels kernels = kernels();
        kernels.fetchCorners(texels, lookup, kernels.fetchAlongRows(texels, lookup, count), count);
    }

    private TextureKernels kernels() {
        return worker.kernels(TextureKernels.TWINS);
    }
}
