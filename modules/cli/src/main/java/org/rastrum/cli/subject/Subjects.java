package org.rastrum.cli.subject;

import java.io.IOException;
import java.nio.file.Path;
import org.rastrum.cli.option.ModelOptions;
import org.rastrum.cli.option.PictureOptions;
import org.rastrum.cli.option.ShaderOptions;
import org.rastrum.svg.SvgReader;

/** Loads any kind of input. */
public final class Subjects {
    private Subjects() {}

    public static Subject load(Path file, PictureOptions picture, ModelOptions options, ShaderOptions shader)
            throws IOException {
        if (ShaderSubject.isShader(file)) {
            return new ShaderSubject(file, picture, shader, options.time());
        }
        if (SvgReader.isSvg(file)) {
            return new SvgSubject(SvgReader.read(file), picture, options.time());
        }
        return new ModelSubject(options.load(file), picture, options);
    }
}
