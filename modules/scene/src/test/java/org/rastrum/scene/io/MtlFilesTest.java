package org.rastrum.scene.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.joml.Vector2f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.scene.AlphaMode;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Material;
import org.rastrum.scene.TextureMap;

class MtlFilesTest {
    private static final String FACE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl m\nf 1/1 2/1 3/1\n";

    @TempDir
    private Path folder;

    private Loaded load(String statements) throws IOException {
        Files.writeString(folder.resolve("my lib.mtl"), "newmtl m\n" + statements.replace(';', '\n') + "\n");
        return Loaded.of(folder.resolve("a.obj"), "mtllib my lib.mtl\n" + FACE);
    }

    private void image(String name, int... row) throws IOException {
        BufferedImage image = new BufferedImage(row.length, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, row.length, 1, row, 0, row.length);
        Files.createDirectories(folder.resolve(name).getParent());
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "d 0.25, 0.25", "Tr 0.25, 0.75", "Tr 1, 1", "d 0.5;Tr 0.1, 0.5", "d -halo 0.5, 0.5"})
    void opacityComesFromEitherKeyword(String statements, float alpha) throws IOException {
        Material material = load("Kd 0.5 0.25 1;" + statements).material(0);
        assertThat(material.baseColor()).isEqualTo(new Vector4f(0.5f, 0.25f, 1, alpha));
        assertThat(material.alphaMode()).isEqualTo(alpha < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE);
    }

    @Test
    void aTextureOrMaterialFilePastALimitFailsTheLoad() throws IOException {
        image("widest.png", new int[16_384]);
        image("wider.png", new int[16_385]);
        assertThat(load("map_Kd widest.png").model().warnings()).isEmpty();
        assertThatThrownBy(() -> load("map_Kd wider.png"))
                .isInstanceOf(BadFileException.class)
                .hasMessageEndingWith("wider.png: the image is 16385x1, and a side must be from 1 to 16384; resize it");
        assertThatThrownBy(() -> load("#" + "-".repeat(17 << 20)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("my lib.mtl: line 2: the line is longer than");
    }

    @ParameterizedTest
    @CsvSource({"Ns 30, 0.5", "Ns 0, 1", "Ns 30;Ks 0 0 0, 1", "Ns 30;Pr 0.125, 0.125"})
    void shininessBecomesRoughness(String statements, float roughness) throws IOException {
        assertThat(load(statements).material(0).roughness()).isEqualTo(roughness);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "maps/old oak.png",
                "\"maps/old oak.png\"",
                "-blendu on -mm 0 1 -t 0 -imfchan l Maps\\Old Oak.PNG # comment",
                "D:\\work\\maps\\old oak.png"
            })
    void texturesAreFoundAsExportersNameThem(String name) throws IOException {
        image("maps/old oak.png", 0xFF123456);
        Loaded obj = load("Kd 0 0 0;map_Kd " + name);
        assertThat(obj.material(0).baseColorMap().image().pixels()).containsExactly(0xFF123456);
        assertThat(obj.material(0).baseColor()).isEqualTo(new Vector4f(1));
        assertThat(obj.model().warnings()).isEmpty();
    }

    @Test
    void textureOptionsApplyWithVUp() throws IOException {
        image("1.png", -1);
        TextureMap map =
                load("map_Kd -s 2 3 -o 0.5 0.25 0 -clamp on 1.png").material(0).baseColorMap();
        // The file's (1, 1) goes to (2.5, 3.25). A model holds 1 - v.
        assertThat(map.transform().transformPosition(new Vector2f(1, 0))).isEqualTo(new Vector2f(2.5f, -2.25f));
        assertThat(map.sampler()).isEqualTo(TextureMap.of(map.image()).clamped().sampler());
    }

    @Test
    void anOpacityMapBecomesAlpha() throws IOException {
        image("color.png", 0xFF123456);
        image("mask.png", 0xFF000000, 0xFFFFFFFF);
        image("veil.png", 0x80FFFFFF);
        Material cutOut = load("map_Kd color.png;map_d mask.png").material(0);
        assertThat(cutOut.baseColorMap().image().pixels()).containsExactly(0x00123456, 0xFF123456);
        assertThat(cutOut.alphaMode()).isEqualTo(AlphaMode.MASK);
        Material veil = load("map_Kd color.png;map_d veil.png").material(0);
        assertThat(veil.baseColorMap().image().pixels()).containsExactly(0x80123456);
        assertThat(veil.alphaMode()).isEqualTo(AlphaMode.BLEND);
    }

    @Test
    void aBumpMapIsNormalsOrHeights() throws IOException {
        image("normals.png", 0xFF8090F0);
        image("heights.png", 0xFF000000, 0xFF808080, 0xFFFFFFFF);
        Material normals = load("map_Bump -bm 0.5 normals.png").material(0);
        assertThat(normals.normalMap().image().pixels()).containsExactly(0xFF8090F0);
        assertThat(normals.normalScale()).isEqualTo(0.5f);
        // A rise of 4 over two texels to the right: (-2, 0, 1) / sqrt(5).
        assertThat(load("bump heights.png").material(0).normalMap().image().pixels()[1])
                .isEqualTo(0xFF0D80B9);
    }

    @Test
    void whatIsMissingOrDamagedIsAWarning() throws IOException {
        Files.writeString(folder.resolve("text.png"), "no image");
        Loaded obj = load("Ns lots;map_Kd absent.png;map_Ke text.png");
        assertThat(obj.model().triangleCount()).isEqualTo(1);
        assertThat(obj.model().warnings())
                .containsExactly(
                        "my lib.mtl: line 2: 'lots' is not a number",
                        "texture 'absent.png' was not found",
                        "texture 'text.png': not a PNG, JPEG, BMP, GIF, TGA, TIFF or WebP image");
        Loaded bare = Loaded.of(folder.resolve("b.obj"), "mtllib absent.mtl\n" + FACE);
        assertThat(bare.model().warnings()).containsExactly("material file 'absent.mtl' was not found");
        assertThat(bare.material(0)).isSameAs(Material.DEFAULT);
    }

    @Test
    void oneStatementMayNameSeveralFilesInOtherFolders() throws IOException {
        image("libs/t.png", 0xFF123456);
        Files.writeString(folder.resolve("first.mtl"), "newmtl other\n");
        Files.writeString(folder.resolve("libs/second.mtl"), "newmtl M\nmap_Kd t.png\n");
        Loaded obj = Loaded.of(folder.resolve("a.obj"), FACE + "mtllib first.mtl libs/second.mtl\n");
        assertThat(obj.material(0).baseColorMap().image().pixels()).containsExactly(0xFF123456);
    }

    @Test
    void aTextureOutsideTheFolderIsReadOnlyIfAllowed() throws IOException {
        image("maps/t.png", 0xFF123456);
        Path model = Files.createDirectory(folder.resolve("model")).resolve("a.obj");
        Files.writeString(model.resolveSibling("a.mtl"), "newmtl m\nmap_Kd ../maps/t.png\n");
        Loaded confined = Loaded.of(model, "mtllib a.mtl\n" + FACE);
        assertThat(confined.material(0).baseColorMap()).isNull();
        assertThat(confined.model().warnings()).singleElement().asString().contains("outside the model's folder");
        Loaded widened = new Loaded(ModelFiles.load(model, List.of(folder.resolve("maps"))));
        assertThat(widened.material(0).baseColorMap().image().pixels()).containsExactly(0xFF123456);
    }
}
