package org.rastrum.scene.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.SceneLimits;

/** All that a reader has of the outside world: its file, the files that it may refer to, and a place for warnings. */
public final class ModelSource {
    private static final int MAX_WARNINGS = 50;
    private static final int MAX_QUOTED_CHARS = 100;

    private final Path file;
    private final long size;
    private final FolderGuard guard;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Opens {@code file}, which may refer to files under its own folder and under {@code extraFolders}. */
    public ModelSource(Path file, List<Path> extraFolders) throws BadFileException {
        this.file = file;
        size = checkedSize(file, SceneLimits.MAX_STREAMED_FILE_BYTES);
        try {
            guard = new FolderGuard(file, extraFolders);
        } catch (IOException e) {
            throw BadFileException.of(file, e);
        }
    }

    public Path file() {
        return file;
    }

    /** The length of the model's file in bytes. */
    public long size() {
        return size;
    }

    /** Reads the model's file whole. */
    public byte[] readAllBytes() throws BadFileException {
        return readWhole(file);
    }

    /** Finds a file that the model names, or throws if it is missing or out of bounds. */
    public Path resolve(String reference) throws BadFileException {
        return guard.resolve(reference, guard.modelFolder());
    }

    /** Finds a file that is named in {@code referrer}, which is itself a result of {@link #resolve(String)}. */
    public Path resolve(String reference, Path referrer) throws BadFileException {
        return guard.resolve(reference, referrer.resolveSibling(".").normalize());
    }

    /** Reads a file that the model names. */
    public byte[] readBytes(String reference) throws BadFileException {
        return readWhole(resolve(reference));
    }

    /** Reports a fault that the model survives. Repeats are dropped, and so is a flood. */
    public void warn(String reason) {
        warnings.add(warnings.size() < MAX_WARNINGS ? error(reason).reason() : "further warnings are left out");
    }

    /** The warnings so far, one line each. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Makes the exception for a fault in the model as a whole. */
    public BadFileException error(String reason) {
        return new BadFileException(file, reason);
    }

    /** Quotes text from a file for a message, shortened if need be. */
    public static String quote(String text) {
        return "'" + (text.length() > MAX_QUOTED_CHARS ? text.substring(0, MAX_QUOTED_CHARS) + "..." : text) + "'";
    }

    /** Removes the quotes that some programs put around a file name. */
    public static String unquote(String name) {
        boolean quoted = name.length() >= 2 && name.startsWith("\"") && name.endsWith("\"");
        return quoted ? name.substring(1, name.length() - 1) : name;
    }

    /** Reads any file whole, after checking its kind and length. */
    public static byte[] readWhole(Path file) throws BadFileException {
        checkedSize(file, SceneLimits.MAX_WHOLE_FILE_BYTES);
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw BadFileException.of(file, e);
        }
    }

    /** Returns the length of a regular file that is neither empty nor longer than {@code limit}. */
    public static long checkedSize(Path file, long limit) throws BadFileException {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (IOException e) {
            throw BadFileException.of(file, e);
        }
        if (!attributes.isRegularFile()) {
            throw new BadFileException(file, attributes.isDirectory() ? "is a folder" : "is not a regular file");
        }
        if (attributes.size() == 0) {
            throw new BadFileException(file, "the file is empty");
        }
        if (attributes.size() > limit) {
            throw new PastLimitException(new BadFileException(
                    file, "has " + attributes.size() + " bytes, and the limit is " + limit + "; split or simplify it"));
        }
        return attributes.size();
    }
}
