package org.rastrum.scene.internal.shade;

import org.rastrum.scene.Clearcoat;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** A clear coat: a second specular lobe, which dims what lies under it by its Fresnel term. */
final class Coat {
    private static final float REFLECTANCE = Brdf.DIELECTRIC_REFLECTANCE;

    private final Parameter strength;
    private final Parameter roughness;
    private final SurfaceNormal normal;

    Coat(Binder binder) {
        Clearcoat coat = binder.material().clearcoat();
        strength = binder.share(coat.strength(), coat.strengthMap(), 0);
        roughness = binder.share(coat.roughness(), coat.roughnessMap(), 1);
        normal = new SurfaceNormal(binder, coat.normalMap(), coat.normalScale());
    }

    /** Sets {@code r.coat} and {@code r.underCoat}. It goes first, and leaves the normal's varyings for the base. */
    void light(Fragments fragments, Registers r, Frame frame, Surface surface) {
        Lanes lanes = fragments.lanes();
        roughness.loadAsRoughness(fragments, r);
        normal.loadCopy(fragments, r);
        Brdf.face(lanes, r);

        frame.surroundings.mirror(fragments, r);
        Brdf.integrate(lanes, r, r.e);
        float[] reflected = lanes.mulAdd(r.specular, REFLECTANCE, r.grazing, r.c);
        float[] amount = strength.load(fragments, r, lanes.temp());
        lanes.mul(reflected, amount, reflected);
        r.underCoat = lanes.sub(1, reflected, lanes.temp());
        float[] open = surface.openness(fragments, r, r.a);
        if (open != null) {
            lanes.mul(reflected, open, reflected);
        }
        for (int channel = 0; channel < 3; channel++) {
            r.coat[channel] = lanes.mul(r.mirrored[channel], reflected, lanes.temp());
        }

        for (int i = 0; i < frame.lamps.size(); i++) {
            Lamp lamp = frame.lamps.get(i);
            Brdf.setLamp(fragments, r, lamp, surface.positionVarying, i == 0);
            float[] light = lanes.mul(lanes.mulAdd(r.specular, REFLECTANCE, r.grazing, r.a), amount, r.a);
            for (int channel = 0; channel < 3; channel++) {
                lanes.mulAdd(light, lamp.tint.get(channel), r.coat[channel], r.coat[channel]);
            }
        }
    }

    /** Lays the coat over {@code r.radiance}. */
    static void cover(Lanes lanes, Registers r) {
        for (int channel = 0; channel < 3; channel++) {
            lanes.mulAdd(r.radiance[channel], r.underCoat, r.coat[channel], r.radiance[channel]);
        }
    }
}
