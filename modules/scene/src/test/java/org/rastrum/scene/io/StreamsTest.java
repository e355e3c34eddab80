package org.rastrum.scene.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rastrum.scene.internal.gltf.GltfFile.ONE_MESH;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.Resolver;
import org.rastrum.scene.internal.gltf.GltfFile;

/** Models and pictures that never touch the disk. */
class StreamsTest {
    private final List<String> asked = new ArrayList<>();

    @TempDir
    private Path folder;

    private Resolver serving(Map<String, byte[]> files) {
        return name -> {
            asked.add(name);
            return files.containsKey(name) ? new ByteArrayInputStream(files.get(name)) : null;
        };
    }

    private static byte[] png(int width) throws IOException {
        BufferedImage image = new BufferedImage(width, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 0x123456);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }

    @Test
    void everyFormatLoadsAsFromAFileEvenWithoutAnExtension() throws IOException {
        ReaderFuzzer.writeCompanions(folder);
        Resolver anyCase = name -> Files.newInputStream(folder.resolve(name.toLowerCase(Locale.ROOT)));
        for (byte[] bytes : List.of(
                Samples.OBJ.getBytes(UTF_8),
                Samples.STL.getBytes(UTF_8),
                Samples.binaryStl("", 0),
                Samples.PLY_EXTRAS.getBytes(UTF_8),
                Samples.binaryPly(ByteOrder.BIG_ENDIAN, "\n"),
                GltfFile.triangle().glb(ONE_MESH))) {
            Model streamed = ModelFiles.load(new ByteArrayInputStream(bytes), "upload", anyCase);
            assertThat(streamed.warnings()).isEmpty();
            assertThat(new Loaded(streamed).contents())
                    .isEqualTo(Loaded.of(folder.resolve("upload"), bytes).contents());
        }
    }

    @Test
    void namesAreRelativeToTheFileThatHoldsThemAndAskedForOnce() throws IOException {
        Model model = ModelFiles.load(
                Samples.OBJ.replace("sample.mtl", "looks\\a.mtl").getBytes(UTF_8),
                "kit/house.obj",
                serving(Map.of(
                        "kit/looks/a.mtl",
                        "newmtl red brick\nmap_Kd ../oak.png\nnewmtl glass\nmap_Kd ../oak.png".getBytes(UTF_8),
                        "kit/oak.png",
                        png(1))));
        assertThat(asked).containsExactly("kit/looks/a.mtl", "kit/oak.png");
        assertThat(new Loaded(model).material(0).baseColorMap().image().pixels())
                .containsExactly(0xFF123456);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.bin", "b/../../a.bin", "/b/a.bin", "C:/a.bin", "https://example.invalid/a.bin"})
    void aResolverSeesOnlyNamesBelowItsTop(String uri) {
        byte[] json = GltfFile.triangle().json(ONE_MESH, uri).getBytes(UTF_8);
        assertThatThrownBy(() -> ModelFiles.load(json, "a.gltf", serving(Map.of())))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll("a.gltf", uri);
        assertThat(asked).isNotEmpty().allMatch(name -> name.matches("(\\w[\\w.]*/)*a\\.bin"));
    }

    @Test
    void withoutAResolverTheDiskIsOutOfReach() throws IOException {
        ReaderFuzzer.writeCompanions(folder);
        Model model = ModelFiles.load(
                Samples.OBJ.getBytes(UTF_8), folder.resolve("sample.obj").toString());
        assertThat(model.warnings()).first().asString().contains("'sample.mtl' was not found");
    }

    @Test
    void theLimitsAndMessagesAreThoseOfFiles() throws IOException {
        byte[] wide = png(16_385);
        Resolver files = serving(Map.of("sample.mtl", Samples.MTL.getBytes(UTF_8), "sample.png", wide));
        assertThatThrownBy(() -> ModelFiles.load(Samples.OBJ.getBytes(UTF_8), "a.obj", files))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("16385x1");
        assertThatThrownBy(() -> ImageFiles.read(wide))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("16385x1");
        assertThatThrownBy(() -> ModelFiles.load(InputStream.nullInputStream(), "a.glb"))
                .hasMessage("a.glb: the file is empty");
    }

    @Test
    void picturesGoToAStreamAndComeBack() throws IOException {
        Framebuffer picture = new Framebuffer(2, 1);
        try (Renderer renderer = Renderer.builder().threads(1).build();
                RenderPass pass = renderer.begin(picture)) {
            pass.clear(0xFF336699);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageFiles.writePng(picture, png);
        assertThat(ImageFiles.read(new ByteArrayInputStream(png.toByteArray())).pixels())
                .containsExactly(0xFF336699, 0xFF336699);

        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageFiles.writeJpeg(picture, jpeg, 80);
        ImageFiles.write(picture, folder.resolve("a.jpg"), 80);
        assertThat(folder.resolve("a.jpg")).hasBinaryContent(jpeg.toByteArray());
    }
}
