package org.rastrum.cli.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that any picture has. Their defaults depend on what is drawn. */
public final class PictureOptions {
    @Option(names = "--size", paramLabel = "WxH", description = "Picture size in pixels.")
    private @Nullable Size size;

    @Option(
            names = "--background",
            paramLabel = "COLOR",
            converter = Values.Color.class,
            description = "RRGGBB or RRGGBBAA in hexadecimal, white, black or transparent.")
    private @Nullable Integer background;

    @Option(names = "--aa", paramLabel = "KIND", description = "Anti-aliasing: none, area, cone, gaussian or msaa.")
    private @Nullable Aa aa;

    @Nullable
    public Size size() {
        return size;
    }

    /** The background as ARGB that is not premultiplied. */
    public int background(int otherwise) {
        return background == null ? otherwise : background;
    }

    public Aa aa(Aa otherwise) {
        return Objects.requireNonNullElse(aa, otherwise);
    }
}
