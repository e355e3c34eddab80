package org.rastrum.shader;

import org.jspecify.annotations.Nullable;
import org.rastrum.state.Sampler;

/** The one fragment that a {@link PixelShader} is shading. It is valid only during that call. */
public final class Pixel {
    private final Fragments batch;
    private int lane;
    private @Nullable Lookup lookups;

    /** A texture that has been sampled for the whole batch, and the lookups before it. */
    private static final class Lookup {
        final Texture texture;
        final Sampler sampler;
        final int u;
        final int v;
        final int[] texels;
        final @Nullable Lookup earlier;

        Lookup(Texture texture, Sampler sampler, int u, int v, int[] texels, @Nullable Lookup earlier) {
            this.texture = texture;
            this.sampler = sampler;
            this.u = u;
            this.v = v;
            this.texels = texels;
            this.earlier = earlier;
        }
    }

    Pixel(Fragments batch) {
        this.batch = batch;
    }

    void shadeAll(PixelShader shader) {
        int[] color = batch.color();
        for (lane = 0; lane < batch.count(); lane++) {
            color[lane] = shader.shade(this);
        }
    }

    /** Returns an opaque ARGB colour from channels in 0 to 1, which are clamped. */
    public static int rgb(float red, float green, float blue) {
        return rgba(red, green, blue, 1);
    }

    /** Returns an ARGB colour from channels in 0 to 1, which are clamped. It does not premultiply. */
    public static int rgba(float red, float green, float blue, float alpha) {
        return (toByte(alpha) << 24) | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);
    }

    private static int toByte(float channel) {
        return (int) Math.rint(Math.min(Math.max(channel, 0), 1) * 255);
    }

    /** Returns a varying at the pixel's centre. */
    public float varying(int varying) {
        return batch.varying(varying)[lane];
    }

    /** Returns the rate at which a varying changes per pixel to the right. */
    public float dx(int varying) {
        return batch.dx(varying)[lane];
    }

    /** Returns the rate at which a varying changes per pixel downwards. */
    public float dy(int varying) {
        return batch.dy(varying)[lane];
    }

    /** Returns the x of the pixel's centre. */
    public float x() {
        return batch.x()[lane];
    }

    /** Returns the y of the pixel's centre, from the top. */
    public float y() {
        return batch.y()[lane];
    }

    /** Tells whether the fragment is on the front of its triangle. */
    public boolean isFrontFacing() {
        return batch.facing()[lane] > 0;
    }

    /** Returns a texture's ARGB colour at the coordinates in two varyings, with mipmapping. */
    public int sample(Texture texture, Sampler sampler, int uVarying, int vVarying) {
        for (Lookup known = lookups; known != null; known = known.earlier) {
            if (known.texture.equals(texture)
                    && known.sampler.equals(sampler)
                    && known.u == uVarying
                    && known.v == vVarying) {
                return known.texels[lane];
            }
        }
        int[] texels =
                texture.sample(batch, sampler, uVarying, vVarying, batch.lanes().tempInts());
        lookups = new Lookup(texture, sampler, uVarying, vVarying, texels, lookups);
        return texels[lane];
    }

    /** Drops this fragment, whatever colour is returned. Wrap the shader in {@link FragmentShader#discarding}. */
    public void discard() {
        batch.discard(lane);
    }
}
