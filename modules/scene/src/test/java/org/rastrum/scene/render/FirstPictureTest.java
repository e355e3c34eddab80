package org.rastrum.scene.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.scene.Model;
import org.rastrum.scene.internal.gltf.GltfFile;
import org.rastrum.scene.io.ImageFiles;
import org.rastrum.scene.io.ModelFiles;

/** The example at the top of docs/models.md. */
class FirstPictureTest {
    @Test
    void aFileBecomesAFramedAndLitPicture(@TempDir Path folder) throws IOException {
        Path input =
                Files.write(folder.resolve("triangle.glb"), GltfFile.triangle().glb(GltfFile.ONE_MESH));
        Path output = folder.resolve("triangle.png");

        Model model = ModelFiles.load(input);
        Framebuffer picture = new Framebuffer(800, 600, Framebuffer.Option.MULTISAMPLE);
        try (Renderer renderer = Renderer.create();
                RenderPass pass = renderer.begin(picture)) {
            new ModelRenderer(model).draw(pass);
        }
        ImageFiles.write(picture, output);

        BufferedImage written = ImageIO.read(output.toFile());
        assertThat(written.getRGB(799, 0) >>> 24).isZero();
        assertThat(written.getRGB(300, 350) >>> 24).isEqualTo(255);
        assertThat(written.getRGB(300, 350) & 255).isBetween(100, 250);
    }
}
