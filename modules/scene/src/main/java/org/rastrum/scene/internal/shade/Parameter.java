package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** One number of a material: a factor, times a channel of a map if there is one. */
record Parameter(float factor, Maps.@Nullable Bound map, int channel) {
    boolean isAlways(float value) {
        return map == null && factor == value;
    }

    float[] load(Fragments fragments, Registers r, float[] out) {
        Lanes lanes = fragments.lanes();
        if (map == null) {
            return lanes.fill(factor, out);
        }
        lanes.unpack(r.texels(fragments, map), channel, out);
        return factor == 1 ? out : lanes.mul(out, factor, out);
    }

    /** Sets the registers of the roughness to this parameter. */
    void loadAsRoughness(Fragments fragments, Registers r) {
        if (map == null) {
            Brdf.setRoughness(fragments.lanes(), r, factor);
        } else {
            Brdf.setRoughness(fragments.lanes(), r, load(fragments, r, r.a));
        }
    }
}
