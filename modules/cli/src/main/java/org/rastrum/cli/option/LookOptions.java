package org.rastrum.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.io.PanoramaFiles;
import org.rastrum.scene.render.Environment;
import org.rastrum.scene.render.Lighting;
import org.rastrum.scene.render.ModelRenderer;
import picocli.CommandLine.Option;

/** The options for a model's light, and for the weight of its lines and points. */
final class LookOptions {
    @Option(
            names = "--lights",
            paramLabel = "WHICH",
            description = "environment (the default); or, without tone mapping and glass, studio or the model's own.")
    private Lighting.@Nullable Lamps lamps;

    @Option(
            names = "--environment",
            paramLabel = "FILE",
            description = "A Radiance .hdr panorama to light the model with. Default: a grey studio.")
    private @Nullable Path panorama;

    @Option(
            names = "--shadow",
            paramLabel = "X",
            description = "A soft shadow on the ground, from 0 (the default) to 1.")
    private double shadow;

    @Option(names = "--ambient", paramLabel = "X", description = "Strength of the light from the surroundings.")
    private @Nullable Double ambient;

    @Option(
            names = "--exposure",
            paramLabel = "X",
            converter = Values.Positive.class,
            description = "Multiplies the light; with studio or model, that of the lamps.")
    private double exposure = 1;

    @Option(
            names = "--line-width",
            paramLabel = "PIXELS",
            converter = Values.Positive.class,
            description = "Width of lines and wireframes.")
    private @Nullable Double lineWidth;

    @Option(
            names = "--point-size",
            paramLabel = "PIXELS",
            converter = Values.Positive.class,
            description = "Size of points.")
    private @Nullable Double pointSize;

    /** Read once for all the inputs. */
    private @Nullable Environment environment;

    /** Throws {@link IllegalArgumentException} for a value that is out of range. */
    void check() {
        if (ambient != null && ambient < 0) {
            throw new IllegalArgumentException("--ambient cannot be negative");
        }
        if (!(shadow >= 0 && shadow <= 1)) {
            throw new IllegalArgumentException("--shadow must be 0 to 1");
        }
        if (panorama != null && lamps != null && lamps != Lighting.Lamps.ENVIRONMENT) {
            throw new IllegalArgumentException("--environment needs --lights environment");
        }
    }

    /** Reads the files that the options name. */
    void load() throws BadFileException {
        if (panorama != null && environment == null) {
            environment = Environment.of(PanoramaFiles.read(panorama));
        }
    }

    void applyTo(ModelRenderer renderer) {
        Lighting lighting = Lighting.ENVIRONMENT;
        if (lamps == Lighting.Lamps.STUDIO) {
            lighting = Lighting.STUDIO;
        } else if (lamps == Lighting.Lamps.MODEL) {
            lighting = Lighting.MODEL.withExposure(renderer.classicLighting().exposure());
        }
        lighting = lighting.withExposure(lighting.exposure() * exposure);
        renderer.setLighting(ambient == null ? lighting : lighting.withAmbient(ambient));
        renderer.setGroundShadow(shadow);
        if (environment != null) {
            renderer.setEnvironment(environment);
        }
        if (lineWidth != null) {
            renderer.setLineWidth(lineWidth.floatValue());
        }
        if (pointSize != null) {
            renderer.setPointSize(pointSize.floatValue());
        }
    }
}
