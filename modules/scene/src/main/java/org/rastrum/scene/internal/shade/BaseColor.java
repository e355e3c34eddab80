package org.rastrum.scene.internal.shade;

import static org.rastrum.scene.internal.shade.Layout.ABSENT;

import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** The product of a material's factor, its map and the vertex colours. Whichever is missing or 1 costs nothing. */
final class BaseColor {
    private final Vector4fc factor;
    private final boolean linearFactors;
    private final Opacity opacity;
    private final Maps.@Nullable Bound map;

    // The vertex shader has already multiplied these varyings by the factor.
    private final int colorVarying;
    private final int alphaVarying;

    /** With {@code alphaOnly}, the shader will not ask for red, green or blue. */
    BaseColor(Material material, Geometry geometry, Opacity opacity, boolean alphaOnly, Maps maps, Layout layout) {
        factor = material.baseColor();
        linearFactors = material.colorSpace() == ColorSpace.LINEAR;
        this.opacity = opacity;
        map = alphaOnly && !opacity.readsAlpha()
                ? null
                : maps.bindColors(material.baseColorMap(), material.colorSpace(), geometry, layout);
        colorVarying = !alphaOnly && geometry.colors() != null ? layout.claimColor(factor) : ABSENT;
        alphaVarying = opacity.readsAlpha() && Opacity.hasVertexAlpha(geometry) ? layout.claimAlpha(factor) : ABSENT;
    }

    Opacity opacity() {
        return opacity;
    }

    /** Tells whether red, green and blue are the same everywhere. */
    boolean isConstant() {
        return map == null && colorVarying == ABSENT;
    }

    /** Returns the map if red, green and blue are its own, unchanged. */
    Maps.@Nullable Bound plainMap() {
        return colorVarying == ABSENT && factor.x() == 1 && factor.y() == 1 && factor.z() == 1 ? map : null;
    }

    float linearFactor(int channel) {
        return linearFactors ? factor.get(channel) : Srgb.decode(factor.get(channel));
    }

    float displayFactor(int channel) {
        return linearFactors ? Srgb.encode(factor.get(channel)) : factor.get(channel);
    }

    /** Returns the texels for the methods below, or null without a map. */
    int @Nullable [] sample(Fragments fragments) {
        return map == null ? null : map.sample(fragments);
    }

    /** Discards what the opacity rejects. Returns alpha if that is to be blended, and otherwise null. */
    float @Nullable [] applyAlpha(Fragments fragments, int @Nullable [] texels) {
        if (!opacity.readsAlpha()) {
            return null;
        }
        Lanes lanes = fragments.lanes();
        float[] alpha = texels == null ? null : lanes.unpack(texels, 3, lanes.temp());
        alpha = modulate(fragments, alpha, alphaVarying, factor.w());
        if (opacity.discards()) {
            fragments.discardBelow(alpha, opacity.cutoff());
        }
        return opacity.blends() ? alpha : null;
    }

    /** Returns one channel in linear light. */
    float[] linear(Fragments fragments, int @Nullable [] texels, int channel) {
        float[] product = product(fragments, texels, channel);
        return linearFactors ? product : fragments.lanes().srgbToLinear(product, product);
    }

    /** Returns one channel as it is stored in a picture. */
    float[] display(Fragments fragments, int @Nullable [] texels, int channel) {
        Lanes lanes = fragments.lanes();
        if (texels != null && plainMap() != null) {
            return lanes.unpack(texels, channel, lanes.temp());
        }
        float[] product = product(fragments, texels, channel);
        return linearFactors ? lanes.linearToSrgb(product, product) : product;
    }

    /** Multiplies in the material's colour space. */
    private float[] product(Fragments fragments, int @Nullable [] texels, int channel) {
        Lanes lanes = fragments.lanes();
        float[] texel = texels == null ? null : lanes.unpack(texels, channel, lanes.temp());
        if (texel != null && linearFactors) {
            lanes.srgbToLinear(texel, texel);
        }
        return modulate(
                fragments, texel, colorVarying == ABSENT ? ABSENT : colorVarying + channel, factor.get(channel));
    }

    private static float[] modulate(Fragments fragments, float @Nullable [] texel, int varying, float factor) {
        Lanes lanes = fragments.lanes();
        if (varying != ABSENT) {
            return texel == null ? fragments.varying(varying) : lanes.mul(texel, fragments.varying(varying), texel);
        }
        if (texel == null) {
            return lanes.constant(factor);
        }
        return factor == 1 ? texel : lanes.mul(texel, factor, texel);
    }
}
