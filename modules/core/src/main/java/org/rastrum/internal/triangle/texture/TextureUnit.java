package org.rastrum.internal.triangle.texture;

import java.util.Arrays;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.state.Sampler;
import org.rastrum.state.Sampler.Filter;
import org.rastrum.state.Sampler.Mip;
import org.rastrum.state.Sampler.Wrap;

/** Samples a texture for a batch: choose levels, wrap, find addresses, fetch, filter. */
public final class TextureUnit {
    /** One mip level, or one texel, in fixed point. */
    private static final int ONE = 256;

    private static final int HALF = ONE / 2;
    /** Up to this size, what a tile uses of a texture is mostly in cache, and reading ahead only costs time. */
    private static final int CACHED_TEXELS = 1 << 20;

    private static final int[] LEVEL_ZERO = new int[Batch.LENGTH];

    private final Worker worker;
    private final int[] wantedLevel = new int[Batch.LENGTH];
    private final int[] level = new int[Batch.LENGTH];
    private final int[] nextLevel = new int[Batch.LENGTH];
    private final float[] foldedU = new float[Batch.LENGTH];
    private final float[] foldedV = new float[Batch.LENGTH];
    private final int[] x = new int[Batch.LENGTH];
    private final int[] y = new int[Batch.LENGTH];
    private final int[] address = new int[Batch.LENGTH];
    private final int[] topLeft = new int[Batch.LENGTH];
    private final int[] topRight = new int[Batch.LENGTH];
    private final int[] bottomLeft = new int[Batch.LENGTH];
    private final int[] bottomRight = new int[Batch.LENGTH];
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

    public void levelsFromGradients(MipChain chain, float[] dudx, float[] dvdx, float[] dudy, float[] dvdy) {
        kernels().levels(dudx, dvdx, dudy, dvdy, chain.layout, wantedLevel, count);
    }

    public void levelsFrom(float[] levels) {
        for (int i = 0; i < count; i++) {
            wantedLevel[i] = Bits.round(Bits.clamp(levels[i], 0, Integer.SIZE) * ONE);
        }
    }

    public int[] sample(MipChain chain, Sampler sampler, float[] u, float[] v, int[] out) {
        float[] s = fold(sampler.wrapU(), u, foldedU);
        float[] t = fold(sampler.wrapV(), v, foldedV);
        if (isMipmapped(chain, sampler)) {
            minify(chain, sampler, s, t, out);
        } else {
            filter(chain, sampler, sampler.minify(), s, t, LEVEL_ZERO, out);
        }
        if (sampler.magnify() != sampler.minify()) {
            filter(chain, sampler, sampler.magnify(), s, t, LEVEL_ZERO, topLeft);
            for (int i = 0; i < count; i++) {
                out[i] = wantedLevel[i] > 0 ? out[i] : topLeft[i];
            }
        }
        return out;
    }

    public float[] sample(DepthImage image, float[] u, float[] v, float[] out) {
        locate(image.layout, Wrap.CLAMP, Wrap.CLAMP, Filter.NEAREST, u, v, LEVEL_ZERO);
        for (int i = 0; i < count; i++) {
            out[i] = image.texels[address[i]];
        }
        return out;
    }

    /** Percentage-closer filtering: compare first, then filter the four answers. */
    public float[] compare(DepthImage image, float[] u, float[] v, float[] depth, float[] out) {
        locate(image.layout, Wrap.CLAMP, Wrap.CLAMP, Filter.LINEAR, u, v, LEVEL_ZERO);
        float[] texels = image.texels;
        int pitch = image.layout.pitch();
        for (int i = 0; i < count; i++) {
            int at = address[i];
            int right = x[i] & (ONE - 1);
            int below = y[i] & (ONE - 1);
            float d = depth[i];
            int top = (texels[at] >= d ? ONE - right : 0) + (texels[at + 1] >= d ? right : 0);
            int bottom = (texels[at + pitch] >= d ? ONE - right : 0) + (texels[at + pitch + 1] >= d ? right : 0);
            out[i] = (top * (ONE - below) + bottom * below) * (1f / (ONE * ONE));
        }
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
        int top = ScalarTextureKernels.lerp(texels[at], texels[at + 1], x);
        int bottom = ScalarTextureKernels.lerp(texels[at + layout.pitch()], texels[at + layout.pitch() + 1], x);
        return ScalarTextureKernels.lerp(top, bottom, y);
    }

    private static int positionOfOne(float coordinate, int size, Wrap wrap, Filter filter) {
        float folded = switch (wrap) {
            case REPEAT -> ScalarTextureKernels.repeat(coordinate);
            case MIRROR -> ScalarTextureKernels.mirror(coordinate);
            case CLAMP -> coordinate;
        };
        return ScalarTextureKernels.position(folded, size, inset(wrap, filter), shift(filter));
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
        kernels.clampLevels(wantedLevel, between ? 0 : HALF, smallest, level, count);
        filter(chain, sampler, sampler.minify(), s, t, level, out);
        // A weight of zero leaves a colour as it is, so skipping the second level never shows.
        Arrays.fill(level, count, count + Batch.MAX_LANES, 0);
        if (between && (kernels.anyBits(level, count) & (ONE - 1)) != 0) {
            kernels.clampLevels(level, ONE, smallest, nextLevel, count);
            filter(chain, sampler, sampler.minify(), s, t, nextLevel, topLeft);
            kernels.lerp(out, topLeft, level, out, count);
        }
    }

    private void filter(MipChain chain, Sampler sampler, Filter filter, float[] s, float[] t, int[] levels, int[] out) {
        locate(chain.layout, sampler.wrapU(), sampler.wrapV(), filter, s, t, levels);
        TextureKernels kernels = kernels();
        if (filter == Filter.NEAREST) {
            kernels.fetch(chain.texels, address, out, count);
            return;
        }
        if (chain.texels.length > CACHED_TEXELS) {
            kernels.prefetch(chain.texels, chain.layout.pitch(), address, count);
        }
        kernels.fetchPairs(chain.texels, 0, address, topLeft, topRight, count);
        kernels.fetchPairs(chain.texels, chain.layout.pitch(), address, bottomLeft, bottomRight, count);
        kernels.lerp(topLeft, topRight, x, topLeft, count);
        kernels.lerp(bottomLeft, bottomRight, x, bottomLeft, count);
        kernels.lerp(topLeft, bottomLeft, y, out, count);
    }

    private void locate(MipLayout layout, Wrap wrapU, Wrap wrapV, Filter filter, float[] s, float[] t, int[] levels) {
        TextureKernels kernels = kernels();
        kernels.positions(s, levels, layout.width(), inset(wrapU, filter), shift(filter), x, count);
        kernels.positions(t, levels, layout.height(), inset(wrapV, filter), shift(filter), y, count);
        kernels.addresses(x, y, levels, layout, address, count);
    }

    /** Only a repeating linear filter may reach the border. Mirrored, the texel past an edge is the edge's own. */
    private static int inset(Wrap wrap, Filter filter) {
        return filter == Filter.NEAREST ? 1 : wrap == Wrap.REPEAT ? 0 : HALF;
    }

    /** A linear filter measures from texel centres. */
    private static int shift(Filter filter) {
        return filter == Filter.NEAREST ? 0 : HALF;
    }

    private TextureKernels kernels() {
        return worker.kernels(TextureKernels.TWINS);
    }
}
