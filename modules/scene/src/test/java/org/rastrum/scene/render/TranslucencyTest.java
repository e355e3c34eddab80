package org.rastrum.scene.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.scene.AlphaMode;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.scene.Node;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.Transform;

class TranslucencyTest {
    /** Layers in any order in one mesh, and a second node that sees them from behind. */
    @ParameterizedTest
    @ValueSource(ints = {2, 9, 600})
    void theTrianglesOfAPartAreBlendedFromFarToNear(int count) {
        Random random = new Random(count);
        List<Integer> depths = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(depths, random);
        float[] greys = new float[count];
        float[] positions = new float[9 * count];
        float[] colors = new float[12 * count];
        for (int i = 0; i < count; i++) {
            float z = (float) depths.get(i) / count - 0.5f;
            float grey = random.nextFloat();
            greys[depths.get(i)] = grey;
            System.arraycopy(new float[] {-1, -1, z, 1, -1, z, 0, 2, z}, 0, positions, 9 * i, 9);
            Arrays.fill(colors, 12 * i, 12 * i + 12, grey);
            colors[12 * i + 3] = colors[12 * i + 7] = colors[12 * i + 11] = 1;
        }
        Node layers = Scenes.node(
                Geometry.builder(Primitive.TRIANGLES, positions).colors(colors),
                Material.builder()
                        .colorSpace(ColorSpace.SRGB)
                        .baseColor(1, 1, 1, 0.6f)
                        .alphaMode(AlphaMode.BLEND)
                        .doubleSided(true));
        Node reversed = layers.at(
                Node.NO_PARENT,
                new Transform.Matrix(new Matrix4d().translate(1, 0, 0).scale(1, 1, -1)));
        ModelRenderer renderer = Scenes.show(Shading.UNLIT, Scenes.moved(layers, -1, 0, 0), reversed);
        renderer.setCamera(Scenes.CAMERA.orthographic());
        Framebuffer picture = Scenes.draw(renderer);

        double front = 0;
        double back = 0;
        for (int i = 0; i < count; i++) {
            front = 0.4 * front + 0.6 * 255 * greys[i];
            back = 0.4 * back + 0.6 * 255 * greys[count - 1 - i];
        }
        assertThat((double) (picture.getPixel(5, 10) & 255)).isCloseTo(front, within(2.0));
        assertThat((double) (picture.getPixel(15, 10) & 255)).isCloseTo(back, within(2.0));
    }
}
