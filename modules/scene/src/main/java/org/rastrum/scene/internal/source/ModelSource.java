package org.rastrum.scene.internal.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Resolver;

/** All that a reader has of the outside world: its file, the files that it may refer to, and a place for warnings. */
public final class ModelSource {
    private static final int MAX_WARNINGS = 50;
    private static final int MAX_QUOTED_CHARS = 100;

    private final Input input;
    private final Companions companions;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Opens {@code file}, which may refer to files under its own folder and under {@code extraFolders}. */
    public ModelSource(Path file, List<Path> extraFolders) throws BadFileException {
        input = Input.of(file);
        try {
            companions = new FolderGuard(file, extraFolders);
        } catch (IOException e) {
            throw BadFileException.of(file, e);
        }
    }

    /** Takes a model that has only {@code resolver} to turn to for other files. */
    public ModelSource(Input input, Resolver resolver) {
        this.input = input;
        companions = new ResolverGuard(input, resolver);
    }

    /** The model's own bytes. */
    public Input input() {
        return input;
    }

    /** What messages call the model. */
    public Path file() {
        return input.name();
    }

    /** The length of the model's file in bytes. */
    public long size() {
        return input.size();
    }

    /** Finds a file that the model names, or throws if it is missing or out of bounds. */
    public Input resolve(String reference) throws BadFileException {
        return resolve(reference, input);
    }

    /** Finds a file that is named in {@code referrer}, which is the model or a result of {@link #resolve(String)}. */
    public Input resolve(String reference, Input referrer) throws BadFileException {
        return companions.find(reference, referrer);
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
        return new BadFileException(file(), reason);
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
}
