package org.rastrum.scene.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rastrum.scene.render.Scenes.moved;
import static org.rastrum.scene.render.Scenes.node;
import static org.rastrum.scene.render.Scenes.square;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.scene.AlphaMode;
import org.rastrum.scene.Clearcoat;
import org.rastrum.scene.Image;
import org.rastrum.scene.Light;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Specular;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.Transmission;

/** Frames of a scene that uses every part of the shaders are the same everywhere, and leave next to no garbage. */
class SteadyFramesTest {
    private static ModelRenderer everything(Shading shading, Lighting.Lamps lamps) {
        Random random = new Random(9);
        TextureMap noise = TextureMap.of(new Image(9, 7, random.ints(63).toArray()));
        List<Node> nodes = new ArrayList<>();
        nodes.add(moved(Node.of("", List.of()).withLight(Light.point(new Vector3f(9, 6, 3))), 0, 1, 3));
        for (int i = 0; i < 12; i++) {
            Material.Builder material = Material.builder()
                    .alphaMode(AlphaMode.values()[i % 3])
                    .doubleSided(i % 2 == 0)
                    .metallic(random.nextFloat())
                    .emissive(0.1f, 0.1f, 0.1f)
                    .specular(new Specular(0.9f, noise, new Vector3f(1), noise))
                    .clearcoat(new Clearcoat(i < 6 ? 0 : 1, noise, 1, noise, noise, 1))
                    .transmission(new Transmission(i < 8 ? 0 : 1, noise, 1, noise, new Vector3f(0.5f), 1))
                    .baseColorMap(noise)
                    .metallicRoughnessMap(noise)
                    .normalMap(noise)
                    .occlusionMap(noise)
                    .emissiveMap(noise);
            nodes.add(moved(
                    node(square(), material), random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
        }
        ModelRenderer renderer = new ModelRenderer(new Model(nodes, List.of(), List.of()));
        renderer.setShading(shading);
        renderer.setLighting(new Lighting(lamps, 0.5, 1));
        return renderer;
    }

    private static int[] frame(Renderer renderer, ModelRenderer model, Framebuffer target) {
        try (RenderPass pass = renderer.begin(target)) {
            pass.clear(0);
            model.draw(pass);
        }
        return target.pixels();
    }

    private static Renderer fastRenderer() {
        try {
            return Renderer.builder().threads(3).kernels(Kernels.VECTOR).build();
        } catch (UnsupportedOperationException noVectors) {
            return Renderer.builder().threads(3).build();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LIT,ENVIRONMENT",
        "LIT,MODEL",
        "UNLIT,MODEL",
        "NORMALS,MODEL",
        "WIREFRAME,MODEL",
        "POINTS,MODEL",
        "DEPTH,MODEL"
    })
    void threadsAndKernelsChangeNoPixel(Shading shading, Lighting.Lamps lamps) {
        try (Renderer plain =
                        Renderer.builder().threads(1).kernels(Kernels.SCALAR).build();
                Renderer fast = fastRenderer()) {
            int[] expected = frame(plain, everything(shading, lamps), new Framebuffer(101, 67));
            assertThat(expected).isNotEqualTo(new int[expected.length]);
            assertThat(frame(fast, everything(shading, lamps), new Framebuffer(101, 67)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(Lighting.Lamps.class)
    void aFrameAllocatesAFewKilobytes(Lighting.Lamps lamps) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Renderer renderer =
                Renderer.builder().threads(1).kernels(Kernels.SCALAR).build()) {
            ModelRenderer model = everything(Shading.LIT, lamps);
            Framebuffer target = new Framebuffer(400, 300);
            frame(renderer, model, target);
            frame(renderer, model, target);
            long before = threads.getCurrentThreadAllocatedBytes();
            frame(renderer, model, target);
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16 << 10);
        }
    }
}
