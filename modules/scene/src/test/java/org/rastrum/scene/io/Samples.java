package org.rastrum.scene.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.rastrum.scene.internal.gltf.GltfFile;

/** Small files that use most of each format. They are the tests' fixtures and the fuzzer's seeds. */
final class Samples {
    static final String OBJ = """
            # an L, a roof, a wire and two dots
            mtllib sample.mtl
            o house
            v 0 0 0 1 0 0
            v 2.5 0 0 0 1 0
            v 2.5 1 0 0 0 1
            v 1 1 0
            v 1 2.25 0
            v 0 2.25 0
            v 5e-1 3 -0.75 1.0
            vt 0 0
            vt 1 0.25
            vt 0.5 1 0
            vn 0 0 1
            g wall
            usemtl red brick
            s off
            f 3/1/1 4/2/1 5/3/1 6/1/1 1/2/1 2/3/1
            g roof
            usemtl glass
            s 1
            f -2//1 -3//1 -1//1
            f 5/1 4/2 7/3
            l 1 2 7
            p 3 4
            """;

    static final String MTL = """
            newmtl red brick
            Kd 0.75 0.25 0.125
            Ks 0.5 0.5 0.5
            Ns 30
            map_Kd -s 2 2 1 -o 0.5 0.25 -clamp on -blendu off sample.png
            bump -bm 0.5 sample.png
            map_Pr sample.png
            newmtl glass
            Kd 0.5
            d 0.25
            Tr 0.75
            Ke 0.1 0.2 0.3
            Pm 1
            map_d -mm 0 1 sample.png
            map_Ke .\\SAMPLE.PNG
            """;

    static final String STL = """
            solid first part
              facet normal 0 0 0
                outer loop
                  vertex 0 0 0
                  vertex 1.5 0 0
                  vertex 0 2.25e0 -0.5
                endloop
              endfacet
            endsolid first part
            """;

    /** The coordinates of the triangle in each STL sample. */
    static final float[] TRIANGLE = {0, 0, 0, 1.5f, 0, 0, 0, 2.25f, -0.5f};

    static final String PLY = """
            ply
            format ascii 1.0
            comment a square
            element vertex 4
            property float x
            property float y
            property double z
            property uchar red
            property uchar green
            property uchar blue
            element face 1
            property list uchar int vertex_indices
            end_header
            0 0 0.5 255 0 0
            1.5 0 0.5 0 255 0
            1.5 1.5 0.5 0 0 255
            0 1.5 0.5 51 102 153
            4 0 1 2 3
            """;

    static final String PLY_EXTRAS = """
            ply
            format ascii 1.0
            comment TextureFile sample.png
            element vertex 4
            property float x
            property float y
            property float z
            property float nx
            property float ny
            property float nz
            property float s
            property float t
            element face 1
            property list uchar uint vertex_index
            property list uchar float texcoord
            property int texnumber
            property ushort red
            property ushort green
            property ushort blue
            element tristrips 1
            property list int int vertex_indices
            element edge 1
            property short vertex1
            property short vertex2
            element camera 1
            property float view_px
            end_header
            0 0 0 0 0 1 0 0
            1 0 0 0 0 1 1 0
            0 1 0 0 0 1 0 1
            1 1 0 0 0 1 1 1
            3 0 1 2 6 0 0 0.5 0 0 0.25 0 65535 0 13107
            8 0 1 2 3 -1 0 1 3
            0 3
            7
            """;

    private Samples() {}

    static String gltf() {
        return GltfFile.triangle().floats("SCALAR", 0, 1, 2).json("""
                'scenes':[{'nodes':[0]}],'extensionsUsed':['EXT_mesh_gpu_instancing'],
                'nodes':[{'children':[1,2],'matrix':[1,0,0,0,0,1,0,0,0,0,1,0,5e6,0,0,1]},
                  {'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':0,'SCALE':0}}}},
                  {'mesh':0,'scale':[1,2,3],'extensions':{'KHR_node_visibility':{'visible':false}}}],
                'meshes':[{'primitives':[{'attributes':{'POSITION':0,'COLOR_0':0},'material':0,
                  'targets':[{'COLOR_0':0}]}],'weights':[0.5]}],
                'materials':[{'doubleSided':true,'emissiveTexture':{'index':0,'texCoord':2}}],
                'textures':[{'source':0}],'images':[{'uri':'sample.png'}],
                'animations':[{'channels':[{'sampler':0,'target':{'node':1,'path':'weights'}}],
                  'samplers':[{'input':1,'output':1}]}]""");
    }

    static byte[] binaryStl(String title, int spareBits) {
        ByteBuffer bytes = ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(title.getBytes(US_ASCII)).position(80).putInt(1).position(96);
        for (float coordinate : TRIANGLE) {
            bytes.putFloat(coordinate);
        }
        return bytes.putShort((short) spareBits).array();
    }

    /** {@link #PLY} with a binary body. */
    static byte[] binaryPly(ByteOrder order, String lineBreak) {
        String format = order == ByteOrder.BIG_ENDIAN ? "binary_big_endian" : "binary_little_endian";
        String header = PLY.substring(0, PLY.indexOf("0 0 0.5")).replace("ascii", format);
        ByteBuffer bytes = ByteBuffer.allocate(1000).order(order);
        bytes.put(header.replace("\n", lineBreak).getBytes(US_ASCII));
        bytes.putFloat(0).putFloat(0).putDouble(0.5).put(new byte[] {-1, 0, 0});
        bytes.putFloat(1.5f).putFloat(0).putDouble(0.5).put(new byte[] {0, -1, 0});
        bytes.putFloat(1.5f).putFloat(1.5f).putDouble(0.5).put(new byte[] {0, 0, -1});
        bytes.putFloat(0).putFloat(1.5f).putDouble(0.5).put(new byte[] {51, 102, (byte) 153});
        bytes.put((byte) 4).putInt(0).putInt(1).putInt(2).putInt(3);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }
}
