package org.rastrum.scene.internal.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.joml.Matrix3x2f;
import org.joml.Vector3f;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.source.Input;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.text.TextScanner;

/** Reads the statements of an MTL file. One that is ill-formed is skipped with a warning. */
final class MtlReader {
    private static final Set<String> VALUES = Set.of("kd", "ks", "ke", "ns", "d", "tr", "pr", "pm");
    private static final Set<String> MAPS = Set.of("map_kd", "map_ke", "map_d", "map_pr", "map_pm", "bump", "norm");
    private static final Map<String, String> SYNONYMS =
            Map.of("map_bump", "bump", "map_kn", "norm", "map_normal", "norm", "map_opacity", "map_d");

    /** Texture options that take one word and are passed over. */
    private static final List<String> SKIPPED_OPTIONS =
            List.of("-blendu", "-blendv", "-boost", "-cc", "-colorspace", "-imfchan", "-texres", "-type");

    /** Blender writes linear colours, where other programs write what a colour picker shows. */
    private static final Pattern BLENDER_HEADER = Pattern.compile("\\s*#\\s*blender");

    private final Input file;
    private final TextScanner in;

    private MtlReader(Input file, TextScanner in) {
        this.file = file;
        this.in = in;
    }

    static List<MtlEntry> read(Input file, ModelSource source) throws IOException {
        boolean linear = BLENDER_HEADER.matcher(TextScanner.head(file)).lookingAt();
        List<MtlEntry> entries = new ArrayList<>();
        try (TextScanner in = TextScanner.openWithContinuations(file)) {
            MtlReader reader = new MtlReader(file, in);
            while (in.nextLine()) {
                if (in.accept("newmtl")) {
                    entries.add(new MtlEntry(in.rest(), linear));
                } else if (!entries.isEmpty()) {
                    try {
                        reader.readStatement(entries.get(entries.size() - 1));
                    } catch (BadFileException e) {
                        source.warn(file.name().getFileName() + ": " + e.reason());
                    }
                }
            }
        }
        return entries;
    }

    private void readStatement(MtlEntry entry) throws BadFileException {
        String word = in.word().toLowerCase(Locale.ROOT);
        String keyword = SYNONYMS.getOrDefault(word, word);
        if (VALUES.contains(keyword)) {
            in.accept("-halo");
            // One number stands for all three channels.
            float first = finiteNumber();
            Vector3f value = new Vector3f(first);
            if (in.hasWord()) {
                value.set(first, finiteNumber(), in.hasWord() ? finiteNumber() : first);
            }
            entry.values().put(keyword, value);
        } else if (MAPS.contains(keyword)) {
            MtlEntry.MapStatement map = readMap();
            if (!map.fileName().isEmpty()) {
                entry.maps().put(keyword, map);
            }
        }
    }

    private MtlEntry.MapStatement readMap() throws BadFileException {
        Vector3f offset = new Vector3f(0);
        Vector3f scale = new Vector3f(1);
        boolean clamp = false;
        float bumpScale = 1;
        while (true) {
            if (in.accept("-o")) {
                readUpToThree(offset);
            } else if (in.accept("-s")) {
                readUpToThree(scale);
            } else if (in.accept("-t") || in.accept("-mm")) {
                readUpToThree(new Vector3f());
            } else if (in.accept("-clamp")) {
                clamp = in.word().equalsIgnoreCase("on");
            } else if (in.accept("-bm")) {
                bumpScale = finiteNumber();
            } else if (SKIPPED_OPTIONS.stream().anyMatch(in::accept)) {
                in.word();
            } else {
                break;
            }
        }
        // The options apply with v running up the image, and a model's coordinates run down it.
        Matrix3x2f transform = new Matrix3x2f(scale.x, 0, 0, scale.y, offset.x, 1 - scale.y - offset.y);
        return new MtlEntry.MapStatement(withoutTrailingOption(in.rest()), file, clamp, transform, bumpScale);
    }

    /** Maya writes {@code bump wall.png -bm 0.5}. */
    private static String withoutTrailingOption(String name) {
        int option = name.lastIndexOf(" -bm ");
        return option < 0 ? name : name.substring(0, option).strip();
    }

    private void readUpToThree(Vector3f values) throws BadFileException {
        for (int i = 0; i < 3 && in.hasNumber(); i++) {
            values.setComponent(i, finiteNumber());
        }
    }

    private float finiteNumber() throws BadFileException {
        float value = (float) in.number();
        if (!Float.isFinite(value)) {
            throw in.error("a number is not finite");
        }
        return value;
    }
}
