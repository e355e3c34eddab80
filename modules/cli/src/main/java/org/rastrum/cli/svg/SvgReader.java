package org.rastrum.cli.svg;

import java.io.IOException;
import java.nio.file.Path;
import org.rastrum.scene.BadFileException;

/** Forwards to {@link org.rastrum.svg.SvgReader}. */
public final class SvgReader {
    private SvgReader() {}

    public static boolean isSvg(Path file) {
        return org.rastrum.svg.SvgReader.isSvg(file);
    }

    public static SvgDrawing read(Path file) throws BadFileException {
        try {
            return new SvgDrawing(org.rastrum.svg.SvgReader.read(file));
        } catch (IOException e) {
            throw BadFileException.of(file, e);
        }
    }
}
