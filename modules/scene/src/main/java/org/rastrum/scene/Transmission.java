package org.rastrum.scene;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * The light that passes through a surface, as in {@code KHR_materials_transmission} and {@code KHR_materials_volume}.
 *
 * @param share how much of the light that enters the surface passes instead of scattering back, from 0 to 1
 * @param shareMap the map whose red multiplies that, or null
 * @param thickness how far the light travels inside, in the geometry's units; 0 for a sheet, which does not bend it
 * @param thicknessMap the map whose green multiplies that, or null
 * @param attenuationColor the linear colour that white light turns into over the attenuation distance
 * @param attenuationDistance that distance in the model's units, above 0; infinity for a body that absorbs nothing
 */
public record Transmission(
        float share,
        @Nullable TextureMap shareMap,
        float thickness,
        @Nullable TextureMap thicknessMap,
        Vector3fc attenuationColor,
        float attenuationDistance) {
    /** Lets nothing through. */
    public static final Transmission NONE = of(0, 0);

    /** Checks the numbers, and copies the colour. */
    public Transmission {
        Finite.check("transmission", share);
        Finite.check("thickness", thickness);
        attenuationColor = Finite.copy("attenuation colour", attenuationColor);
        if (!(attenuationDistance > 0)) {
            throw new IllegalArgumentException(
                    "a material's attenuation distance must be above 0, not " + attenuationDistance);
        }
    }

    /**
     * {@return glass that is the same everywhere, and is tinted by the base colour alone}
     *
     * @param share from 0 to 1
     * @param thickness in the geometry's units, or 0 for a sheet
     */
    public static Transmission of(float share, float thickness) {
        return new Transmission(share, null, thickness, null, new Vector3f(1), Float.POSITIVE_INFINITY);
    }
}
