package org.rastrum.scene.internal.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Clearcoat;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Specular;
import org.rastrum.scene.Transmission;

class MaterialExtensionsTest {
    @TempDir
    private Path folder;

    private Material material(String name, String members, String more) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0xC8102030);
        ImageIO.write(image, "png", folder.resolve("a.png").toFile());
        String extension = "'KHR_materials_" + name + "'";
        Model model = GltfFile.triangle()
                .load(
                        folder,
                        GltfFile.ONE_MESH.replace("'attributes'", "'material':0,'attributes'")
                                + ",'extensionsUsed':[" + extension + "],'extensionsRequired':[" + extension
                                + "],'images':[{'uri':'a.png'}],'textures':[{'source':0}],'materials':[{"
                                + "'emissiveFactor':[0.25,0.125,0],'extensions':{" + extension + ":{" + members + "}"
                                + more + "}}]");
        assertThat(model.warnings()).isEmpty();
        return model.nodes().get(0).parts().get(0).material();
    }

    @Test
    void factorsAreRead() throws IOException {
        assertThat(material("emissive_strength", "'emissiveStrength':8", "").emissive())
                .isEqualTo(new Vector3f(2, 1, 0));
        assertThat(material("ior", "'ior':2.4", "").ior()).isEqualTo(2.4f);
        assertThat(material("specular", "'specularFactor':0.5,'specularColorFactor':[2,1,0]", "")
                        .specular())
                .isEqualTo(new Specular(0.5f, null, new Vector3f(2, 1, 0), null));
        String volume = ",'KHR_materials_volume':{'thicknessFactor':2,'attenuationDistance':3,"
                + "'attenuationColor':[1,0.5,0]}";
        assertThat(material("transmission", "'transmissionFactor':0.75", volume).transmission())
                .isEqualTo(new Transmission(0.75f, null, 2, null, new Vector3f(1, 0.5f, 0), 3));
    }

    @Test
    void anExtensionsMapKeepsItsTransformAndScale() throws IOException {
        String map = "{'index':0,'scale':3,'extensions':{'KHR_texture_transform':{'offset':[0.5,0]}}}";
        Clearcoat coat = material("clearcoat", "'clearcoatFactor':1,'clearcoatNormalTexture':" + map, "")
                .clearcoat();
        assertThat(coat.normalScale()).isEqualTo(3);
        assertThat(coat.normalMap().transform().m20()).isEqualTo(0.5f);
    }

    @Test
    void glossinessBecomesRoughnessAndTheSpecularColourIsKept() throws IOException {
        Material material = material(
                "pbrSpecularGlossiness",
                "'diffuseFactor':[1,0,0,1],'glossinessFactor':0.5,'specularGlossinessTexture':{'index':0}",
                "");
        assertThat(material.baseColor()).isEqualTo(new Vector4f(1, 0, 0, 1));
        assertThat(material.metallic()).isZero();
        assertThat(material.ior()).isZero();
        assertThat(material.specular().colorMap().image().pixels()).containsExactly(0xC8102030);
        assertThat(material.metallicRoughnessMap().image().pixels()[0] >> 8 & 255)
                .isEqualTo(255 - 100);
    }

    @Test
    void aWrongValueIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> material("clearcoat", "'clearcoatFactor':'much'", ""))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll("material 0", "KHR_materials_clearcoat", "clearcoatFactor");
    }
}
