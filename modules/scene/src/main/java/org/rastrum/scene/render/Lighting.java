package org.rastrum.scene.render;

import java.util.Objects;

/**
 * The light for {@link Shading#LIT}.
 *
 * @param lamps which lamps shine, and with that the whole look
 * @param ambient the strength of the surroundings, which light a model from all sides and show in its metals
 * @param exposure the factor on the light of the lamps, and under {@link #ENVIRONMENT} on all light
 */
public record Lighting(Lamps lamps, double ambient, double exposure) {
    /** An {@link Environment} and the model's own lights, with tone mapping, glass, varnish and sharper textures. */
    public static final Lighting ENVIRONMENT = new Lighting(Lamps.ENVIRONMENT, 1, 1);

    /** White lamps and grey surroundings that move with the camera. */
    public static final Lighting STUDIO = new Lighting(Lamps.STUDIO, 1, 1);

    /** The model's own lights, at the strength that they state, and nothing else. */
    public static final Lighting MODEL = new Lighting(Lamps.MODEL, 0, 1);

    /** A set of lamps. */
    public enum Lamps {
        /** A key light above the camera's left shoulder, and a weaker one from the right. */
        STUDIO,
        /** The lights at the model's nodes. */
        MODEL,
        /** Those in the environment, and the model's lights, dimmed smoothly so that they never burn it out. */
        ENVIRONMENT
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
