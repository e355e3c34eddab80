package org.rastrum.scene.internal.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rastrum.scene.internal.gltf.GltfFile.ONE_MESH;
import static org.rastrum.scene.internal.gltf.GltfFile.bytes;
import static org.rastrum.scene.internal.gltf.GltfFile.floatBytes;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.scene.AlphaMode;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Lens;
import org.rastrum.scene.Light;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.io.ModelFiles;
import org.rastrum.state.Sampler;

class GltfReaderTest {
    private static final float[] TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 1, 0};
    private static final String WITH_MATERIAL = ONE_MESH.replace("0}}", "0},'material':0}");

    @TempDir
    Path folder;

    private static Part part(Model model) {
        return model.nodes().get(0).parts().get(0);
    }

    private static String primitive(String members) {
        return "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{" + members + "}]}]";
    }

    private static byte[] png(int argb) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, argb);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    @Test
    void readsABinaryFileWithAnImageInside() throws IOException {
        byte[] glb = GltfFile.triangle()
                .view(png(0x80123456), "")
                .glb(WITH_MATERIAL + ",'materials':[{'emissiveTexture':{'index':0}}],'textures':[{'source':0}],"
                        + "'images':[{'bufferView':1}]");
        Model model = GltfFile.read(Files.write(folder.resolve("a.glb"), Arrays.copyOf(glb, glb.length + 5)));
        assertThat(part(model).geometry().positions()).containsExactly(TRIANGLE);
        assertThat(part(model).material().emissiveMap().image().pixels()).containsExactly(0x80123456);
        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "my data.bin, my%20data.bin",
        "my data.bin, my data.bin",
        "a+b.bin, a+b.bin",
        "5%.bin, 5%.bin",
        "%41.bin, %41.bin"
    })
    void findsBuffersHoweverTheirNamesAreWritten(String name, String uri) throws IOException {
        GltfFile file = GltfFile.triangle();
        Files.write(folder.resolve(name), file.buffer());
        Model model = GltfFile.read(Files.writeString(folder.resolve("my model.gltf"), file.json(ONE_MESH, uri)));
        assertThat(part(model).geometry().positions()).containsExactly(TRIANGLE);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsTextInAnyCommonEncoding(String charset, boolean marked) throws IOException {
        String json = GltfFile.triangle().json(ONE_MESH.replace("'mesh':0", "'mesh':0,'name':'Tür'"));
        byte[] bytes = ((marked ? "\uFEFF" : "") + json.replace("\n", " // a comment\r\n\t"))
                .getBytes(Charset.forName(charset));
        Model model = GltfFile.read(Files.write(folder.resolve("a.gltf"), bytes));
        assertThat(model.nodes().get(0).name()).isEqualTo("Tür");
        assertThat(part(model).geometry().positions()).containsExactly(TRIANGLE);
    }

    @ParameterizedTest
    @CsvSource({
        "0, POINTS, 4 3 2 1 0",
        "1, LINES, 4 3 2 1",
        "2, LINES, 4 3 3 2 2 1 1 0 0 4",
        "3, LINES, 4 3 3 2 2 1 1 0",
        "4, TRIANGLES, 4 3 2",
        "5, TRIANGLES, 4 3 2 3 1 2 2 1 0",
        "6, TRIANGLES, 3 2 4 2 1 4 1 0 4"
    })
    void unrollsEveryMode(int mode, Primitive primitive, String indices) throws IOException {
        Model model = new GltfFile()
                .floats("VEC3", new float[15])
                .unsignedBytes("SCALAR", 4, 3, 2, 1, 0)
                .load(folder, primitive("'attributes':{'POSITION':0},'indices':1,'mode':" + mode));
        assertThat(part(model).geometry().primitive()).isEqualTo(primitive);
        assertThat(part(model).geometry().indices())
                .containsExactly(Arrays.stream(indices.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray());
        assertThat(model.warnings()).hasSize(mode == 1 || mode == 4 ? 1 : 0);
    }

    @Test
    void separatesInterleavedAttributes() throws IOException {
        Model model = new GltfFile()
                .view(floatBytes(1, 2, 3, 0.1f, 0.2f, 4, 5, 6, 0.3f, 0.4f), ",'byteStride':20")
                .accessor("'bufferView':0,'componentType':5126,'type':'VEC3','count':2")
                .accessor("'bufferView':0,'byteOffset':12,'componentType':5126,'type':'VEC2','count':2")
                .load(folder, primitive("'attributes':{'POSITION':0,'TEXCOORD_1':1,'COLOR_0':0},'mode':1"));
        Geometry geometry = part(model).geometry();
        assertThat(geometry.positions()).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(geometry.texCoords(1)).containsExactly(0.1f, 0.2f, 0.3f, 0.4f);
        assertThat(geometry.colors()).containsExactly(1, 2, 3, 1, 4, 5, 6, 1);
    }

    @Test
    void appliesSparseChangesToDataAndToZeros() throws IOException {
        String sparse = "'componentType':5126,'type':'VEC3','count':3,'sparse':{'count':1,"
                + "'indices':{'bufferView':1,'componentType':5121},'values':{'bufferView':2}}";
        Model model = GltfFile.triangle()
                .view(bytes(2), "")
                .view(floatBytes(7, 8, 9), "")
                .accessor("'bufferView':0," + sparse)
                .accessor(sparse)
                .load(folder, primitive("'attributes':{'POSITION':1},'targets':[{'POSITION':2}]"));
        Geometry geometry = part(model).geometry();
        assertThat(geometry.positions()).containsExactly(0, 0, 0, 1, 0, 0, 7, 8, 9);
        assertThat(geometry.morphTargets().get(0).positions()).containsExactly(0, 0, 0, 0, 0, 0, 7, 8, 9);
    }

    @ParameterizedTest
    @CsvSource({
        "5120, true, -1, 1, 0",
        "5120, false, -128, 127, 0",
        "5121, true, 0.50196078, 0.49803922, 0",
        "5122, true, 0.99612415, -1, -0.00003052",
        "5123, true, 0.49805447, 0.50000763, 1",
        "5123, false, 32640, 32768, 65535"
    })
    void dequantizes(int type, boolean normalized, float x, float y, float z) throws IOException {
        Model model = new GltfFile()
                .view(bytes(0x80, 0x7F, 0x00, 0x80, 0xFF, 0xFF), "")
                .accessor("'bufferView':0,'type':'VEC3','count':1,'componentType':" + type + ",'normalized':"
                        + normalized)
                .load(
                        folder,
                        primitive("'attributes':{'POSITION':0},'mode':0")
                                + ",'extensionsRequired':['KHR_mesh_quantization']");
        assertThat(part(model).geometry().positions()).containsExactly(new float[] {x, y, z}, within(1e-7f));
    }

    @Test
    void putsParentsFirstSharesMeshesAndShowsOneScene() throws IOException {
        Model model = GltfFile.triangle()
                .load(
                        folder,
                        ONE_MESH.replace(
                                        "{'mesh':0}",
                                        "{'name':'child','mesh':0},{'name':'other','mesh':0},"
                                                + "{'name':'root','mesh':0,'children':[0]}")
                                + ",'scene':1,'scenes':[{'nodes':[1]},{'nodes':[2]}]");
        assertThat(model.nodes()).extracting(Node::name).containsExactly("root", "child", "other");
        assertThat(model.nodes()).extracting(Node::parent).containsExactly(-1, 0, -1);
        assertThat(model.nodes().get(1).parts().get(0)).isSameAs(part(model));
        assertThat(model.triangleCount()).isEqualTo(2);
    }

    @Test
    void readsAVeryDeepTree() throws IOException {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(i -> ",{'children':[" + i + "]}")
                .collect(Collectors.joining());
        Model model = GltfFile.triangle().load(folder, ONE_MESH.replace("{'mesh':0}", "{'mesh':0}" + chain));
        assertThat(model.nodes().get(20_000).parent()).isEqualTo(19_999);
        assertThat(model.nodes().get(20_000).parts()).hasSize(1);
    }

    @Test
    void usesTheSpecificationsDefaultMaterial() throws IOException {
        Material material = part(GltfFile.triangle().load(folder, ONE_MESH)).material();
        assertThat(List.of(
                        material.metallic(),
                        material.roughness(),
                        material.baseColor().x()))
                .containsOnly(1f);
        assertThat(material.doubleSided()).isFalse();
    }

    @Test
    void readsAMaterialWithATransformedTexture() throws IOException {
        Files.write(folder.resolve("wood grain.png"), png(0xFF102030));
        Model model = GltfFile.triangle().load(folder, WITH_MATERIAL + """
                ,'materials':[{'alphaMode':'MASK','alphaCutoff':0.25,'doubleSided':true,
                  'extensions':{'KHR_materials_unlit':{}},'normalTexture':{'index':0,'scale':2},
                  'pbrMetallicRoughness':{'roughnessFactor':1.0000001,'baseColorTexture':{'index':0,'extensions':
                    {'KHR_texture_transform':{'offset':[10,20],'rotation':1.57079633,'scale':[2,3],'texCoord':1}}}}}],
                'textures':[{'source':0}],'images':[{'uri':'wood%20grain.png'}],'skins':[]""");
        Material material = part(model).material();
        assertThat(material.alphaMode()).isEqualTo(AlphaMode.MASK);
        assertThat(List.of(material.alphaCutoff(), material.normalScale())).containsExactly(0.25f, 2f);
        assertThat(material.unlit() && material.doubleSided()).isTrue();
        TextureMap map = material.baseColorMap();
        assertThat(map.image()).isSameAs(material.normalMap().image());
        assertThat(map.texCoordSet()).isEqualTo(1);
        // (1, 1) is scaled to (2, 3), and a quarter turn counter-clockwise on the image takes that to (3, -2).
        assertThat(map.transform().transformPosition(new Vector2f(1, 1)).distance(13, 18))
                .isLessThan(1e-5f);
    }

    @ParameterizedTest
    @CsvSource({"absent.png", "../outside.png", "damaged.png"})
    void anImageThatCannotBeHadIsAWarning(String uri) throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.write(folder.resolve("outside.png"), png(0));
        Files.writeString(inner.resolve("damaged.png"), "not a picture");
        Model model = GltfFile.triangle()
                .load(
                        inner,
                        WITH_MATERIAL + ",'materials':[{'emissiveTexture':{'index':0}}],'textures':[{'source':0}],"
                                + "'images':[{'uri':'" + uri + "'}]");
        assertThat(part(model).material().emissiveMap()).isNull();
        assertThat(model.warnings()).singleElement().asString().contains(uri);
    }

    @Test
    void namesAnOptionalExtensionThatItIgnores() throws IOException {
        Model model = GltfFile.triangle().load(folder, ONE_MESH + ",'extensionsUsed':['KHR_materials_sheen']");
        assertThat(model.warnings()).singleElement().asString().contains("KHR_materials_sheen");
    }

    @ParameterizedTest
    @CsvSource({
        "9728, NEAREST, NONE",
        "9729, LINEAR, NONE",
        "9984, NEAREST, NEAREST",
        "9985, LINEAR, NEAREST",
        "9986, NEAREST, LINEAR",
        "9987, LINEAR, LINEAR"
    })
    void readsSamplers(int minFilter, Sampler.Filter filter, Sampler.Mip mip) throws IOException {
        Model model = GltfFile.triangle()
                .view(png(0), "")
                .load(
                        folder,
                        WITH_MATERIAL + ",'materials':[{'emissiveTexture':{'index':0}}],'images':[{'bufferView':1}],"
                                + "'textures':[{'source':0,'sampler':0}],"
                                + "'samplers':[{'magFilter':9728,'minFilter':" + minFilter
                                + ",'wrapS':33071,'wrapT':33648}]");
        assertThat(part(model).material().emissiveMap().sampler())
                .isEqualTo(new Sampler(Sampler.Filter.NEAREST, filter, mip, Sampler.Wrap.CLAMP, Sampler.Wrap.MIRROR));
    }

    @Test
    void saysWhenPositionsAreNotFinite() throws IOException {
        String points = primitive("'attributes':{'POSITION':0},'mode':0");
        Model partly = new GltfFile().floats("VEC3", 0, 0, 0, Float.NaN, 0, 0).load(folder, points);
        assertThat(partly.warnings()).singleElement().asString().contains("1 of its 2 positions are not finite");
        assertThat(partly.nodes().get(0).parts()).hasSize(1);

        new GltfFile().floats("VEC3", Float.POSITIVE_INFINITY, 0, 0).load(folder, points);
        assertThatThrownBy(() -> ModelFiles.load(folder.resolve("model.gltf")))
                .hasMessageContainingAll("nothing to draw", "not finite");
    }

    @Test
    void leavesOutLightsPastTheLimit() throws IOException {
        String lamps = ",{'extensions':{'KHR_lights_punctual':{'light':0}}}".repeat(SceneLimits.MAX_LIGHTS + 9);
        Model model = GltfFile.triangle()
                .load(
                        folder,
                        "'nodes':[{}" + lamps + "],'extensions':{'KHR_lights_punctual':{'lights':[{'type':'point'}]}}");
        assertThat(model.nodes()).filteredOn(node -> node.light() != null).hasSize(SceneLimits.MAX_LIGHTS);
        assertThat(model.warnings()).hasSize(1);
    }

    @Test
    void readsCamerasAndLights() throws IOException {
        Model model = GltfFile.triangle().load(folder, """
                'nodes':[{'camera':0},{'camera':1,'extensions':{'KHR_lights_punctual':{'light':0}}},{'camera':2}],
                'cameras':[{'type':'perspective','perspective':{'yfov':1,'znear':0.5}},
                  {'type':'orthographic','orthographic':{'xmag':9,'ymag':2,'znear':0,'zfar':8}},
                  {'type':'perspective','perspective':{'yfov':1,'znear':0}}],
                'extensions':{'KHR_lights_punctual':{'lights':[
                  {'type':'spot','color':[1,0.5,0],'intensity':4,'range':7,'spot':{'outerConeAngle':0.5}}]}}""");
        assertThat(model.cameras())
                .extracting(Node::lens)
                .containsExactly(
                        new Lens.Perspective(180 / Math.PI, 0.5, Double.POSITIVE_INFINITY),
                        new Lens.Orthographic(4, 0, 8));
        assertThat(model.nodes().get(1).light())
                .isEqualTo(new Light(Light.Kind.SPOT, new Vector3f(4, 2, 0), 7, 0, 0.5f));
        assertThat(model.warnings()).singleElement().asString().contains("camera 2");
    }
}
