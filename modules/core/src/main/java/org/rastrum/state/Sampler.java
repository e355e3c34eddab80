package org.rastrum.state;

import java.util.Objects;

/**
 * How a texture is read. Coordinate (0, 0) is the top left corner of the first texel, and (1, 1) the bottom right
 * corner of the last.
 *
 * @param magnify the filter where a texel covers a pixel or more
 * @param minify the filter, within a mip level, where it covers less
 * @param mip how mip levels are chosen
 * @param wrapU what lies left and right of the texture
 * @param wrapV what lies above and below it
 * @param anisotropy the most taps that a pixel takes along a surface that is seen at a slant: see {@link
 *     #withAnisotropy}
 */
public record Sampler(Filter magnify, Filter minify, Mip mip, Wrap wrapU, Wrap wrapV, int anisotropy) {
    /** The greatest {@link #anisotropy}. */
    public static final int MAX_ANISOTROPY = 16;

    /** The nearest texel of the full-size level, repeating. */
    public static final Sampler NEAREST =
            new Sampler(Filter.NEAREST, Filter.NEAREST, Mip.NONE, Wrap.REPEAT, Wrap.REPEAT);

    /** Four texels of the full-size level, repeating. */
    public static final Sampler BILINEAR =
            new Sampler(Filter.LINEAR, Filter.LINEAR, Mip.NONE, Wrap.REPEAT, Wrap.REPEAT);

    /** Four texels from each of two mip levels, repeating. */
    public static final Sampler TRILINEAR =
            new Sampler(Filter.LINEAR, Filter.LINEAR, Mip.LINEAR, Wrap.REPEAT, Wrap.REPEAT);

    /** Checks the values. */
    public Sampler {
        Objects.requireNonNull(magnify, "magnify");
        Objects.requireNonNull(minify, "minify");
        Objects.requireNonNull(mip, "mip");
        Objects.requireNonNull(wrapU, "wrapU");
        Objects.requireNonNull(wrapV, "wrapV");
        if (anisotropy < 1 || anisotropy > MAX_ANISOTROPY) {
            throw new IllegalArgumentException(
                    "the anisotropy must be from 1 to " + MAX_ANISOTROPY + ", not " + anisotropy);
        }
    }

    /** Makes a sampler that takes one tap for each pixel. */
    public Sampler(Filter magnify, Filter minify, Mip mip, Wrap wrapU, Wrap wrapV) {
        this(magnify, minify, mip, wrapU, wrapV, 1);
    }

    /** Returns this sampler with one wrap mode on both axes. */
    public Sampler withWrap(Wrap wrap) {
        return new Sampler(magnify, minify, mip, wrap, wrap, anisotropy);
    }

    /**
     * Returns this sampler with anisotropic filtering, which keeps a texture sharp where it is seen at a slant. A pixel
     * that covers a long strip of texels averages a row of taps from a sharper mip level. One whose strip is less than
     * about 1.7 times as long as it is wide takes the usual single tap. It needs mipmaps and derivatives, so it does
     * nothing for {@link Mip#NONE}, a given level or a cube.
     *
     * @param most the most taps for a pixel, from 1, which turns it off, to {@link #MAX_ANISOTROPY}
     */
    public Sampler withAnisotropy(int most) {
        return new Sampler(magnify, minify, mip, wrapU, wrapV, most);
    }

    /** How texels of one level are combined. */
    public enum Filter {
        /** The texel that holds the point. */
        NEAREST,
        /** The four texels around it, weighted in steps of 1/256. */
        LINEAR
    }

    /** How mip levels are chosen. */
    public enum Mip {
        /** Always the full-size level. */
        NONE,
        /** The nearest level. */
        NEAREST,
        /** A mix of the two nearest levels. */
        LINEAR
    }

    /** What lies outside 0 to 1. */
    public enum Wrap {
        /** The texture again. */
        REPEAT,
        /** The nearest edge texel. */
        CLAMP,
        /** The texture again, mirrored each time. */
        MIRROR
    }
}
