package org.rastrum.scene.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.Transform;

/** Small scenes whose pictures can be worked out on paper. */
final class Scenes {
    static final int SIZE = 20;
    static final double EYE_DISTANCE = 2;

    /** Stands at z = 2 with a right angle of view, so that it sees -2 to 2 at z = 0: five pixels to a unit. */
    static final Camera CAMERA = Camera.framing()
            .withEye(new Vector3d(0, 0, EYE_DISTANCE))
            .withTarget(new Vector3d())
            .withFov(90);

    private static final Renderer RENDERER =
            Renderer.builder().threads(1).kernels(Kernels.SCALAR).build();

    private Scenes() {}

    /** A square from -1 to 1 that faces +Z, with an upright texture. It covers pixels 5 to 14. */
    static Geometry.Builder square() {
        return Geometry.builder(Primitive.TRIANGLES, new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0})
                .indices(new int[] {0, 1, 2, 0, 2, 3})
                .texCoords(0, new float[] {0, 1, 1, 1, 1, 0, 0, 0});
    }

    /** The same value for each of the square's vertices. */
    static float[] everywhere(float... value) {
        float[] values = new float[4 * value.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = value[i % value.length];
        }
        return values;
    }

    static TextureMap plain(int argb) {
        return TextureMap.of(new Image(1, 1, new int[] {argb}));
    }

    static Node node(Geometry.Builder geometry, Material.Builder material) {
        return Node.of("", List.of(new Part(geometry.build(), material.build())));
    }

    static Node moved(Node node, double x, double y, double z) {
        return node.at(Node.NO_PARENT, new Transform.Trs(new Vector3d(x, y, z), new Quaterniond(), new Vector3d(1)));
    }

    static Node scaled(Node node, double x, double y, double z) {
        return node.at(Node.NO_PARENT, new Transform.Trs(new Vector3d(), new Quaterniond(), new Vector3d(x, y, z)));
    }

    static ModelRenderer show(Shading shading, Node... nodes) {
        return show(shading, new Model(List.of(nodes), List.of(), List.of()));
    }

    static ModelRenderer show(Shading shading, Model model) {
        ModelRenderer renderer = new ModelRenderer(model);
        renderer.setShading(shading);
        renderer.setCamera(CAMERA);
        return renderer;
    }

    static RenderPass begin(Framebuffer target) {
        return RENDERER.begin(target);
    }

    /** Draws on a transparent framebuffer. */
    static Framebuffer draw(ModelRenderer model, Framebuffer.Option... options) {
        Framebuffer target = new Framebuffer(SIZE, SIZE, options);
        try (RenderPass pass = begin(target)) {
            model.draw(pass);
        }
        return target;
    }

    static int middle(ModelRenderer model) {
        return draw(model).getPixel(SIZE / 2, SIZE / 2);
    }

    /** Checks alpha, red, green and blue to within one step. */
    static void assertColor(int actual, int expected) {
        assertThat(channels(actual)).containsExactly(channels(expected), within(1.0));
    }

    static double[] channels(int argb) {
        return new double[] {argb >>> 24, argb >> 16 & 255, argb >> 8 & 255, argb & 255};
    }

    static double decode(double stored) {
        return stored <= 0.04045 ? stored / 12.92 : Math.pow((stored + 0.055) / 1.055, 2.4);
    }

    /** Encodes linear light as an opaque pixel. */
    static int encode(Vector3d linear) {
        int argb = 0xFF;
        for (int channel = 0; channel < 3; channel++) {
            double c = Math.min(linear.get(channel), 1);
            argb = argb << 8
                    | (int) Math.round(255 * (c <= 0.0031308 ? 12.92 * c : 1.055 * Math.pow(c, 1 / 2.4) - 0.055));
        }
        return argb;
    }
}
