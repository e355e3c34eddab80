package org.rastrum.cli.option;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.render.Lighting;
import org.rastrum.scene.render.ModelRenderer;
import picocli.CommandLine.Option;

/** The options for a model's light, and for the weight of its lines and points. */
final class LookOptions {
    @Option(
            names = "--lights",
            paramLabel = "WHICH",
            description = "studio or model. Default: the model's own, if it has any.")
    private Lighting.@Nullable Lamps lamps;

    @Option(names = "--ambient", paramLabel = "X", description = "Strength of the light from the surroundings.")
    private @Nullable Double ambient;

    @Option(
            names = "--exposure",
            paramLabel = "X",
            converter = Values.Positive.class,
            description = "Multiplies the strength of the lamps.")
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

    /** Throws {@link IllegalArgumentException} for a value that is out of range. */
    void check() {
        if (ambient != null && ambient < 0) {
            throw new IllegalArgumentException("--ambient cannot be negative");
        }
    }

    void applyTo(ModelRenderer renderer) {
        if (lamps != null || ambient != null || exposure != 1) {
            Lighting lighting = renderer.lighting();
            if (lamps != null && lamps != lighting.lamps()) {
                lighting = lamps == Lighting.Lamps.STUDIO ? Lighting.STUDIO : Lighting.MODEL;
            }
            lighting = lighting.withExposure(lighting.exposure() * exposure);
            renderer.setLighting(ambient == null ? lighting : lighting.withAmbient(ambient));
        }
        if (lineWidth != null) {
            renderer.setLineWidth(lineWidth.floatValue());
        }
        if (pointSize != null) {
            renderer.setPointSize(pointSize.floatValue());
        }
    }
}
