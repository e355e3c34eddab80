package org.rastrum.scene.render;

import java.util.Objects;

/**
 * The light for {@link Shading#LIT}.
 *
 * @param lamps which lamps shine
 * @param ambient the strength of the studio's surroundings, which light a model from all sides and show in its metals
 * @param exposure the factor on the light of the lamps
 */
public record Lighting(Lamps lamps, double ambient, double exposure) {
    /** White lamps and grey surroundings that move with the camera. */
    public static final Lighting STUDIO = new Lighting(Lamps.STUDIO, 1, 1);

    /** The model's own lights, at the strength that they state, and nothing else. */
    public static final Lighting MODEL = new Lighting(Lamps.MODEL, 0, 1);

    /** A set of lamps. */
    public enum Lamps {
        /** A key light above the camera's left shoulder, and a weaker one from the right. */
        STUDIO,
        /** The lights at the model's nodes. */
        MODEL
    }

    /** Checks that the factors are finite and not negative. */
    public Lighting {
        Objects.requireNonNull(lamps);
        if (!(ambient >= 0 && exposure >= 0 && Double.isFinite(ambient + exposure))) {
            throw new IllegalArgumentException(
                    "ambient and exposure must be finite and not negative, but are " + ambient + " and " + exposure);
        }
    }

    /**
     * {@return this lighting with other surroundings}
     *
     * @param ambient their strength; 1 in the studio
     */
    public Lighting withAmbient(double ambient) {
        return new Lighting(lamps, ambient, exposure);
    }

    /**
     * {@return this lighting with brighter or dimmer lamps}
     *
     * @param exposure the factor on their light
     */
    public Lighting withExposure(double exposure) {
        return new Lighting(lamps, ambient, exposure);
    }
}
