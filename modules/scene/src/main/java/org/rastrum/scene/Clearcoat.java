package org.rastrum.scene;

import org.jspecify.annotations.Nullable;

/**
 * A layer of varnish over a surface, as in {@code KHR_materials_clearcoat}.
 *
 * @param strength how much of it there is, from 0 to 1
 * @param strengthMap the map whose red multiplies that, or null
 * @param roughness 0 for a mirror, 1 for a matte layer
 * @param roughnessMap the map whose green multiplies that, or null
 * @param normalMap the layer's own tangent-space normal map, or null for a smooth layer
 * @param normalScale the factor on that map's x and y
 */
public record Clearcoat(
        float strength,
        @Nullable TextureMap strengthMap,
        float roughness,
        @Nullable TextureMap roughnessMap,
        @Nullable TextureMap normalMap,
        float normalScale) {
    /** No varnish. */
    public static final Clearcoat NONE = of(0, 0);

    /** Checks that the numbers are finite. */
    public Clearcoat {
        Finite.check("clearcoat", strength);
        Finite.check("clearcoat roughness", roughness);
        Finite.check("clearcoat normal scale", normalScale);
    }

    /**
     * {@return a layer that is the same everywhere}
     *
     * @param strength from 0 to 1
     * @param roughness from 0 to 1
     */
    public static Clearcoat of(float strength, float roughness) {
        return new Clearcoat(strength, null, roughness, null, null, 1);
    }
}
