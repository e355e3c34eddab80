package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Specular;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** How the parts of a surface that are not metal reflect: by their index of refraction, and {@link Specular}. */
final class Dielectric {
    private final Parameter strength;
    private final Maps.@Nullable Bound colorMap;
    private final float[] headOn = new float[3];
    private final boolean grey;

    Dielectric(Binder binder) {
        Specular specular = binder.material().specular();
        strength = binder.share(specular.strength(), specular.strengthMap(), 3);
        colorMap = binder.colors(specular.colorMap());
        float ior = binder.material().ior();
        float contrast = (ior - 1) / (ior + 1);
        for (int channel = 0; channel < 3; channel++) {
            headOn[channel] = contrast * contrast * Math.max(0, specular.color().get(channel));
        }
        grey = colorMap == null && headOn[0] == headOn[1] && headOn[1] == headOn[2];
    }

    /** Tells whether the three channels of {@code r.reflectance} are one array. */
    boolean isGrey() {
        return grey;
    }

    /** Sets {@code r.reflectance} and {@code r.peakReflectance}. Returns what is reflected edge on, or null for all. */
    float @Nullable [] load(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        float[] edgeOn = strength.isAlways(1) ? null : strength.load(fragments, r, lanes.temp());
        for (int channel = 0; channel < 3; channel++) {
            r.reflectance[channel] = channel > 0 && grey ? r.reflectance[0] : load(fragments, r, channel, edgeOn);
        }
        float[][] all = r.reflectance;
        r.peakReflectance = grey ? all[0] : lanes.max(lanes.max(all[0], all[1], r.a), all[2], lanes.temp());
        return edgeOn;
    }

    private float[] load(Fragments fragments, Registers r, int channel, float @Nullable [] strengths) {
        Lanes lanes = fragments.lanes();
        float[] out = lanes.temp();
        if (colorMap == null) {
            lanes.fill(Math.min(headOn[channel], 1), out);
        } else {
            lanes.srgbToLinear(lanes.unpack(r.texels(fragments, colorMap), channel, out), out);
            lanes.clamp(lanes.mul(out, headOn[channel], out), 0, 1, out);
        }
        return strengths == null ? out : lanes.mul(out, strengths, out);
    }
}
