package org.rastrum.shader;

import java.util.Objects;
import org.rastrum.internal.Limits;
import org.rastrum.internal.triangle.texture.Gradients;
import org.rastrum.internal.triangle.texture.MipChain;
import org.rastrum.internal.triangle.texture.TextureUnit;
import org.rastrum.state.Sampler;

/**
 * A picture of any size for shaders to sample. It keeps its own copy of the ARGB texels, and filters all four channels
 * as they are stored: premultiply them first if transparent texels should not tint their neighbours.
 */
public final class Texture {
    private final MipChain chain;
    private final Mipmaps mipmaps;

    /** Whether a texture has smaller copies of itself, and how they are averaged. */
    public enum Mipmaps {
        /** Only the full-size level. */
        NONE,
        /** Averages of the stored values. */
        AS_STORED,
        /** Red, green and blue are sRGB, and are averaged in linear light. */
        SRGB
    }

    /** Makes a transparent black texture, to be filled by {@link #update}. */
    public Texture(int width, int height, Mipmaps mipmaps) {
        Limits.checkSize("texture", width, height);
        this.mipmaps = Objects.requireNonNull(mipmaps, "mipmaps");
        chain = new MipChain(width, height, mipmaps != Mipmaps.NONE);
    }

    /** Returns a texture with mipmaps, from rows of ARGB texels that run top to bottom. */
    public static Texture of(int width, int height, int[] argb) {
        return of(width, height, argb, Mipmaps.AS_STORED);
    }

    /** Returns a texture from rows of ARGB texels that run top to bottom. */
    public static Texture of(int width, int height, int[] argb, Mipmaps mipmaps) {
        Limits.checkSize("texture", width, height);
        Limits.checkRows(argb.length, 0, width, width, height);
        Texture texture = new Texture(width, height, mipmaps);
        texture.update(argb, 0, width);
        return texture;
    }

    /** Returns the width in texels. */
    public int width() {
        return chain.layout.width();
    }

    /** Returns the height in texels. */
    public int height() {
        return chain.layout.height();
    }

    /** Returns the number of mip levels, with the full-size one. Each is half the last, rounded down to at least 1. */
    public int levels() {
        return chain.layout.levels();
    }

    /** Replaces every texel and remakes the mipmaps. No open pass may hold a draw that uses this texture. */
    public void update(int[] argb, int offset, int stride) {
        write(0, 0, 0, width(), height(), argb, offset, stride);
        remakeMipmaps();
    }

    /** Replaces a rectangle of one level, and leaves the other levels. No open pass may hold a draw that uses it. */
    public void write(int level, int x, int y, int width, int height, int[] argb, int offset, int stride) {
        checkRectangle(level, x, y, width, height);
        Limits.checkRows(argb.length, offset, stride, width, height);
        chain.write(level, x, y, width, height, argb, offset, stride);
    }

    /** Copies a rectangle of one level out. */
    public void read(int level, int x, int y, int width, int height, int[] argb, int offset, int stride) {
        checkRectangle(level, x, y, width, height);
        Limits.checkRows(argb.length, offset, stride, width, height);
        chain.read(level, x, y, width, height, argb, offset, stride);
    }

    /** Averages the smaller levels anew from the full-size one. No open pass may hold a draw that uses them. */
    public void remakeMipmaps() {
        chain.remakeMipmaps(mipmaps == Mipmaps.SRGB);
    }

    private void checkRectangle(int level, int x, int y, int width, int height) {
        Limits.checkRange("the level", level, 0, levels() - 1);
        Limits.checkRange("x", x, 0, chain.layout.width(level) - 1);
        Limits.checkRange("y", y, 0, chain.layout.height(level) - 1);
        Limits.checkRange("the width", width, 1, chain.layout.width(level) - x);
        Limits.checkRange("the height", height, 1, chain.layout.height(level) - y);
    }

    /** Samples at the coordinates in two varyings, whose derivatives choose the mip level. */
    public int[] sample(Fragments fragments, Sampler sampler, int uVarying, int vVarying, int[] out) {
        TextureUnit unit = TextureUnit.of(fragments.lanes());
        float[] u = fragments.varying(uVarying);
        float[] v = fragments.varying(vVarying);
        if (!unit.needsLevels(chain, sampler)) {
            return unit.sample(chain, sampler, u, v, out);
        }
        Gradients gradients = unit.gradients.set(
                fragments.dx(uVarying), fragments.dx(vVarying), fragments.dy(uVarying), fragments.dy(vVarying));
        return unit.sample(chain, sampler, u, v, gradients, out);
    }

    /** Samples at computed coordinates, given their rates of change per pixel to the right and downwards. */
    public int[] sampleGradient(
            Lanes lanes,
            Sampler sampler,
            float[] u,
            float[] v,
            float[] dudx,
            float[] dvdx,
            float[] dudy,
            float[] dvdy,
            int[] out) {
        TextureUnit unit = TextureUnit.of(lanes);
        return unit.needsLevels(chain, sampler)
                ? unit.sample(chain, sampler, u, v, unit.gradients.set(dudx, dvdx, dudy, dvdy), out)
                : unit.sample(chain, sampler, u, v, out);
    }

    /** Samples at computed coordinates and mip levels, where 0 is full size. It works in vertex shaders too. */
    public int[] sampleLevel(Lanes lanes, Sampler sampler, float[] u, float[] v, float[] level, int[] out) {
        TextureUnit unit = TextureUnit.of(lanes);
        if (unit.needsLevels(chain, sampler)) {
            unit.levelsFrom(level);
        }
        return unit.sample(chain, sampler, u, v, out);
    }

    /** Returns the ARGB colour at one point of the full-size level, with the sampler's magnifying filter. */
    public int sample(Sampler sampler, float u, float v) {
        return TextureUnit.sampleOne(chain, sampler, u, v);
    }
}
