package org.rastrum.samples;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rastrum.app.App;
import org.rastrum.samples.arcade.Arcade;
import org.rastrum.samples.embedding.BoardForm;
import org.rastrum.samples.flythrough.FlyThrough;
import org.rastrum.samples.lab.Lab;
import org.rastrum.samples.shader.CustomShader;

/** The samples that {@code rastrum demo} runs. Each has a package of its own. */
public enum Sample {
    FLYTHROUGH(0),
    ARCADE(2.2),
    LAB(3),
    SHADER(1),
    EMBEDDING(0);

    private final double posterTime;

    Sample(double posterTime) {
        this.posterTime = posterTime;
    }

    /** Returns every sample's name. */
    public static List<String> names() {
        return Arrays.stream(values()).map(Sample::id).toList();
    }

    /** Finds a sample by its name, in any case. */
    public static Optional<Sample> named(String name) {
        return Arrays.stream(values())
                .filter(sample -> sample.id().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Returns the name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the moment, in seconds, that makes a good picture. */
    public double posterTime() {
        return posterTime;
    }

    /** Makes the app for a single picture. */
    public App newPoster() {
        return this == FLYTHROUGH ? new FlyThrough(true) : newApp();
    }

    /** Makes the app. For {@link #EMBEDDING} it is the 3D view; {@link BoardForm} puts the form around it. */
    public App newApp() {
        return switch (this) {
            case FLYTHROUGH -> new FlyThrough(false);
            case ARCADE -> new Arcade();
            case LAB -> new Lab();
            case SHADER -> new CustomShader();
            case EMBEDDING -> BoardForm.viewAlone();
        };
    }
}
