package org.rastrum.scene.internal.gltf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.rastrum.scene.Model;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.source.ModelSource;

/** Writes small glTF files for tests. JSON is given with single quotes; views and accessors count from 0. */
public final class GltfFile {
    /** One node with one mesh whose positions are accessor 0. */
    public static final String ONE_MESH =
            "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':0}}]}]";

    private static final Map<String, Integer> COMPONENTS =
            Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final List<String> views = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();

    /** Starts a file whose accessor 0 is a triangle in the plane z = 0. */
    public static GltfFile triangle() {
        return new GltfFile().floats("VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0);
    }

    public static byte[] floatBytes(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }

    public static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    /** Adds a view and an accessor of floats. */
    public GltfFile floats(String type, float... values) {
        return packed(type, 5126, values.length, floatBytes(values));
    }

    /** Adds a view and an accessor of unsigned bytes. */
    public GltfFile unsignedBytes(String type, int... values) {
        return packed(type, 5121, values.length, bytes(values));
    }

    private GltfFile packed(String type, int componentType, int numbers, byte[] bytes) {
        return view(bytes, "")
                .accessor("'bufferView':" + (views.size() - 1) + ",'componentType':" + componentType + ",'type':'"
                        + type + "','count':" + numbers / COMPONENTS.get(type));
    }

    public GltfFile view(byte[] bytes, String more) {
        views.add("{'buffer':0,'byteOffset':" + buffer.size() + ",'byteLength':" + bytes.length + more + "}");
        buffer.writeBytes(bytes);
        buffer.writeBytes(new byte[-bytes.length & 3]);
        return this;
    }

    public GltfFile accessor(String members) {
        accessors.add("{" + members + "}");
        return this;
    }

    public byte[] buffer() {
        return buffer.toByteArray();
    }

    /** The whole file, with its buffer at {@code uri}, or in a binary chunk if that is null. */
    public String json(String members, String uri) {
        return ("{'asset':{'version':'2.0'},\n" + members + ",\n'accessors':" + accessors + ",\n'bufferViews':" + views
                        + ",\n'buffers':[{'byteLength':" + buffer.size() + (uri == null ? "" : ",'uri':'" + uri + "'")
                        + "}]}")
                .replace('\'', '"');
    }

    public String json(String members) {
        return json(
                members,
                "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(buffer()));
    }

    public byte[] glb(String members) {
        String text = json(members, null);
        byte[] json = (text + " ".repeat(-text.length() & 3)).getBytes(StandardCharsets.US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(28 + json.length + buffer.size()).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(0x46546C67).putInt(2).putInt(file.capacity());
        file.putInt(json.length).putInt(0x4E4F534A).put(json);
        return file.putInt(buffer.size()).putInt(0x004E4942).put(buffer()).array();
    }

    public Model load(Path folder, String members) throws IOException {
        return read(Files.writeString(folder.resolve("model.gltf"), json(members)));
    }

    public static Model read(Path file) throws IOException {
        try {
            return GltfReader.read(new ModelSource(file, List.of()));
        } catch (PastLimitException e) {
            throw e.refusal();
        }
    }
}
