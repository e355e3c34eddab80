package org.rastrum.scene.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Panorama;
import org.rastrum.scene.internal.image.RadianceReader;

/** Reads Radiance HDR panoramas. One that is wider than 1,024 pixels is averaged down while it is read. */
public final class PanoramaFiles {
    private PanoramaFiles() {}

    /**
     * {@return the panorama in a file}
     *
     * @param file a {@code .hdr} or {@code .pic} file
     * @throws BadFileException if it is missing, damaged, of another kind or past a limit
     */
    public static Panorama read(Path file) throws BadFileException {
        try (InputStream in = Files.newInputStream(file)) {
            return RadianceReader.read(in, file);
        } catch (IOException e) {
            throw BadFileException.of(file, e);
        }
    }

    /**
     * {@return the panorama in a stream}
     *
     * @param in is left open
     * @throws BadFileException if it cannot be read, or is damaged, of another kind or past a limit
     */
    public static Panorama read(InputStream in) throws BadFileException {
        Path name = Path.of("panorama");
        try {
            return RadianceReader.read(in, name);
        } catch (IOException e) {
            throw BadFileException.of(name, e);
        }
    }
}
