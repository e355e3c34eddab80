package org.rastrum.scene.internal.source;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Resolver;

/** Asks a caller's resolver for files: once for each, and only by names that cannot lead out of where it looks. */
final class ResolverGuard extends Companions {
    /** A root, a drive or scheme, a control character, or a part of dots and spaces that Windows takes for "..". */
    private static final Pattern UNSAFE = Pattern.compile("^/|[:\\p{Cc}]|(^|/)\\.\\.[. ]+(/|$)");

    private final Input model;
    private final Resolver resolver;
    private final Map<String, @Nullable Input> fetched = new HashMap<>();

    ResolverGuard(Input model, Resolver resolver) {
        this.model = model;
        this.resolver = resolver;
    }

    @Override
    Input find(String reference, Input referrer) throws BadFileException {
        for (String candidate : candidates(reference)) {
            for (String folder : List.of(folderOf(referrer), folderOf(model), "")) {
                String name = candidate.startsWith("/") ? null : plain(folder + candidate);
                Input found = name == null ? null : fetch(name);
                if (found != null) {
                    return found;
                }
            }
        }
        String problem = isRemote(reference) ? IS_REMOTE : "was not found";
        throw new BadFileException(model.name(), ModelSource.quote(reference) + " " + problem);
    }

    private static String folderOf(Input file) {
        String name = file instanceof Input.InMemory memory ? memory.givenName().replace('\\', '/') : "";
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    /** Returns the name without empty parts, "." and "..", or null if it is no relative name below the top. */
    private static @Nullable String plain(String name) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : name.split("/", -1)) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    return null;
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return parts.isEmpty() || UNSAFE.matcher(name).find() ? null : String.join("/", parts);
    }

    private @Nullable Input fetch(String name) throws BadFileException {
        if (!fetched.containsKey(name)) {
            fetched.put(name, null);
            try (InputStream in = resolver.open(name)) {
                fetched.put(name, in == null ? null : Input.of(in, name));
            } catch (FileNotFoundException | NoSuchFileException | InvalidPathException absent) {
                return null;
            } catch (IOException e) {
                String reason = BadFileException.of(model.name(), e).reason();
                throw new BadFileException(model.name(), ModelSource.quote(name) + ": " + reason, e);
            }
        }
        return fetched.get(name);
    }
}
