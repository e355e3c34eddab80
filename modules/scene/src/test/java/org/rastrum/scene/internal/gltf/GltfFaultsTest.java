package org.rastrum.scene.internal.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rastrum.scene.internal.gltf.GltfFile.ONE_MESH;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.internal.pose.Extent;

class GltfFaultsTest {
    @TempDir
    Path folder;

    private void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> GltfFile.read(file))
                .isInstanceOf(BadFileException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            '2.0'          | '1.0'                        | only version 2
            '2.0'          | '2.1','minVersion':'2.1'     | it needs glTF '2.1'
            'asset'        | 'other'                      | asset.version is missing
            'nodes'        | 'extensionsRequired':['ACME_secret_compression'],'nodes' | ACME_secret_compression
            'count':3      | 'count':2000000000           | 2000000000 elements need 24000000000 bytes
            'count':3      | 'count':-3                   | count is negative
            'bufferView':0, | 'count':1,'bufferView':7,   | buffer view 7 does not exist
            'byteOffset':0 | 'byteOffset':2147483647      | buffer 0 has only 36 bytes
            'byteOffset':0 | 'byteStride':4               | byteStride 4
            'VEC3'         | 'VEC2'                       | must be of type VEC3
            5126           | 5130                         | componentType 5130
            'POSITION':0}  | 'POSITION':0},'mode':9       | mesh 0, primitive 0: mode 9
            {'mesh':0}     | {'mesh':'first'}             | nodes[0].mesh must be a number
            {'mesh':0}     | null                         | nodes[0] must be an object
            {'mesh':0}     | {'children':[1]},{'children':[0]} | its own ancestor
            {'mesh':0}     | {},{'children':[0]},{'children':[0]} | two parents
            {'mesh':0}     | {'translation':[0,5,1,5,2,5]} | decimal commas
            'accessors':   | 'accessors'                  | line 3: the JSON is damaged
            ;base64,       | ;base64,A===                 | data URI is damaged
            """)
    void namesTheCause(String from, String to, String cause) throws IOException {
        String json = GltfFile.triangle().json(ONE_MESH).replace(from.replace('\'', '"'), to.replace('\'', '"'));
        assertRefused(Files.writeString(folder.resolve("bad.gltf"), json), cause);
    }

    @Test
    void refusesAnIndexPastTheVertices() throws IOException {
        String json =
                GltfFile.triangle().unsignedBytes("SCALAR", 0, 1, 255).json(ONE_MESH.replace("0}}", "0},'indices':1}"));
        assertRefused(Files.writeString(folder.resolve("bad.gltf"), json), "index 255 is out of range for 3 vertices");
    }

    @Test
    void refusesAHugeAccessorWithoutDataBeforeAllocating() throws IOException {
        String json = new GltfFile()
                .accessor("'componentType':5126,'type':'VEC3','count':600000000")
                .json(ONE_MESH);
        assertRefused(Files.writeString(folder.resolve("bad.gltf"), json), "without data");
    }

    @Test
    void reachesNoBufferOutsideItsFolder() throws IOException {
        GltfFile file = GltfFile.triangle();
        Path outside = Files.write(folder.resolve("outside.bin"), file.buffer());
        Path model = Files.createDirectory(folder.resolve("inner")).resolve("a.gltf");
        for (String uri : List.of(
                "../outside.bin", "%2E%2E%2Foutside.bin", outside.toUri().toString())) {
            assertRefused(Files.writeString(model, file.json(ONE_MESH, uri)), "outside.bin");
        }
    }

    @Test
    void refusesABinaryFileCutAnywhere() throws IOException {
        byte[] glb = GltfFile.triangle().glb(ONE_MESH);
        for (int length = 4; length < glb.length; length += 7) {
            assertRefused(
                    Files.write(folder.resolve("cut.glb"), Arrays.copyOf(glb, length)),
                    "offset " + length + ": the file is truncated");
        }
    }

    @Test
    void anyValueInAnyPlaceGivesAModelOrOurOwnError() throws IOException {
        String json = GltfFile.triangle()
                .unsignedBytes("VEC4", new int[12])
                .floats("VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
                .floats("SCALAR", 0, 1, 2)
                .json("""
                        'scene':0,'scenes':[{'nodes':[0]}],'skins':[{'joints':[1]}],
                        'nodes':[{'mesh':0,'skin':0,'children':[1],'weights':[1]},{'camera':0,'scale':[1,1,1]}],
                        'cameras':[{'type':'perspective','perspective':{'yfov':1,'znear':1}}],
                        'meshes':[{'primitives':[{'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2,'COLOR_0':2},
                          'mode':5,'material':0,'targets':[{'POSITION':0}]}]}],
                        'materials':[{'emissiveFactor':[1,1,1],'normalTexture':{'index':0,'texCoord':0}}],
                        'textures':[{'source':0,'sampler':0}],'samplers':[{'wrapS':10497}],'images':[{'bufferView':1}],
                        'animations':[{'channels':[{'sampler':0,'target':{'node':1,'path':'rotation'}}],
                          'samplers':[{'input':3,'output':2}]}]""");
        List<MatchResult> tokens =
                Pattern.compile("\"[^\"]*\"|\\d+").matcher(json).results().toList();
        String[] values = {"null", "-1", "0", "1", "3", "2147483647", "1e99", "\"x\"", "[]", "{}", "true"};
        Random random = new Random(1);
        int models = 0;
        for (int round = 0; round < 1500; round++) {
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String value = json.charAt(token.end()) == ':' ? "\"x\"" : values[random.nextInt(values.length)];
            Path file = Files.writeString(
                    folder.resolve("a.gltf"), json.substring(0, token.start()) + value + json.substring(token.end()));
            try {
                Model model = GltfFile.read(file);
                assertThat(new Extent(
                                        model,
                                        model.animations().stream().findFirst().orElse(null))
                                .radius())
                        .isFinite();
                models++;
            } catch (BadFileException e) {
                assertThat(e.reason()).doesNotContain("java.", "Exception");
            }
        }
        assertThat(models).isBetween(100, 1400);
    }

    @Test
    void anImagePastTheLimitIsRefusedByName() throws IOException {
        ImageIO.write(
                new BufferedImage(16_385, 1, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("wide.png").toFile());
        assertThatThrownBy(() -> GltfFile.triangle().load(folder, """
                        'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':0},'material':0}]}],
                        'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],
                        'textures':[{'source':0}],'images':[{'uri':'wide.png'}]"""))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("image 0 ('wide.png'): the image is 16385x1");
    }
}
