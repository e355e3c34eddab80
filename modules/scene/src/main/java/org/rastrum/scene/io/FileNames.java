package org.rastrum.scene.io;

import java.nio.file.Path;
import java.util.Locale;

/** Reads file names. */
final class FileNames {
    private FileNames() {}

    /** Returns what follows the last dot, in lower case, or nothing if there is no dot. */
    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
