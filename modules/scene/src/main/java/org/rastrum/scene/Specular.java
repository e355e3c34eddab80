package org.rastrum.scene;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * Scales what the parts of a surface that are not metal reflect, as {@code KHR_materials_specular} does.
 *
 * @param strength the factor on all of the reflection, from 0 to 1
 * @param strengthMap the map whose alpha multiplies that, or null
 * @param color the linear factor on what is reflected head on
 * @param colorMap the sRGB map that multiplies that, or null
 */
public record Specular(
        float strength,
        @Nullable TextureMap strengthMap,
        Vector3fc color,
        @Nullable TextureMap colorMap) {
    /** Leaves the reflection as the index of refraction gives it. */
    public static final Specular FULL = new Specular(1, null, new Vector3f(1), null);

    /** Checks that the numbers are finite, and copies the colour. */
    public Specular {
        Finite.check("specular strength", strength);
        color = Finite.copy("specular colour", color);
    }
}
