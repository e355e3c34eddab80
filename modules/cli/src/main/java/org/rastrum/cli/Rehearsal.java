package org.rastrum.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs the command on a tiny file of each kind, so that the JVM can list the classes that belong in its archive. */
public final class Rehearsal {
    private static final String OBJ = """
            mtllib a.mtl
            v 0 0 0
            v 1 0 0
            v 1 1 0
            v 0 1 0
            usemtl a
            f 1 2 3 4
            """;

    private static final String STL = """
            solid a
            facet normal 0 0 1 outer loop vertex 0 0 0 vertex 1 0 0 vertex 0 1 0 endloop endfacet
            endsolid a
            """;

    private static final String PLY = """
            ply
            format ascii 1.0
            element vertex 1
            property float x
            property float y
            property float z
            end_header
            0 0 0
            """;

    private static final String GLTF = """
            {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0, "scale": [1, 2, 1]}],
             "meshes": [{"primitives": [
               {"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0},
               {"attributes": {"POSITION": 0}, "material": 1}]}],
             "materials": [
               {"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}, "metallicRoughnessTexture": {"index": 1}},
                "normalTexture": {"index": 1}},
               {"alphaMode": "BLEND", "pbrMetallicRoughness": {"baseColorFactor": [1, 1, 1, 0.5]}}],
             "textures": [{"source": 0, "sampler": 0}, {"source": 1}], "samplers": [{}],
             "images": [{"uri": "a.png"}, {"uri": "a.jpg"}],
             "accessors": [
               {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3", "min": [0, 0, 0], "max": [1, 1, 0]},
               {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC2"}],
             "bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"uri": "a.bin", "byteLength": 36}]}
            """;

    private static final String SVG = """
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">
              <linearGradient id="a"><stop stop-color="red"/><stop offset="1"/></linearGradient>
              <path d="M1 1C8 1 8 8 1 8Z" fill="url(#a)" stroke="blue"/><text y="5" font-size="4">a</text>
            </svg>
            """;

    private static final String SHADER = "void main() { gl_FragColor = vec4(sin(gl_FragCoord.xy), 0.0, 1.0); }";

    private final Path folder;

    private Rehearsal(Path folder) {
        this.folder = folder;
    }

    /** Takes a folder to work in, and throws if a command fails. */
    public static void main(String[] arguments) throws IOException {
        Main.prepareLibraries();
        new Rehearsal(Path.of(arguments[0])).play();
    }

    private void play() throws IOException {
        Map<String, String> models = Map.of("a.obj", OBJ, "a.stl", STL, "a.ply", PLY, "a.gltf", GLTF);
        Files.writeString(folder.resolve("a.mtl"), "newmtl a\nKd 1 0.5 0\n");
        ByteBuffer corners = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        corners.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0});
        Files.write(folder.resolve("a.bin"), corners.array());

        run("--version");
        run("render", "--help");
        render("a.svg", SVG, "a.png");
        render("a.frag", SHADER, "a.jpg");
        for (Map.Entry<String, String> model : models.entrySet()) {
            render(model.getKey(), model.getValue(), "b.png");
        }
    }

    private void render(String name, String content, String picture) throws IOException {
        Path input = Files.writeString(folder.resolve(name), content);
        run("render", input.toString(), "-o", folder.resolve(picture).toString(), "--size", "320x240");
    }

    private static void run(String... arguments) throws IOException {
        StringWriter printed = new StringWriter();
        if (Main.run(new PrintWriter(printed), new PrintWriter(printed), arguments) != 0) {
            throw new IOException(printed.toString());
        }
    }
}
