package org.rastrum.scene;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the buffers, material files and textures that a model names, when the model itself comes from memory.
 *
 * <p>A name is relative, with {@code /} between its parts. It never holds a {@code ..} part, a drive or a URL, so it is
 * safe to resolve against a folder. It begins with the folder in the model's own name, if there is one; if that finds
 * nothing, shorter forms are tried. Each name is asked for at most once, on the thread that loads the model.
 */
@FunctionalInterface
public interface Resolver {
    /** Has no files. It suits models that hold all that they need, as GLB files mostly do. */
    Resolver NONE = name -> null;

    /**
     * Opens a file.
     *
     * @param name its name, such as {@code textures/wood.png}
     * @return its bytes, in a stream that the loader closes, or null if there is no such file
     * @throws IOException if it cannot be read, which the loader treats as it would a damaged file
     */
    @Nullable
    InputStream open(String name) throws IOException;
}
