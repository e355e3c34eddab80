package org.rastrum.scene.render;

import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.scene.internal.pose.Extent;
import org.rastrum.scene.internal.pose.Pose;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Texture;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.Compare;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Sampler;
import org.rastrum.state.Topology;

/**
 * The soft shadow that a model casts on a floor under it, in light from all of the sky. The model is drawn from below
 * into a small map of heights. That is cut into layers, and the higher a layer, the wider it is blurred.
 */
final class GroundShadow implements VertexShader, FragmentShader {
    /** How the model is drawn into the map. Alpha masks cut holes in this shading too. */
    static final Style STYLE = new Style(Shading.DEPTH, Cull.NONE, 1, 1);

    private static final int SIZE = 128;

    /** The floor reaches this many of the model's radii from its middle, which leaves room for the widest blur. */
    private static final double REACH = 1.6;

    /** Each layer takes what is up to twice as high as the last, and the top one ends at the model's radius. */
    private static final int LAYERS = 4;

    private static final Mesh SQUARE = Mesh.builder(
                    Topology.TRIANGLE_STRIP, 2, new float[] {-1, -1, -1, 1, 1, -1, 1, 1})
            .build();

    private static final RenderState STATE = RenderState.DEFAULT
            .withCull(Cull.BACK)
            .withBlend(Blend.ALPHA)
            .withDepthTest(Compare.ALWAYS)
            .withDepthWrite(false);

    private static final Sampler SAMPLER = Sampler.BILINEAR.withWrap(Sampler.Wrap.CLAMP);

    private final DrawList caster;

    /** A renderer of one thread starts none, and so needs no closing. */
    private final Renderer renderer = Renderer.builder().threads(1).build();

    private final Framebuffer heights = new Framebuffer(SIZE, SIZE);
    private final Texture texture = new Texture(SIZE, SIZE, Texture.Mipmaps.NONE);
    private final float[] depths = new float[SIZE * SIZE];
    private final float[] layer = new float[SIZE * SIZE];
    private final float[] turned = new float[SIZE * SIZE];
    private final float[] shade = new float[SIZE * SIZE];
    private final int[] texels = new int[SIZE * SIZE];
    private final Matrix4d toWorld = new Matrix4d();
    private final Matrix4d scratch = new Matrix4d();
    private final Matrix4f toClip = new Matrix4f();
    private float strength;

    // What the texture was made for.
    private long poseVersion;
    private @Nullable Extent extent;
    private @Nullable UpAxis up;

    GroundShadow(DrawList caster) {
        this.caster = caster;
    }

    /** Brings the shadow up to date. The floor lies under the lowest point of the whole extent. */
    void cast(Pose pose, Extent extent, UpAxis up) {
        if (pose.version() == poseVersion && extent.equals(this.extent) && up == this.up) {
            return;
        }
        poseVersion = pose.version();
        this.extent = extent;
        this.up = up;

        double radius = extent.radius();
        Vector3d floor = new Vector3d(extent.center());
        floor.setComponent(up.component(), extent.min().get(up.component()));
        Matrix4d view =
                new Matrix4d().setLookAt(floor, up.direction(0, radius, 0).add(floor), up.direction(0, 0, 1));
        // The near plane lies a little under the floor, so that a flat base is not cut off.
        double side = 2 * REACH * radius;
        caster.frame().setCamera(view, scratch.setOrthoSymmetric(side, side, -radius / 100, radius), 0, 0, SIZE, SIZE);
        try (RenderPass pass = renderer.begin(heights)) {
            pass.clear(0);
            caster.draw(pass, pose);
        }
        view.invertAffine(toWorld).scale(REACH * radius);
        blurLayers();
    }

    private void blurLayers() {
        for (int at = 0; at < depths.length; at++) {
            depths[at] = heights.getDepth(at % SIZE, at / SIZE);
        }
        Arrays.fill(shade, 0);
        for (int index = 0; index < LAYERS; index++) {
            // A place counts less the nearer it is to the layer's top, so that no edge shows between layers.
            float top = (float) (1 << index) / (1 << (LAYERS - 1));
            for (int at = 0; at < layer.length; at++) {
                layer[at] = Math.max(0, 1 - depths[at] / top);
            }
            for (int round = 0; round < 3; round++) {
                blurRowsAndTurn(layer, 1 << index, turned);
                blurRowsAndTurn(turned, 1 << index, layer);
            }
            for (int at = 0; at < layer.length; at++) {
                shade[at] += (1 - shade[at]) * layer[at] * 0.5f;
            }
        }
        for (int at = 0; at < texels.length; at++) {
            texels[at] = Math.round(255 * shade[at]) << 24;
        }
        texture.update(texels, 0, SIZE);
    }

    /** A box filter by a running sum. Three of them are close to a Gaussian. */
    private static void blurRowsAndTurn(float[] from, int reach, float[] to) {
        for (int y = 0; y < SIZE; y++) {
            float sum = 0;
            for (int x = -reach; x < SIZE; x++) {
                sum += x + reach < SIZE ? from[y * SIZE + x + reach] : 0;
                if (x >= 0) {
                    to[x * SIZE + y] = Math.max(0, sum) / (2 * reach + 1);
                }
                sum -= x - reach >= 0 ? from[y * SIZE + x - reach] : 0;
            }
        }
    }

    void draw(RenderPass pass, Matrix4dc viewProjection, float strength) {
        this.strength = strength;
        // The floor reaches past the camera's planes, which are fitted to the model. At z = 0 they cut nothing off.
        toClip.set(viewProjection.mul(toWorld, scratch).m02(0).m12(0).m22(0).m32(0));
        pass.setObjectId(0);
        pass.setState(STATE);
        pass.draw(SQUARE, this, this);
    }

    @Override
    public int varyings() {
        return 2;
    }

    @Override
    public void shade(Vertices vertices) {
        vertices.project(toClip);
        vertices.lanes().mulAdd(vertices.attribute(Vertices.POSITION, 0), 0.5f, 0.5f, vertices.varying(0));
        vertices.lanes().mulAdd(vertices.attribute(Vertices.POSITION, 1), -0.5f, 0.5f, vertices.varying(1));
    }

    @Override
    public void shade(Fragments fragments) {
        Lanes lanes = fragments.lanes();
        float[] alpha = lanes.unpack(texture.sample(fragments, SAMPLER, 0, 1, lanes.tempInts()), 3, lanes.temp());
        float[] black = lanes.constant(0);
        fragments.setColor(black, black, black, lanes.mul(alpha, strength, alpha));
    }
}
