package org.rastrum.scene.internal.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;

/**
 * Turns the file names that a model mentions into files, and only into regular files under the allowed folders.
 *
 * <p>A name is judged by its text before the file system sees it, so a model can neither probe for files elsewhere nor
 * make Windows open a network share. It is judged again after symbolic links are followed.
 */
final class FolderGuard extends Companions {
    private static final String OUTSIDE = "is outside the model's folder; to read it, name its folder with"
            + " --allow-folder, or to ModelFiles.load";

    private final Path model;
    private final Path modelFolder;
    private final List<Path> roots = new ArrayList<>();
    private final Map<Path, Map<String, Path>> listings = new HashMap<>();

    FolderGuard(Path model, List<Path> extraFolders) throws IOException {
        this.model = model;
        modelFolder = model.toAbsolutePath().resolveSibling(".").toRealPath();
        roots.add(modelFolder);
        for (Path folder : extraFolders) {
            if (!Files.isDirectory(folder)) {
                throw new BadFileException(folder, "no such folder");
            }
            roots.add(folder.toRealPath());
            roots.add(folder.toAbsolutePath().normalize());
        }
    }

    @Override
    Input find(String reference, Input referrer) throws BadFileException {
        Path base = referrer.name().equals(model)
                ? modelFolder
                : referrer.name().resolveSibling(".").normalize();
        Path file = resolve(reference, base);
        try {
            return Input.of(file);
        } catch (BadFileException e) {
            throw new BadFileException(model, ModelSource.quote(reference) + ": " + e.reason(), e);
        }
    }

    /** Finds the file that {@code reference} names, starting from the allowed folder {@code base}. */
    private Path resolve(String reference, Path base) throws BadFileException {
        String problem = "was not found";
        for (String candidate : candidates(reference)) {
            for (Path folder : List.of(base, modelFolder)) {
                try {
                    Path path = folder.resolve(candidate).normalize();
                    Path found = allows(path) ? findIgnoringCase(path) : path;
                    if (found != null && (!allows(found) || !allows(found.toRealPath()))) {
                        problem = OUTSIDE;
                    } else if (found != null && Files.isRegularFile(found)) {
                        return found.toRealPath();
                    }
                } catch (InvalidPathException e) {
                    problem = "is not a file name on this system";
                } catch (IOException e) {
                    problem = "cannot be reached: "
                            + BadFileException.of(model, e).reason();
                }
            }
        }
        if (isRemote(reference)) {
            problem = IS_REMOTE;
        }
        throw new BadFileException(model, ModelSource.quote(reference) + " " + problem);
    }

    private boolean allows(Path path) {
        return roots.stream().anyMatch(path::startsWith);
    }

    /** Models made on Windows or macOS often spell their files in another case. */
    private @Nullable Path findIgnoringCase(Path path) throws IOException {
        Path found = roots.stream().filter(path::startsWith).findFirst().orElseThrow();
        for (int i = found.getNameCount(); i < path.getNameCount() && found != null; i++) {
            if (!allows(found.toRealPath())) {
                return found;
            }
            Path exact = found.resolve(path.getName(i));
            found = Files.exists(exact) ? exact : listing(found).get(fold(path.getName(i)));
        }
        return found;
    }

    private Map<String, Path> listing(Path folder) throws IOException {
        Map<String, Path> listing = listings.get(folder);
        if (listing == null) {
            listing = new HashMap<>();
            if (Files.isDirectory(folder)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                    for (Path entry : entries) {
                        // The order of a listing is arbitrary; the choice between two spellings must not be.
                        listing.merge(fold(entry.getFileName()), entry, (a, b) -> a.compareTo(b) < 0 ? a : b);
                    }
                } catch (DirectoryIteratorException e) {
                    throw new IOException(e.getMessage(), e);
                }
            }
            listings.put(folder, listing);
        }
        return listing;
    }

    private static String fold(Path name) {
        return Normalizer.normalize(name.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
