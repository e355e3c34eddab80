package org.rastrum.scene.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** Sums the {@link Studio}'s surroundings and the lamps through {@link Brdf}, clamps, and encodes as sRGB. */
final class ClassicShader implements FragmentShader {
    private static final float DIELECTRIC_TRANSMITTANCE = 1 - Brdf.DIELECTRIC_REFLECTANCE;

    private final Frame frame;
    private final Surface surface;

    ClassicShader(Surface surface, Frame frame) {
        this.surface = surface;
        this.frame = frame;
    }

    @Override
    public boolean discards() {
        return surface.base.opacity().discards();
    }

    @Override
    public void shade(Fragments fragments) {
        Lanes lanes = fragments.lanes();
        Registers r = Registers.begin(lanes);
        float[] alpha = surface.loadColor(fragments, r);
        frame.loadEye(fragments, r);
        surface.loadShape(fragments, r);
        Brdf.prepareForLamps(lanes, r);
        gatherSurroundings(fragments, r);
        gatherLamps(fragments, r);
        surface.addEmission(fragments, r, 1);
        for (float[] channel : r.radiance) {
            lanes.linearToSrgb(channel, channel);
        }
        fragments.setColor(r.radiance[0], r.radiance[1], r.radiance[2], alpha != null ? alpha : lanes.fill(1, r.a));
    }

    private void gatherSurroundings(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        if (frame.ambient == 0) {
            Brdf.clearSums(lanes, r);
            return;
        }
        Studio.surround(lanes, r, frame.ambient);
        float[] open = surface.openness(fragments, r, r.a);
        if (open != null) {
            lanes.mul(r.diffuse, open, r.diffuse);
            lanes.mul(r.specular, open, r.specular);
            lanes.mul(r.grazing, open, r.grazing);
        }
    }

    /** White lamps share the sums with the surroundings. Each coloured one has its own, which are then tinted. */
    private void gatherLamps(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        float[] metallic = surface.metallic.map() == null ? null : surface.metallic.load(fragments, r, lanes.temp());
        List<Lamp> lamps = frame.lamps;
        for (int i = 0; i < lamps.size(); i++) {
            if (lamps.get(i).white) {
                Brdf.addLamp(fragments, r, lamps.get(i), surface.positionVarying);
            }
        }
        weighSums(lanes, r, metallic);
        for (int channel = 0; channel < 3; channel++) {
            r.radiance[channel] = surface.tint(lanes, r, channel, r.a, r.b, lanes.temp());
        }
        for (int i = 0; i < lamps.size(); i++) {
            Lamp lamp = lamps.get(i);
            if (!lamp.white) {
                Brdf.clearSums(lanes, r);
                Brdf.addLamp(fragments, r, lamp, surface.positionVarying);
                weighSums(lanes, r, metallic);
                for (int channel = 0; channel < 3; channel++) {
                    float[] total = r.radiance[channel];
                    lanes.mulAdd(surface.tint(lanes, r, channel, r.a, r.b, r.c), lamp.tint.get(channel), total, total);
                }
            }
        }
    }

    /** Leaves the light that takes on the base colour in {@code r.a}, and the light that does not in {@code r.b}. */
    private void weighSums(Lanes lanes, Registers r, float @Nullable [] metallic) {
        if (metallic == null) {
            float metal = surface.metallic.factor();
            float dielectric = 1 - metal;
            lanes.affine(r.diffuse, r.specular, r.grazing, dielectric * DIELECTRIC_TRANSMITTANCE, metal, 0, 0, r.a);
            lanes.mulAdd(r.specular, dielectric * Brdf.DIELECTRIC_REFLECTANCE, r.grazing, r.b);
        } else {
            lanes.mix(lanes.mul(r.diffuse, DIELECTRIC_TRANSMITTANCE, r.a), r.specular, metallic, r.a);
            lanes.mulAdd(metallic, -Brdf.DIELECTRIC_REFLECTANCE, Brdf.DIELECTRIC_REFLECTANCE, r.b);
            lanes.mulAdd(r.b, r.specular, r.grazing, r.b);
        }
    }
}
