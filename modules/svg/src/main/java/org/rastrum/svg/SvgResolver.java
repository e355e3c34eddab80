package org.rastrum.svg;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the images and other drawings that a drawing names. Each name is asked for at most once, on the thread that
 * reads the drawing. The scene module's resolver for models has the same form, so one method can serve both.
 */
@FunctionalInterface
public interface SvgResolver {
    /** Has no files. It suits drawings that embed all that they need. */
    SvgResolver NONE = name -> null;

    /**
     * Opens a file.
     *
     * @param name a path from the first drawing's folder, such as {@code images/my photo.png}, with its escapes
     *     decoded. It is never absolute or a URL, and has no {@code ..} or backslash
     * @return its bytes, in a stream that the reader closes, or null if there is no such file
     * @throws IOException if it cannot be read. As with null, the drawing then lacks that part, and has a warning
     */
    @Nullable
    InputStream open(String name) throws IOException;
}
