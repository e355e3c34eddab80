package org.rastrum.cli;

import java.io.IOException;
import java.nio.file.Path;

/** Loads any kind of input. */
final class Subjects {
    private Subjects() {}

    static Subject load(Path file, PictureOptions picture, ModelOptions options) throws IOException {
        return new ModelSubject(options.load(file), picture, options);
    }
}
