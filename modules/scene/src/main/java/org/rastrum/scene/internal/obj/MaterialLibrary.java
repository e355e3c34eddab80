package org.rastrum.scene.internal.obj;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Material;
import org.rastrum.scene.internal.image.TextureFiles;
import org.rastrum.scene.internal.source.Input;
import org.rastrum.scene.internal.source.ModelSource;

/** The materials of one OBJ file. Whatever is missing costs a warning, and the default material stands in. */
final class MaterialLibrary {
    private final ModelSource source;
    private final MtlConverter converter;
    private final Set<String> statements = new HashSet<>();
    private final Set<Input> files = new HashSet<>();
    private final Map<String, MtlEntry> entries = new HashMap<>();
    private final Map<String, MtlEntry> entriesByLooseName = new HashMap<>();
    private final Map<String, Material> materials = new HashMap<>();

    MaterialLibrary(ModelSource source, TextureFiles textures) {
        this.source = source;
        converter = new MtlConverter(textures);
    }

    /** Reads what a {@code mtllib} statement names: one file with spaces in its name, or several files. */
    void addFiles(String names) {
        if (names.isEmpty() || !statements.add(names)) {
            return;
        }
        String problem = tryFile(names);
        if (problem == null) {
            return;
        }
        boolean anyFound = false;
        Set<String> problems = new HashSet<>();
        for (String name : names.split("[ \t]+", -1)) {
            String reason = tryFile(name);
            anyFound |= reason == null;
            if (reason != null) {
                problems.add(reason);
            }
        }
        if (anyFound) {
            problems.stream().sorted().forEach(reason -> source.warn("material file " + reason));
        } else {
            // Renaming a model and its material file together leaves the old name in the statement.
            String instead = tryFile(namesake()) == null ? "; using " + namesake() : "";
            source.warn("material file " + problem + instead);
        }
    }

    /** Returns the material of a {@code usemtl} statement, reading its textures on first use. */
    Material get(String name) {
        return materials.computeIfAbsent(name, this::convert);
    }

    /** Starts to decode the textures of a material that {@link #get} will be asked for. */
    void expect(String name) {
        MtlEntry entry = find(name);
        if (entry != null) {
            converter.expect(entry);
        }
    }

    private @Nullable MtlEntry find(String name) {
        if (!name.isEmpty() && statements.isEmpty()) {
            statements.add(namesake());
            tryFile(namesake());
        }
        return entries.getOrDefault(name, entriesByLooseName.get(loosely(name)));
    }

    private Material convert(String name) {
        MtlEntry entry = find(name);
        if (entry != null) {
            return converter.convert(entry);
        }
        if (!files.isEmpty() && !name.isEmpty() && !name.equals("(null)")) { // Blender's word for no material
            source.warn("material " + ModelSource.quote(name) + " is not defined");
        }
        return Material.DEFAULT;
    }

    /** The two files may differ in a name's case and spacing, if one was edited by hand. */
    private static String loosely(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ");
    }

    private String namesake() {
        return String.valueOf(source.file().getFileName()).replaceFirst("\\.[^.]*$", "") + ".mtl";
    }

    /** Reads one file, and returns null, or else why not. */
    private @Nullable String tryFile(String name) {
        Input file;
        try {
            file = source.resolve(ModelSource.unquote(name));
        } catch (BadFileException e) {
            return e.reason();
        }
        try {
            if (files.add(file)) {
                for (MtlEntry entry : MtlReader.read(file, source)) {
                    entries.putIfAbsent(entry.name(), entry);
                    entriesByLooseName.putIfAbsent(loosely(entry.name()), entry);
                }
            }
            return null;
        } catch (IOException e) {
            files.remove(file);
            return ModelSource.quote(name) + ": "
                    + BadFileException.of(file.name(), e).reason();
        }
    }
}
