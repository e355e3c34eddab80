package org.rastrum.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Sampler;

/** Solids are seen without perspective, in a picture that spans -2 to 2, and compared with their formulas. */
class MeshMakerTest {
    private static final int SIDE = 200;
    private static final Matrix4f FRONT = new Matrix4f().ortho(-2, 2, -2, 2, -2, 2);
    private static final Matrix4f ABOVE = new Matrix4f(FRONT).rotateX((float) Math.PI / 2);

    @Test
    void solidsHaveTheirVolumes() {
        assertVolume(new MeshMaker().box(1, 2, 3), 6);
        assertVolume(new MeshMaker().sphere(96, 1.5), 4.5 * Math.PI);
        assertVolume(new MeshMaker().torus(96, 48, 1.2, 0.5), 2 * Math.PI * Math.PI * 1.2 * 0.25);
        assertVolume(new MeshMaker().lathe(96, 0, 0, 1, 0, 1, 0, 1, 1.5, 0, 1.5), 1.5 * Math.PI);
        assertVolume(new MeshMaker().place(new Matrix4f().scaling(-2, 1, 1)).box(1, 1, 1), 2);
        assertVolume(new MeshMaker().at(-1, 0, 0).box(1, 1, 1).at(1, 1, 0).box(1, 1, 2), 3);
    }

    @Test
    void aStretchedSphereHasAnEllipsoidsNormals() {
        MeshMaker maker = new MeshMaker().place(new Matrix4f().scaling(2, 1, 1)).sphere(96, 1);
        Framebuffer picture = draw(
                maker,
                Cull.BACK,
                Shaders.transform(FRONT, Vertices.NORMAL, 3),
                f -> f.setColor(
                        f.varying(0), f.varying(1), f.varying(2), f.lanes().constant(1)));
        // The middle of this pixel is at (1.01, 0.49).
        int pixel = picture.getPixel(150, 75);
        Vector3f normal =
                new Vector3f(1.01f / 4, 0.49f, (float) Math.sqrt(1 - 0.505 * 0.505 - 0.49 * 0.49)).normalize();
        for (int axis = 0; axis < 3; axis++) {
            assertThat((pixel >> (16 - 8 * axis) & 255) / 255f).isCloseTo(normal.get(axis), within(0.01f));
        }
    }

    @Test
    void aTextureStandsUprightOnEverySideOfABoxAndOnAPlane() {
        for (int quarter = 0; quarter < 4; quarter++) {
            assertUpright(new MeshMaker().box(1, 1, 1), new Matrix4f(FRONT).rotateY(quarter * (float) Math.PI / 2));
        }
        assertUpright(new MeshMaker().box(1, 1, 1), ABOVE);
        assertUpright(new MeshMaker().plane(1, 1), ABOVE);
    }

    @Test
    void badSizesAreRefusedAndAddNothing() {
        MeshMaker maker = new MeshMaker().plane(1, 1);
        assertThatIllegalArgumentException().isThrownBy(() -> maker.box(1, 1, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> maker.plane(0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> maker.sphere(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> maker.lathe(8, 1, 0, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> maker.sphere(Integer.MAX_VALUE, 1))
                .withMessageContaining("vertices");
        assertThat(maker.build().primitiveCount()).isEqualTo(2);
    }

    /** The depth between the fronts and the backs, which is negative for a solid that is inside out. */
    private static void assertVolume(MeshMaker maker, double expected) {
        float[] near = draw(maker, Cull.BACK, Shaders.transform(ABOVE), Shaders.solid(-1))
                .readDepth();
        float[] far = draw(maker, Cull.FRONT, Shaders.transform(ABOVE), Shaders.solid(-1))
                .readDepth();
        double sum = 0;
        for (int i = 0; i < near.length; i++) {
            sum += far[i] - near[i];
        }
        assertThat(sum * 4 * 4 * 4 / (SIDE * SIDE)).isCloseTo(expected, withinPercentage(1));
    }

    private static void assertUpright(MeshMaker maker, Matrix4f camera) {
        int[] corners = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF};
        FragmentShader textured = Shaders.texture(Texture.of(2, 2, corners), Sampler.NEAREST);
        Framebuffer picture = draw(maker, Cull.BACK, Shaders.transform(camera, Vertices.UV, 2), textured);
        int[] seen = new int[4];
        Arrays.setAll(seen, i -> picture.getPixel(88 + 24 * (i % 2), 88 + 24 * (i / 2)));
        assertThat(seen).isEqualTo(corners);
    }

    private static Framebuffer draw(MeshMaker maker, Cull cull, VertexShader vertices, FragmentShader fragments) {
        Framebuffer target = new Framebuffer(SIDE, SIDE);
        try (Renderer renderer = Renderer.builder().threads(1).build();
                RenderPass pass = renderer.begin(target)) {
            pass.clear(0xFF000000);
            pass.setState(RenderState.DEFAULT.withCull(cull));
            pass.draw(maker.build(), vertices, fragments);
        }
        return target;
    }
}
