package org.rastrum.scene.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rastrum.scene.internal.gltf.GltfFile.ONE_MESH;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.internal.gltf.GltfFile;
import org.rastrum.scene.io.ImageFiles;
import org.rastrum.scene.io.ModelFiles;

/** What exporters and optimizers write beyond the core of each format, from the file to the picture. */
class PublishedModelsTest {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int WHITE = 0xFFFFFFFF;

    private static final String MAPPED = """
            'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':0,'TEXCOORD_0':1},'material':0}]}],
            'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],""";

    /** Accessor 0 is a triangle over the middle of the picture. */
    private static GltfFile triangle() {
        return new GltfFile().floats("VEC3", -1, -1, 0, 1, -1, 0, 0, 1, 0);
    }

    /** View 2 holds the image. */
    private static GltfFile withImage(byte[] image) {
        return triangle().floats("VEC2", 0.25f, 0, 0.25f, 0, 0.25f, 0).view(image, "");
    }

    private static byte[] image(String format, int... pixels) throws IOException {
        BufferedImage image = new BufferedImage(pixels.length, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, pixels.length, 1, pixels, 0, pixels.length);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    private static Model load(GltfFile file, String members) throws BadFileException {
        return ModelFiles.load(file.glb(members), "a.glb");
    }

    private static int middle(Model model) {
        return Scenes.middle(Scenes.show(Shading.UNLIT, model));
    }

    @Test
    void instancesArePlacedWithinTheirNode() throws IOException {
        Model model = load(
                triangle().floats("VEC3", -3, 0, 0, 3, 0, 0).floats("VEC4", 0, 0, 0, 1, 0, 0, 1, 0),
                ONE_MESH.replace("'mesh':0", """
                        'mesh':0,'scale':[0.5,1,1],
                        'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':1,'ROTATION':2}}}"""));
        Framebuffer picture = Scenes.draw(Scenes.show(Shading.UNLIT, model));
        // The left one is wide at the bottom, the right one at the top, and the node itself draws nothing.
        assertThat(new int[] {picture.getPixel(1, 13), picture.getPixel(18, 6)}).containsOnly(WHITE);
        assertThat(new int[] {picture.getPixel(1, 6), picture.getPixel(18, 13), picture.getPixel(10, 10)})
                .containsOnly(0);
    }

    @Test
    void instancesAreCountedBeforeTheyAreMade() {
        GltfFile file = triangle().accessor("'componentType':5126,'type':'VEC3','count':16000000");
        String node = "'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'SCALE':1}}}";
        assertThatThrownBy(() -> load(file, ONE_MESH.replace("'mesh':0", node)))
                .hasMessageContaining("more than 1048576 instances");
    }

    @Test
    void aHiddenNodeHidesItsChildrenAndTakesNoRoom() throws IOException {
        Model model = load(triangle(), ONE_MESH.replace("{'mesh':0}", """
                {'mesh':0},{'children':[2],'extensions':{'KHR_node_visibility':{'visible':false}}},
                {'mesh':0,'translation':[0,0,1],'extensions':{'KHR_node_visibility':{'visible':true}}}"""));
        assertThat(new ModelRenderer(model).bounds().max()).isEqualTo(new Vector3d(1, 1, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void aMapMayUseALaterSetOfCoordinates(int set) throws IOException {
        GltfFile file = withImage(image("png", RED, GREEN)).floats("VEC2", 0.75f, 0, 0.75f, 0, 0.75f, 0);
        String members = MAPPED.replace("'TEXCOORD_0':1", "'TEXCOORD_0':1,'TEXCOORD_" + set + "':2")
                .replace("'index':0", "'index':0,'texCoord':" + set);
        assertThat(middle(load(file, members + "'textures':[{'source':0}],'images':[{'bufferView':2}]")))
                .isEqualTo(GREEN);
    }

    @Test
    void targetsMorphColoursAndCoordinates() throws IOException {
        GltfFile colors =
                triangle().floats("VEC3", 1, 0, 0, 1, 0, 0, 1, 0, 0).floats("VEC3", -2, 2, 0, -2, 2, 0, -2, 2, 0);
        String morphed = ONE_MESH.replace("0}}]", "0,'COLOR_0':1},'targets':[{'COLOR_0':2}]}],'weights':[0.5]");
        assertThat(middle(load(colors, morphed))).isEqualTo(GREEN);

        String slid = MAPPED.replace("'material':0}]", "'material':0,'targets':[{'TEXCOORD_0':1}]}],'weights':[2]");
        assertThat(middle(load(
                        withImage(image("png", RED, GREEN)),
                        slid + "'textures':[{'source':0}],'images':[{'bufferView':2}]")))
                .isEqualTo(GREEN);
    }

    @Test
    void aLaterMinorVersionIsReadUnlessItIsNeeded() throws IOException {
        String json = triangle().json(ONE_MESH).replace("\"2.0\"", "\"2.3\",\"minVersion\":\"2.0\"");
        assertThat(middle(ModelFiles.load(json.getBytes(UTF_8), "a.gltf"))).isEqualTo(WHITE);
    }

    @Test
    void aFaultyAnimationCostsOnlyItself() throws IOException {
        Model model = load(triangle().floats("SCALAR", 0, 1, 2), ONE_MESH + """
                ,'animations':[
                  {'channels':[{'sampler':0,'target':{'node':0,'path':'scale'}}],'samplers':[{'input':1,'output':9}]},
                  {'channels':[{'sampler':0,'target':{'path':'pointer',
                     'extensions':{'KHR_animation_pointer':{'pointer':'/nodes/0/translation'}}}}],
                   'samplers':[{'input':1,'output':0}]}]""");
        assertThat(model.warnings()).singleElement().asString().startsWith("animation 0 is left out");
        assertThat(model.animations().get(1).duration()).isEqualTo(2);
        assertThat(middle(model)).isEqualTo(WHITE);
    }

    @Test
    void ktx2FallsBackOrIsNamed() throws IOException {
        GltfFile file = withImage(image("png", GREEN)).view("\u00ABKTX 20\u00BB\r\n\u001A\n".getBytes(ISO_8859_1), "");
        String members = MAPPED + "'images':[{'bufferView':2},{'bufferView':3}],"
                + "'textures':[{%s'extensions':{'KHR_texture_basisu':{'source':1}}}]";
        String required = ",'extensionsRequired':['KHR_texture_basisu']";
        assertThat(middle(load(file, members.formatted("'source':0,") + required)))
                .isEqualTo(GREEN);
        assertThatThrownBy(() -> load(file, members.formatted("") + required))
                .hasMessageContainingAll("KTX2", "KHR_texture_basisu");
        assertThat(load(file, members.formatted("'source':1,")).warnings())
                .singleElement()
                .asString()
                .contains("it is KTX2");
    }

    @Test
    void aColourProfileCountsInAnImageFileButNotInGltf() throws IOException {
        byte[] plain = image("jpeg", 0x404040);
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        int header = 20; // the start marker and the JFIF segment
        byte[] tagged = ByteBuffer.allocate(plain.length + 18 + profile.length)
                .put(plain, 0, header)
                .putChar((char) 0xFFE2)
                .putChar((char) (16 + profile.length))
                .put("ICC_PROFILE\0\1\1".getBytes(ISO_8859_1))
                .put(profile)
                .put(Arrays.copyOfRange(plain, header, plain.length))
                .array();
        Scenes.assertColor(ImageFiles.read(tagged).pixels()[0], Scenes.encode(new Vector3d(0x40 / 255.0)));
        Scenes.assertColor(
                middle(load(withImage(tagged), MAPPED + "'textures':[{'source':0}],'images':[{'bufferView':2}]")),
                0xFF404040);
    }

    @ParameterizedTest
    @CsvSource({"Blender 4.2.1 MTL File: 'None', 0xE78020", "Blender MTL File, 0xE78020", "3ds Max, 0xCC3704"})
    void blendersColoursAreLinear(String header, int expected) throws IOException {
        byte[] mtl = ("# " + header + "\nnewmtl a\nKd 0.8 0.216 0.0144\n").getBytes(UTF_8);
        byte[] obj = "mtllib a.mtl\nusemtl a\nv -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n".getBytes(UTF_8);
        Scenes.assertColor(
                middle(ModelFiles.load(obj, "a.obj", name -> new ByteArrayInputStream(mtl))), 0xFF000000 | expected);
    }

    @Test
    void splatsAreColouredPoints() throws IOException {
        Model model = ModelFiles.load("""
                ply
                format ascii 1.0
                element vertex 1
                property float x
                property float y
                property float z
                property float f_dc_0
                property float f_dc_1
                property float f_dc_2
                end_header
                0 0 0 9 0 -1.7725
                """.getBytes(UTF_8), "a.ply");
        Scenes.assertColor(middle(model), 0xFFFF8000);
        assertThat(model.warnings()).singleElement().asString().contains("splats are not drawn");
    }

    @ParameterizedTest
    @CsvSource({"a.3mf, 3MF format", "a.USDZ, USD format", "a.zip, unpack it first"})
    void anArchiveThatIsAModelIsNamedAsOne(String name, String message) {
        assertThatThrownBy(() -> ModelFiles.load("PK\3\4....".getBytes(UTF_8), name))
                .hasMessageContaining(message);
    }
}
