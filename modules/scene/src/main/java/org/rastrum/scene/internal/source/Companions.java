package org.rastrum.scene.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.rastrum.scene.BadFileException;

/** Finds the files that a model names, and nothing that it has no right to. */
abstract class Companions {
    static final String IS_REMOTE = "is a URL or network path, and a model may read only files in its folder";

    /** A URL, or a Windows network path. One letter before the colon is a drive. */
    private static final Pattern REMOTE = Pattern.compile("//|[A-Za-z][A-Za-z0-9+.-]+:/");

    /** How many trailing parts of a path from another machine are tried under the model's folder. */
    private static final int TRAILING_PARTS = 4;

    /** Finds the file that is named in {@code referrer}, which is the model or an earlier result. */
    abstract Input find(String reference, Input referrer) throws BadFileException;

    static boolean isRemote(String reference) {
        return REMOTE.matcher(reference.replace('\\', '/')).lookingAt();
    }

    /** The name, then its tails: exporters write {@code C:/Users/me/maps/wood.png} for what ships as maps/wood.png. */
    static List<String> candidates(String reference) {
        String name = reference.replace('\\', '/');
        List<String> candidates = new ArrayList<>();
        if (!isRemote(name)) {
            candidates.add(name);
        }
        List<String> parts = Arrays.asList(name.split("/+", -1));
        for (int first = Math.max(1, parts.size() - TRAILING_PARTS); first < parts.size(); first++) {
            candidates.add(String.join("/", parts.subList(first, parts.size())));
        }
        return candidates;
    }
}
