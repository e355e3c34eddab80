package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.scene.TextureMap;

/** Ties the maps of one part to textures and varyings, while its shader is being built. */
record Binder(Material material, Geometry geometry, boolean showsBackFaces, Maps maps, Layout layout) {
    Maps.@Nullable Bound colors(@Nullable TextureMap map) {
        return maps.bindColors(map, material.colorSpace(), geometry, layout);
    }

    Maps.@Nullable Bound data(@Nullable TextureMap map) {
        return maps.bindData(map, geometry, layout);
    }

    /** Binds a number whose factor is limited to 0 to 1. */
    Parameter share(float factor, @Nullable TextureMap map, int channel) {
        float limited = Math.max(0, Math.min(factor, 1));
        return new Parameter(limited, limited == 0 ? null : data(map), channel);
    }
}
