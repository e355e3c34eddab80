package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Material;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** What every lit shader reads of a material: the core of glTF's metallic-roughness model. */
final class Surface {
    final BaseColor base;
    final Parameter metallic;

    /** The first varying of the position, if the lamps or the material need one. */
    final int positionVarying;

    private final SurfaceNormal normal;
    private final Parameter roughness;
    private final Maps.@Nullable Bound occlusionMap;
    private final float occlusionStrength;
    private final Maps.@Nullable Bound emissiveMap;
    private final float[] emissiveFactor = new float[3];

    Surface(Binder binder, Opacity opacity, boolean needsPosition) {
        Material material = binder.material();
        normal = new SurfaceNormal(binder, material.normalMap(), material.normalScale());
        base = new BaseColor(material, binder.geometry(), opacity, false, binder.maps(), binder.layout());
        roughness = binder.share(material.roughness(), material.metallicRoughnessMap(), 1);
        metallic = binder.share(material.metallic(), material.metallicRoughnessMap(), 2);
        occlusionMap = binder.data(material.occlusionMap());
        occlusionStrength = material.occlusionStrength();
        emissiveMap = material.emissive().lengthSquared() == 0 ? null : binder.colors(material.emissiveMap());
        positionVarying = needsPosition ? binder.layout().claimPosition() : Layout.ABSENT;
        for (int channel = 0; channel < 3; channel++) {
            float emissive = material.emissive().get(channel);
            emissiveFactor[channel] = material.colorSpace() == ColorSpace.LINEAR ? emissive : Srgb.decode(emissive);
        }
    }

    /** Sets {@code r.base}, unless it is constant, and discards. Returns alpha if that is to be blended. */
    float @Nullable [] loadColor(Fragments fragments, Registers r) {
        int[] texels = base.sample(fragments);
        float[] alpha = base.applyAlpha(fragments, texels);
        for (int channel = 0; !base.isConstant() && channel < 3; channel++) {
            r.base[channel] = base.linear(fragments, texels, channel);
        }
        return alpha;
    }

    /** Sets the roughness and the normal, which uses up the normal's varyings. The eye must be set. */
    void loadShape(Fragments fragments, Registers r) {
        roughness.loadAsRoughness(fragments, r);
        normal.load(fragments, r);
        Brdf.face(fragments.lanes(), r);
    }

    /** Returns the share of the surroundings that reaches each fragment, or null for all of it. */
    float @Nullable [] openness(Fragments fragments, Registers r, float[] out) {
        if (occlusionMap == null) {
            return null;
        }
        Lanes lanes = fragments.lanes();
        lanes.unpack(r.texels(fragments, occlusionMap), 0, out);
        return lanes.mulAdd(out, occlusionStrength, 1 - occlusionStrength, out);
    }

    /** Computes {@code tinted * base + plain} for one channel. */
    float[] tint(Lanes lanes, Registers r, int channel, float[] tinted, float[] plain, float[] out) {
        return base.isConstant()
                ? lanes.mulAdd(tinted, base.linearFactor(channel), plain, out)
                : lanes.mulAdd(tinted, r.base[channel], plain, out);
    }

    void addEmission(Fragments fragments, Registers r, float exposure) {
        Lanes lanes = fragments.lanes();
        int[] texels = emissiveMap == null ? null : r.texels(fragments, emissiveMap);
        for (int channel = 0; channel < 3; channel++) {
            float[] total = r.radiance[channel];
            float factor = emissiveFactor[channel] * exposure;
            if (texels != null) {
                lanes.mulAdd(lanes.srgbToLinear(lanes.unpack(texels, channel, r.a), r.a), factor, total, total);
            } else if (factor != 0) {
                lanes.add(total, factor, total);
            }
        }
    }
}
