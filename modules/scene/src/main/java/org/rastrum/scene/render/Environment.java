package org.rastrum.scene.render;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Panorama;
import org.rastrum.scene.internal.sky.Sky;

/**
 * The surroundings of {@link Lighting#ENVIRONMENT}. They stand upright along the camera's up axis, and stay with the
 * camera on a turntable. Preparing a panorama takes a moment, so keep the result; threads may share it.
 */
public final class Environment {
    /** A grey photographer's studio, in which colours stay true. */
    public static final Environment STUDIO = new Environment(null);

    /** Null stands for the studio, which is not made until a picture needs it. */
    private final @Nullable Sky sky;

    private Environment(@Nullable Sky sky) {
        this.sky = sky;
    }

    /**
     * {@return surroundings that look like a panorama}
     *
     * @param panorama is not kept
     */
    public static Environment of(Panorama panorama) {
        return new Environment(Sky.of(panorama));
    }

    Sky sky() {
        return sky != null ? sky : Sky.studio();
    }
}
