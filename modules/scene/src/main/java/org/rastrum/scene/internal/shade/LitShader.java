package org.rastrum.scene.internal.shade;

import static org.rastrum.scene.internal.shade.Brdf.DIELECTRIC_REFLECTANCE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** Lights a material: reads its maps, sums the surroundings and the lamps through {@link Brdf}, and encodes as sRGB. */
final class LitShader implements FragmentShader {
    private static final float DIELECTRIC_TRANSMITTANCE = 1 - DIELECTRIC_REFLECTANCE;

    private final Frame frame;
    private final Material material;
    private final BaseColor base;
    private final SurfaceNormal normal;
    private final Maps.@Nullable Bound metallicRoughnessMap;
    private final Maps.@Nullable Bound occlusionMap;
    private final Maps.@Nullable Bound emissiveMap;
    private final boolean occlusionSharesTexels;
    private final int positionVarying;
    private final float metallicFactor;
    private final float[] baseFactor = new float[3];
    private final float[] emissiveFactor = new float[3];

    LitShader(
            Material material,
            Geometry geometry,
            BaseColor base,
            SurfaceNormal normal,
            Frame frame,
            Maps maps,
            boolean hasNearbyLamps,
            Layout layout) {
        this.material = material;
        this.base = base;
        this.normal = normal;
        this.frame = frame;
        metallicRoughnessMap = maps.bindData(material.metallicRoughnessMap(), geometry, layout);
        occlusionMap = maps.bindData(material.occlusionMap(), geometry, layout);
        occlusionSharesTexels = occlusionMap != null && occlusionMap.equals(metallicRoughnessMap);
        emissiveMap = material.emissive().lengthSquared() == 0
                ? null
                : maps.bindColors(material.emissiveMap(), material.colorSpace(), geometry, layout);
        positionVarying = hasNearbyLamps ? layout.claimPosition() : Layout.ABSENT;
        metallicFactor = Math.max(0, Math.min(material.metallic(), 1));
        for (int channel = 0; channel < 3; channel++) {
            baseFactor[channel] = base.linearFactor(channel);
            float emissive = material.emissive().get(channel);
            emissiveFactor[channel] = material.colorSpace() == ColorSpace.LINEAR ? emissive : Srgb.decode(emissive);
        }
    }

    @Override
    public boolean discards() {
        return base.opacity().discards();
    }

    @Override
    public void shade(Fragments fragments) {
        Lanes lanes = fragments.lanes();
        Registers r = Registers.current();
        r.reserveForLighting(lanes);

        int[] baseTexels = base.sample(fragments);
        float[] alpha = base.applyAlpha(fragments, baseTexels);
        for (int channel = 0; !base.isConstant() && channel < 3; channel++) {
            r.base[channel] = base.linear(fragments, baseTexels, channel);
        }
        int[] surfaceTexels = metallicRoughnessMap == null ? null : metallicRoughnessMap.sample(fragments);
        float[] metallic = loadMetallicRoughness(lanes, r, surfaceTexels);
        normal.load(fragments, r);
        loadEye(fragments, r);
        Brdf.prepare(lanes, r);

        gatherSurroundings(fragments, r, surfaceTexels);
        gatherLamps(fragments, r, metallic);
        addEmission(fragments, r);

        for (float[] channel : r.radiance) {
            lanes.linearToSrgb(channel, channel);
        }
        fragments.setColor(r.radiance[0], r.radiance[1], r.radiance[2], alpha != null ? alpha : lanes.fill(1, r.a));
    }

    /** Returns how metallic each fragment is, or null if the factor holds for all. */
    private float @Nullable [] loadMetallicRoughness(Lanes lanes, Registers r, int @Nullable [] texels) {
        if (texels == null) {
            Brdf.setRoughness(lanes, r, material.roughness());
            return null;
        }
        Brdf.setRoughness(lanes, r, scaled(lanes, lanes.unpack(texels, 1, r.a), material.roughness()));
        return metallicFactor == 0 ? null : scaled(lanes, lanes.unpack(texels, 2, lanes.temp()), metallicFactor);
    }

    /** The way to the eye follows from the pixel alone, which saves interpolating a position. */
    private void loadEye(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        r.vx = lanes.mulAdd(fragments.x(), frame.eyeScaleX, frame.eyeOffsetX, fragments.x());
        r.vy = lanes.mulAdd(fragments.y(), frame.eyeScaleY, frame.eyeOffsetY, fragments.y());
        lanes.normalize(r.vx, r.vy, lanes.fill(1, r.vz));
    }

    private void gatherSurroundings(Fragments fragments, Registers r, int @Nullable [] surfaceTexels) {
        Lanes lanes = fragments.lanes();
        if (frame.ambient == 0) {
            Brdf.clearSums(lanes, r);
            return;
        }
        Studio.surround(lanes, r, frame.ambient);
        if (occlusionMap != null) {
            int[] texels =
                    occlusionSharesTexels && surfaceTexels != null ? surfaceTexels : occlusionMap.sample(fragments);
            float strength = material.occlusionStrength();
            float[] open = lanes.mulAdd(lanes.unpack(texels, 0, r.a), strength, 1 - strength, r.a);
            lanes.mul(r.diffuse, open, r.diffuse);
            lanes.mul(r.specular, open, r.specular);
            lanes.mul(r.grazing, open, r.grazing);
        }
    }

    /** White lamps share the sums with the surroundings. Each coloured one has its own, which are then tinted. */
    private void gatherLamps(Fragments fragments, Registers r, float @Nullable [] metallic) {
        Lanes lanes = fragments.lanes();
        List<Lamp> lamps = frame.lamps;
        for (int i = 0; i < lamps.size(); i++) {
            if (lamps.get(i).white) {
                Brdf.addLamp(fragments, r, lamps.get(i), positionVarying);
            }
        }
        weighSums(lanes, r, metallic);
        for (int channel = 0; channel < 3; channel++) {
            r.radiance[channel] = reflected(lanes, r, channel, lanes.temp());
        }
        for (int i = 0; i < lamps.size(); i++) {
            Lamp lamp = lamps.get(i);
            if (!lamp.white) {
                Brdf.clearSums(lanes, r);
                Brdf.addLamp(fragments, r, lamp, positionVarying);
                weighSums(lanes, r, metallic);
                for (int channel = 0; channel < 3; channel++) {
                    float[] total = r.radiance[channel];
                    lanes.mulAdd(reflected(lanes, r, channel, r.c), lamp.tint.get(channel), total, total);
                }
            }
        }
    }

    /** Leaves the light that takes on the base colour in {@code r.a}, and the light that does not in {@code r.b}. */
    private void weighSums(Lanes lanes, Registers r, float @Nullable [] metallic) {
        if (metallic == null) {
            float dielectric = 1 - metallicFactor;
            lanes.affine(
                    r.diffuse, r.specular, r.grazing, dielectric * DIELECTRIC_TRANSMITTANCE, metallicFactor, 0, 0, r.a);
            lanes.mulAdd(r.specular, dielectric * DIELECTRIC_REFLECTANCE, r.grazing, r.b);
        } else {
            lanes.mix(lanes.mul(r.diffuse, DIELECTRIC_TRANSMITTANCE, r.a), r.specular, metallic, r.a);
            lanes.mulAdd(metallic, -DIELECTRIC_REFLECTANCE, DIELECTRIC_REFLECTANCE, r.b);
            lanes.mulAdd(r.b, r.specular, r.grazing, r.b);
        }
    }

    private float[] reflected(Lanes lanes, Registers r, int channel, float[] out) {
        return base.isConstant()
                ? lanes.mulAdd(r.a, baseFactor[channel], r.b, out)
                : lanes.mulAdd(r.a, r.base[channel], r.b, out);
    }

    private void addEmission(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        int[] texels = emissiveMap == null ? null : emissiveMap.sample(fragments);
        for (int channel = 0; channel < 3; channel++) {
            float[] total = r.radiance[channel];
            if (texels != null) {
                lanes.mulAdd(
                        lanes.srgbToLinear(lanes.unpack(texels, channel, r.a), r.a),
                        emissiveFactor[channel],
                        total,
                        total);
            } else if (emissiveFactor[channel] != 0) {
                lanes.add(total, emissiveFactor[channel], total);
            }
        }
    }

    private static float[] scaled(Lanes lanes, float[] values, float factor) {
        return factor == 1 ? values : lanes.mul(values, factor, values);
    }
}
