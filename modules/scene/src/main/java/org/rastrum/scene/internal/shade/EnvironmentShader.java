package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/**
 * Lights a material with the {@link Surroundings} and the lamps, through its coat, and maps the tones.
 *
 * <p>Of even light, the specular lobe gives back {@code F0 A + F90 B}. What a dielectric does not reflect enters its
 * body, and what a rough metal's facets lose comes back from a second bounce, tinted twice. So a white surface of any
 * roughness gives back all the light that it gets.
 */
final class EnvironmentShader implements FragmentShader {
    private final Frame frame;
    private final Surface surface;
    private final Dielectric dielectric;
    private final @Nullable Coat coat;
    private final @Nullable Glass glass;

    EnvironmentShader(Binder binder, Surface surface, Frame frame) {
        this.frame = frame;
        this.surface = surface;
        dielectric = new Dielectric(binder);
        coat = binder.material().clearcoat().strength() > 0 ? new Coat(binder) : null;
        glass = binder.material().transmission().share() > 0 ? new Glass(binder, surface, frame) : null;
    }

    boolean isGlass() {
        return glass != null;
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
        if (coat != null) {
            coat.light(fragments, r, frame, surface);
        }
        surface.loadShape(fragments, r);
        r.metallic = surface.metallic.isAlways(0) ? null : surface.metallic.load(fragments, r, lanes.temp());
        r.edgeReflectance = dielectric.load(fragments, r);
        r.transmission = glass == null ? null : glass.share.load(fragments, r, lanes.temp());

        float[] passed = gatherSurroundings(fragments, r);
        for (int i = 0; i < frame.lamps.size(); i++) {
            Brdf.setLamp(fragments, r, frame.lamps.get(i), surface.positionVarying, i == 0);
            addLamp(lanes, r, frame.lamps.get(i));
        }
        surface.addEmission(fragments, r, frame.exposure);
        if (coat != null) {
            Coat.cover(lanes, r);
        }
        ToneCurve.apply(lanes, r, passed);
        float[] clear = null;
        if (glass != null && passed != null) {
            clear = glass.add(fragments, r, coat == null ? passed : lanes.mul(passed, r.underCoat, passed));
        }
        write(fragments, r, alpha, clear);
    }

    /** Starts {@code r.radiance}. Returns the share of the light behind glass that passes, or null without glass. */
    private float @Nullable [] gatherSurroundings(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        Surroundings surroundings = frame.surroundings;
        surroundings.mirror(fragments, r);
        float[] bounce = r.diffuse;
        Brdf.integrate(lanes, r, bounce);
        float[] body = lanes.mulAdd(r.peakReflectance, r.specular, edge(lanes, r, r.a), lanes.temp());
        lanes.sub(1, body, body);
        weighMetal(lanes, r, body);
        float[] passed = r.transmission == null ? null : lanes.mul(body, r.transmission, lanes.temp());
        if (passed != null) {
            lanes.sub(body, passed, body);
        }
        if (r.metallic != null) {
            lanes.mul(bounce, r.metallic, bounce);
        }
        float[] open = surface.openness(fragments, r, r.f);

        // The light that is tinted by the base colour twice, once and not at all. Grey light needs each only once.
        float[] twice = r.c;
        float[] once = r.d;
        float[] plain = r.e;
        for (int channel = 0; channel < 3; channel++) {
            boolean newLight = channel == 0 || !surroundings.isGrey();
            float[] mirrored = r.mirrored[channel];
            if (newLight) {
                float[] matte = surroundings.matte(lanes, r, channel, twice);
                if (open != null) {
                    lanes.mul(matte, open, matte);
                    lanes.mul(mirrored, open, mirrored);
                }
                lanes.mul(matte, body, once);
                if (r.metallic != null) {
                    lanes.mulAdd(mirrored, r.metalLobe, once, once);
                    lanes.mul(matte, bounce, twice);
                }
            }
            if (newLight || !dielectric.isGrey()) {
                lanes.mul(lanes.mulAdd(r.reflectance[channel], r.specular, r.grazing, plain), mirrored, plain);
            }
            float[] tinted = r.metallic == null ? once : surface.tint(lanes, r, channel, twice, once, r.a);
            r.radiance[channel] = surface.tint(lanes, r, channel, tinted, plain, lanes.temp());
        }
        return passed;
    }

    /** Adds the sums of one lamp. */
    private void addLamp(Lanes lanes, Registers r, Lamp lamp) {
        float[] body = lanes.sub(r.diffuse, lanes.mul(r.diffuse, r.peakReflectance, r.a), r.diffuse);
        weighMetal(lanes, r, body);
        if (r.transmission != null) {
            lanes.sub(body, lanes.mul(body, r.transmission, r.a), body);
        }
        float[] once = r.metallic == null ? body : lanes.add(body, r.metalLobe, body);
        for (int channel = 0; channel < 3; channel++) {
            if (channel == 0 || !dielectric.isGrey()) {
                lanes.mulAdd(r.reflectance[channel], r.specular, r.grazing, r.b);
            }
            float[] total = r.radiance[channel];
            lanes.mulAdd(surface.tint(lanes, r, channel, once, r.b, r.a), lamp.tint.get(channel), total, total);
        }
    }

    /** Moves the metal's share of the specular sum to {@code r.metalLobe}, and leaves it none of the body's light. */
    private static void weighMetal(Lanes lanes, Registers r, float[] body) {
        if (r.edgeReflectance != null && r.metallic != null) {
            lanes.mix(edge(lanes, r, r.a), r.grazing, r.metallic, r.grazing);
        } else if (r.edgeReflectance != null) {
            edge(lanes, r, r.grazing);
        }
        if (r.metallic != null) {
            lanes.sub(r.specular, lanes.mul(r.specular, r.metallic, r.metalLobe), r.specular);
            lanes.sub(body, lanes.mul(body, r.metallic, r.a), body);
        }
    }

    /** Returns the grazing sum as a dielectric reflects it. */
    private static float[] edge(Lanes lanes, Registers r, float[] out) {
        return r.edgeReflectance == null ? r.grazing : lanes.mul(r.grazing, r.edgeReflectance, out);
    }

    /** Glass that is not blended replaces the pixel, so it writes its own transparency, premultiplied. */
    private static void write(Fragments fragments, Registers r, float @Nullable [] alpha, float @Nullable [] clear) {
        Lanes lanes = fragments.lanes();
        for (float[] channel : r.radiance) {
            lanes.linearToSrgb(channel, channel);
            if (alpha == null && clear != null) {
                lanes.sub(channel, clear, channel);
            }
        }
        float[] coverage = alpha != null ? alpha : clear != null ? lanes.sub(1, clear, clear) : lanes.fill(1, r.a);
        fragments.setColor(r.radiance[0], r.radiance[1], r.radiance[2], coverage);
    }
}
