package org.rastrum.scene.io;

import java.io.IOException;
import java.util.regex.Pattern;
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

    /** Goes by a sure sign in the content, then by the extension, then by a likely sign. */
    static ModelFormat of(ModelSource source) throws IOException {
        String head = TextScanner.head(source.file());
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
        throw source.error("not a glTF, GLB, OBJ, STL or PLY model");
    }

    /** What a download leaves under a model's name in place of the model. */
    private static void refuseImpostors(String head, ModelSource source) throws IOException {
        if (head.startsWith("version https://git-lfs")) {
            throw source.error("is a Git LFS pointer; fetch the model with 'git lfs pull'");
        }
        if (head.startsWith("pk\u0003\u0004") || head.startsWith("\u001f\u008b")) {
            throw source.error("is a zip or gzip archive; unpack it first");
        }
        if (WEB_PAGE.matcher(head).lookingAt()) {
            throw source.error("is a web page; download the model itself");
        }
    }
}
