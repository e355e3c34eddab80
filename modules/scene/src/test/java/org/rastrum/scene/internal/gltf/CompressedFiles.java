package org.rastrum.scene.internal.gltf;

import com.openize.drako.AttributeType;
import com.openize.drako.DataBuffer;
import com.openize.drako.DataType;
import com.openize.drako.Draco;
import com.openize.drako.DracoCompressionLevel;
import com.openize.drako.DracoEncodeOptions;
import com.openize.drako.DracoMesh;
import com.openize.drako.DrakoException;
import com.openize.drako.PointAttribute;
import org.rastrum.scene.internal.meshopt.MeshoptEncoder;

/** One torus, as plain arrays and as compressed GLB files. */
public final class CompressedFiles {
    static final int SIDE = 12;
    static final int VERTICES = SIDE * SIDE;
    static final float[] POSITIONS = new float[3 * VERTICES];
    static final byte[] COLORS = new byte[4 * VERTICES];
    static final int[] INDICES = new int[6 * VERTICES];

    private static final String ACCESSOR = "'componentType':%d,'type':'%s','count':%d";
    private static final String PRIMITIVE =
            "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':0,'COLOR_0':1},'indices':2";

    static {
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            int row = vertex / SIDE;
            int column = vertex % SIDE;
            double radius = 2 + Math.cos(2 * Math.PI * row / SIDE);
            POSITIONS[3 * vertex] = (float) (radius * Math.cos(2 * Math.PI * column / SIDE));
            POSITIONS[3 * vertex + 1] = (float) Math.sin(2 * Math.PI * row / SIDE);
            POSITIONS[3 * vertex + 2] = (float) (radius * Math.sin(2 * Math.PI * column / SIDE));
            System.arraycopy(GltfFile.bytes(vertex, 20 * row, 20 * column, 255), 0, COLORS, 4 * vertex, 4);
            int right = row * SIDE + (column + 1) % SIDE;
            int[] quad = {vertex, (vertex + SIDE) % VERTICES, right, right, 0, (right + SIDE) % VERTICES};
            quad[4] = quad[1];
            System.arraycopy(quad, 0, INDICES, 6 * vertex, 6);
        }
    }

    private CompressedFiles() {}

    static byte[] dracoStream(DracoCompressionLevel level) {
        DracoMesh mesh = new DracoMesh();
        mesh.setNumPoints(VERTICES);
        mesh.addAttribute(attribute(AttributeType.POSITION, DataType.FLOAT32, 3, GltfFile.floatBytes(POSITIONS)));
        mesh.addAttribute(attribute(AttributeType.COLOR, DataType.UINT8, 4, COLORS.clone()));
        mesh.getIndices().addRange(INDICES);
        DracoEncodeOptions options = new DracoEncodeOptions();
        options.setCompressionLevel(level);
        options.setPositionBits(14);
        try {
            return Draco.encode(mesh, options);
        } catch (DrakoException e) {
            throw new AssertionError(e);
        }
    }

    private static PointAttribute attribute(int kind, int type, int components, byte[] values) {
        PointAttribute attribute =
                new PointAttribute(kind, type, components, false, values.length / VERTICES, 0, new DataBuffer(values));
        attribute.setNumUniqueEntries(VERTICES);
        return attribute;
    }

    static byte[] draco(byte[] stream) {
        return new GltfFile()
                .view(stream, "")
                .accessor(ACCESSOR.formatted(5126, "VEC3", VERTICES))
                .accessor(ACCESSOR.formatted(5121, "VEC4", VERTICES) + ",'normalized':true")
                .accessor(ACCESSOR.formatted(5123, "SCALAR", INDICES.length))
                .glb("'extensionsRequired':['KHR_draco_mesh_compression']," + PRIMITIVE
                        + ",'extensions':{'KHR_draco_mesh_compression':"
                        + "{'bufferView':0,'attributes':{'POSITION':0,'COLOR_0':1}}}}]}]");
    }

    public static byte[] draco() {
        return draco(dracoStream(DracoCompressionLevel.STANDARD));
    }

    /** Version 0 goes under the vendor's name for the extension, and version 1 under that of Khronos. */
    public static byte[] meshopt(int version) {
        String name = version == 0 ? Extension.VENDOR_MESHOPT : Extension.MESHOPT;
        GltfFile file = new GltfFile();
        byte[] positions = new MeshoptEncoder(1).attributes(GltfFile.floatBytes(POSITIONS), 12, version);
        addView(file, name, positions, "ATTRIBUTES", 12, VERTICES);
        addView(file, name, new MeshoptEncoder(2).attributes(COLORS, 4, version), "ATTRIBUTES", 4, VERTICES);
        MeshoptEncoder encoder = new MeshoptEncoder(3);
        byte[] indices = version == 0 ? encoder.triangles(INDICES) : encoder.sequence(INDICES);
        addView(file, name, indices, version == 0 ? "TRIANGLES" : "INDICES", 2, INDICES.length);
        return file.accessor("'bufferView':0," + ACCESSOR.formatted(5126, "VEC3", VERTICES))
                .accessor("'bufferView':1,'normalized':true," + ACCESSOR.formatted(5121, "VEC4", VERTICES))
                .accessor("'bufferView':2," + ACCESSOR.formatted(5123, "SCALAR", INDICES.length))
                .glb("'extensionsRequired':['" + name + "']," + PRIMITIVE + "}]}]");
    }

    private static void addView(GltfFile file, String name, byte[] stream, String mode, int stride, int count) {
        String members = ",'extensions':{'%s':{'buffer':0,'byteOffset':%d,'byteLength':%d,'mode':'%s',"
                + "'byteStride':%d,'count':%d}}";
        file.view(stream, members.formatted(name, file.buffer().length, stream.length, mode, stride, count));
    }
}
