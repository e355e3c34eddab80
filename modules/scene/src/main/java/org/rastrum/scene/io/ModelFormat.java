package org.rastrum.scene.io;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.stl.StlReader;
import org.rastrum.scene.internal.text.TextScanner;

/** The kinds of model file, and how to tell them apart. */
enum ModelFormat {
    GLTF,
    OBJ,
    STL,
    PLY;

    private static final Pattern PLY_START = Pattern.compile("\\s*ply\\s");
    private static final Pattern OBJ_LINE = Pattern.compile("(?m)^[ \\t]*(v[ \\t]+[-+.0-9]|mtllib[ \\t])");
    private static final Pattern WEB_PAGE = Pattern.compile("\\s*<(!doctype html|html)");

    /** Formats that people are likely to try, by their extensions. Several are zip archives inside. */
    private static final Map<String, String> OTHER_FORMATS = Map.ofEntries(
            Map.entry("3mf", "3MF"),
            Map.entry("3ds", "3DS"),
            Map.entry("3dm", "Rhino"),
            Map.entry("amf", "AMF"),
            Map.entry("blend", "Blender"),
            Map.entry("dae", "COLLADA"),
            Map.entry("kmz", "COLLADA"),
            Map.entry("drc", "bare Draco"),
            Map.entry("fbx", "FBX"),
            Map.entry("fcstd", "FreeCAD"),
            Map.entry("f3d", "Fusion"),
            Map.entry("iges", "IGES"),
            Map.entry("igs", "IGES"),
            Map.entry("skp", "SketchUp"),
            Map.entry("step", "STEP"),
            Map.entry("stp", "STEP"),
            Map.entry("usd", "USD"),
            Map.entry("usda", "USD"),
            Map.entry("usdc", "USD"),
            Map.entry("usdz", "USD"));

    /** Goes by a sure sign in the content, then by the extension, then by a likely sign. */
    static ModelFormat of(ModelSource source) throws IOException {
        String head = TextScanner.head(source.input());
        if (StlReader.isExactBinary(source)) {
            return STL;
        }
        refuseImpostors(head, source);
        if (PLY_START.matcher(head).lookingAt()) {
            return PLY;
        }
        return switch (FileNames.extension(source.file())) {
            case "gltf", "glb" -> GLTF;
            case "obj" -> OBJ;
            case "stl" -> STL;
            case "ply" -> PLY;
            default -> guess(head.stripLeading(), source);
        };
    }

    private static ModelFormat guess(String head, ModelSource source) throws IOException {
        if (head.startsWith("gltf") || head.startsWith("{")) {
            return GLTF;
        }
        if (head.startsWith("solid")) {
            return STL;
        }
        if (OBJ_LINE.matcher(head).find()) {
            return OBJ;
        }
        throw unknown(source);
    }

    private static BadFileException unknown(ModelSource source) {
        String format = OTHER_FORMATS.get(FileNames.extension(source.file()));
        return source.error(
                format == null
                        ? "not a glTF, GLB, OBJ, STL or PLY model"
                        : "is in the " + format
                                + " format, which is not read; export it as glTF, GLB, OBJ, STL or PLY");
    }

    /** What a download leaves under a model's name in place of the model. */
    private static void refuseImpostors(String head, ModelSource source) throws IOException {
        if (head.startsWith("version https://git-lfs")) {
            throw source.error("is a Git LFS pointer; fetch the model with 'git lfs pull'");
        }
        if (head.startsWith("pk\u0003\u0004") || head.startsWith("\u001f\u008b")) {
            throw OTHER_FORMATS.containsKey(FileNames.extension(source.file()))
                    ? unknown(source)
                    : source.error("is a zip or gzip archive; unpack it first");
        }
        if (WEB_PAGE.matcher(head).lookingAt()) {
            throw source.error("is a web page; download the model itself");
        }
    }
}
