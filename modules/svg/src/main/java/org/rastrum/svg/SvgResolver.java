package org.rastrum.svg;

import java.io.IOException;
import java.io.InputStream;

/** Supplies the images and other drawings that a drawing names. It is called while the drawing is read. */
@FunctionalInterface
public interface SvgResolver {
    /**
     * Opens a file, once for each name. The reader closes the stream.
     *
     * @param name a path from the first drawing's folder, such as {@code images/my photo.png}, with its escapes
     *     decoded. It is never absolute or a URL, and has no {@code ..} or backslash
     * @throws IOException if there is no such file. The drawing then lacks that part, and has a warning
     */
    InputStream open(String name) throws IOException;
}
