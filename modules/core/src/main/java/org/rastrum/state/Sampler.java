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
 */
public record Sampler(Filter magnify, Filter minify, Mip mip, Wrap wrapU, Wrap wrapV) {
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
    }

    /** Returns this sampler with one wrap mode on both axes. */
    public Sampler withWrap(Wrap wrap) {
        return new Sampler(magnify, minify, mip, wrap, wrap);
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
