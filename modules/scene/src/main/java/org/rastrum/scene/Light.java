package org.rastrum.scene;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A light at its node's origin that shines along the node's -Z axis, as KHR_lights_punctual defines it.
 *
 * @param kind how the light spreads
 * @param intensity linear red, green and blue: lux for a directional light, candela for the others
 * @param range the distance at which a point or spot light has faded out, which may be infinite
 * @param innerConeRadians the angle from a spot light's axis at which it starts to fade
 * @param outerConeRadians the angle at which it has faded out
 */
public record Light(Kind kind, Vector3fc intensity, float range, float innerConeRadians, float outerConeRadians) {
    /** How a light spreads. */
    public enum Kind {
        /** Parallel rays of the same strength everywhere. */
        DIRECTIONAL,
        /** In all directions, falling off with the square of the distance. */
        POINT,
        /** As a point light, within a cone. */
        SPOT
    }

    /** Checks the numbers and copies the intensity. */
    public Light {
        if (!intensity.isFinite() || !Float.isFinite(innerConeRadians + outerConeRadians)) {
            throw new IllegalArgumentException("a light's intensity and cone angles must be finite");
        }
        if (!(range > 0)) {
            throw new IllegalArgumentException("a light's range must be above 0, not " + range);
        }
        intensity = new Vector3f(intensity);
    }

    /**
     * {@return a directional light}
     *
     * @param lux red, green and blue; pi makes a white matte surface that faces the light about white
     */
    public static Light directional(Vector3fc lux) {
        return new Light(Kind.DIRECTIONAL, lux, Float.POSITIVE_INFINITY, 0, 0);
    }

    /**
     * {@return a point light of unlimited range}
     *
     * @param candela red, green and blue
     */
    public static Light point(Vector3fc candela) {
        return new Light(Kind.POINT, candela, Float.POSITIVE_INFINITY, 0, 0);
    }

    /**
     * {@return a spot light of unlimited range}
     *
     * @param candela red, green and blue
     * @param innerConeRadians the angle from its axis at which it starts to fade
     * @param outerConeRadians the angle at which it has faded out
     */
    public static Light spot(Vector3fc candela, float innerConeRadians, float outerConeRadians) {
        return new Light(Kind.SPOT, candela, Float.POSITIVE_INFINITY, innerConeRadians, outerConeRadians);
    }
}
