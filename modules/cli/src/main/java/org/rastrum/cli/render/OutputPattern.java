package org.rastrum.cli.render;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of an output file, in which {@code {name}} stands for the input and {@code {frame}} for the frame. */
final class OutputPattern {
    private static final String NAME = "{name}";
    private static final String FRAME = "{frame}";
    private static final Pattern FIELD = Pattern.compile("\\{name}|\\{frame}|%0([1-9])d|%d");
    private static final Pattern EXTENSION = Pattern.compile("\\.([^./\\\\]*)$");

    private final String pattern;
    private final boolean numbered;
    private final boolean makesFolders;

    /**
     * Completes an option's value: a folder gets {@code {name}} and the suffix, and numbered frames get
     * {@code -{frame}}. Throws {@link IllegalArgumentException} if two inputs would share a file.
     */
    OutputPattern(String option, String value, String suffix, boolean manyInputs, boolean numbered) {
        this.numbered = numbered;
        boolean folder = value.endsWith("/")
                || value.endsWith(File.separator)
                || (extensionOf(value).isEmpty() && (manyInputs || Files.isDirectory(Path.of(value))));
        String text = folder ? Path.of(value).resolve(NAME + suffix).toString() : value;
        if (manyInputs && !text.contains(NAME)) {
            throw new IllegalArgumentException("with several inputs, " + option + " must be a folder or hold " + NAME);
        }
        if (numbered && !FIELD.matcher(text.replace(NAME, "")).find()) {
            text = EXTENSION.matcher(text).replaceFirst("-" + FRAME + "$0");
        }
        pattern = text;
        makesFolders = folder || numbered || text.contains(NAME);
    }

    /** The extension in lower case, without the dot. */
    String extension() {
        return extensionOf(pattern);
    }

    /** Whether this names a set of files, whose folder is then made if need be. */
    boolean makesFolders() {
        return makesFolders;
    }

    /** Fills in the fields in one pass, so that braces in an input's name stay as they are. */
    Path file(String name, int frame) {
        return Path.of(FIELD.matcher(pattern).replaceAll(field -> {
            if (field.group().equals(NAME)) {
                return Matcher.quoteReplacement(name);
            }
            if (field.group().equals(FRAME)) {
                return String.format(Locale.ROOT, "%04d", frame);
            }
            return numbered ? String.format(Locale.ROOT, field.group(), frame) : field.group();
        }));
    }

    /** Gives each input a name of its own: without its extension, else with it, else with a number as well. */
    static List<String> names(List<Path> inputs) {
        Map<String, Integer> stems = new HashMap<>();
        inputs.forEach(input -> stems.merge(fold(stem(input)), 1, Integer::sum));
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (Path input : inputs) {
            boolean alone = stems.getOrDefault(fold(stem(input)), 0) == 1;
            String base = alone ? stem(input) : String.valueOf(input.getFileName());
            String name = base;
            for (int number = 2; !taken.add(fold(name)); number++) {
                name = base + "-" + number;
            }
            names.add(name);
        }
        return names;
    }

    private static String stem(Path input) {
        String name = String.valueOf(input.getFileName());
        String stem = EXTENSION.matcher(name).replaceFirst("");
        return stem.matches("\\.*") ? name : stem;
    }

    private static String extensionOf(String name) {
        Matcher matcher = EXTENSION.matcher(name);
        return matcher.find() ? fold(matcher.group(1)) : "";
    }

    /** Some file systems ignore case. */
    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
