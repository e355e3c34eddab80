package org.rastrum.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class NodeTest {
    @Test
    void eachChangeKeepsTheOthers() {
        Lens lens = new Lens.Orthographic(4, 0, 8);
        Skin skin = new Skin(List.of(new Skin.Joint(0, new Matrix4f())));
        Vector3f candela = new Vector3f(1, 2, 3);
        Node node = Node.of("rig", List.of())
                .withLens(lens)
                .withSkin(skin)
                .withMorphWeights(List.of(0.5f))
                .withLight(Light.spot(candela, 0.25f, 0.5f))
                .at(3, Transform.IDENTITY);
        Light spot = new Light(Light.Kind.SPOT, candela, Float.POSITIVE_INFINITY, 0.25f, 0.5f);
        assertThat(node).isEqualTo(new Node("rig", 3, Transform.IDENTITY, List.of(), List.of(0.5f), skin, lens, spot));
    }
}
