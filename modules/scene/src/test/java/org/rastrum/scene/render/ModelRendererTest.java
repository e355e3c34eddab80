package org.rastrum.scene.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rastrum.Framebuffer.Option.MULTISAMPLE;
import static org.rastrum.Framebuffer.Option.OBJECT_IDS;
import static org.rastrum.scene.render.Scenes.CAMERA;
import static org.rastrum.scene.render.Scenes.SIZE;
import static org.rastrum.scene.render.Scenes.assertColor;
import static org.rastrum.scene.render.Scenes.draw;
import static org.rastrum.scene.render.Scenes.everywhere;
import static org.rastrum.scene.render.Scenes.middle;
import static org.rastrum.scene.render.Scenes.moved;
import static org.rastrum.scene.render.Scenes.node;
import static org.rastrum.scene.render.Scenes.plain;
import static org.rastrum.scene.render.Scenes.scaled;
import static org.rastrum.scene.render.Scenes.show;
import static org.rastrum.scene.render.Scenes.square;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3x2f;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.scene.AlphaMode;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.Skin;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.internal.gltf.GltfFile;
import org.rastrum.state.Cull;
import org.rastrum.state.Sampler;

class ModelRendererTest {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;
    private static final int WHITE = 0xFFFFFFFF;

    private static Material.Builder paint(float red, float green, float blue, float alpha) {
        return Material.builder().baseColor(red, green, blue, alpha).alphaMode(AlphaMode.BLEND);
    }

    private static TextureMap nearest(int width, int set, int... texels) {
        return new TextureMap(new Image(width, texels.length / width, texels), Sampler.NEAREST, set, new Matrix3x2f());
    }

    private static int[] quadrants(Framebuffer picture) {
        return new int[] {
            picture.getPixel(7, 7), picture.getPixel(12, 7), picture.getPixel(7, 12), picture.getPixel(12, 12)
        };
    }

    private static long covered(Framebuffer picture) {
        return Arrays.stream(picture.pixels()).filter(pixel -> pixel != 0).count();
    }

    @Test
    void aTextureStandsUprightOnEitherSetAndFollowsItsTransform() {
        Geometry.Builder square = square().texCoords(1, new float[] {1, 1, 0, 1, 0, 0, 1, 0});
        TextureMap first = nearest(2, 0, RED, GREEN, BLUE, WHITE);
        TextureMap[] maps = {
            first, nearest(2, 1, RED, GREEN, BLUE, WHITE), first.withTransform(new Matrix3x2f(0, 1, 1, 0, 0.5f, 0))
        };
        int[][] expected = {{RED, GREEN, BLUE, WHITE}, {GREEN, RED, WHITE, BLUE}, {GREEN, WHITE, RED, BLUE}};
        for (int i = 0; i < maps.length; i++) {
            assertThat(quadrants(draw(
                            show(Shading.UNLIT, node(square, Material.builder().baseColorMap(maps[i]))))))
                    .containsExactly(expected[i]);
        }
    }

    @Test
    void theBaseColourIsMultipliedInTheMaterialsSpace() {
        Material.Builder material = Material.builder().baseColor(0.5f, 1, 0, 1);
        assertColor(middle(show(Shading.UNLIT, node(square(), material))), 0xFFBCFF00);
        // 0x80 is 0.216 in linear light, and half of that is 0x5C.
        assertColor(middle(show(Shading.UNLIT, node(square(), material.baseColorMap(plain(0x00808080))))), 0xFF5C8000);
        assertColor(middle(show(Shading.LIT, node(square(), material.unlit(true)))), 0xFF5C8000);
        material.colorSpace(ColorSpace.SRGB);
        assertColor(
                middle(show(Shading.UNLIT, node(square().colors(everywhere(1, 0.25f, 1, 1)), material))), 0xFF402000);
    }

    @Test
    void normalsAreInWorldSpaceAndSurviveUnevenScaling() {
        // The normal (1, 0, 1) of a surface that is stretched to 4/3 of its width becomes (0.6, 0, 0.8).
        ModelRenderer renderer = show(
                Shading.NORMALS,
                scaled(node(square().normals(everywhere(1, 0, 1)), Material.builder()), 4 / 3.0, 1, 1));
        renderer.setCamera(CAMERA.withEye(new Vector3d(1, 1, 2)));
        assertColor(middle(renderer), 0xFFCC80E6);
    }

    @Test
    void aMirroredNodeKeepsItsFrontAndCullingCanBeOverridden() {
        Node square = node(square(), Material.builder());
        assertColor(middle(show(Shading.NORMALS, scaled(square, -1, 1, 1))), 0xFF8080FF);
        ModelRenderer facingAway = show(Shading.UNLIT, scaled(square, 1, 1, -1));
        assertThat(middle(facingAway)).isZero();
        facingAway.setCull(Cull.NONE);
        assertThat(middle(facingAway)).isEqualTo(WHITE);
    }

    @ParameterizedTest
    @EnumSource(names = {"LIT", "UNLIT", "NORMALS", "DEPTH"})
    void maskedTexelsWriteNeitherDepthNorId(Shading shading) {
        Material.Builder material =
                Material.builder().alphaMode(AlphaMode.MASK).baseColorMap(nearest(2, 0, 0x7FFFFFFF, 0x80FFFFFF));
        Framebuffer picture = draw(show(shading, node(square(), material)), OBJECT_IDS);
        assertThat(List.of(picture.getPixel(7, 9), picture.getObjectId(7, 9))).containsOnly(0);
        assertThat(picture.getDepth(7, 9)).isEqualTo(1);
        assertThat(List.of(picture.getPixel(12, 9) >>> 24, picture.getObjectId(12, 9)))
                .containsExactly(255, 1);
        assertThat(picture.getDepth(12, 9)).isLessThan(1);
    }

    @Test
    void blendedPartsAreSortedAndComeAfterOpaqueOnes() {
        Node near = moved(node(square(), paint(1, 0, 0, 0.5f)), 0, 0, 0.5);
        Node between = node(square().colors(everywhere(1, 1, 1, 0.5f)), paint(0, 1, 0, 1));
        Node far = moved(node(square(), paint(0, 0, 1, 1)), 0, 0, -0.5);
        assertColor(middle(show(Shading.UNLIT, near, between, far)), 0xFF804040);
        assertColor(middle(show(Shading.UNLIT, far, between, near)), 0xFF804040);
        assertColor(middle(show(Shading.UNLIT, near)), 0x80800000);
    }

    @Test
    void theSolidPlacesOfABlendedPartHideItsOtherTriangles() {
        Geometry.Builder nearThenFar = Geometry.builder(
                        Primitive.TRIANGLES,
                        new float[] {-1, -1, 0, 1, -1, 0, 0, 1, 0, -1, -1, -1, 1, -1, -1, 0, 1, -1})
                .texCoords(0, new float[] {0.1f, 0, 0.1f, 0, 0.1f, 0, 0.9f, 0, 0.9f, 0, 0.9f, 0});
        assertThat(middle(show(
                        Shading.UNLIT,
                        node(nearThenFar, paint(1, 1, 1, 1).baseColorMap(nearest(2, 0, RED, 0x800000FF))))))
                .isEqualTo(RED);
    }

    @Test
    void depthsAreTrueDistancesUnderBothProjections() {
        for (Camera camera : List.of(CAMERA, CAMERA.orthographic())) {
            ModelRenderer renderer = show(Shading.DEPTH, moved(node(square(), Material.builder()), 0, 0, -1));
            renderer.setCamera(camera.withNear(1).withFar(11));
            Framebuffer picture = draw(renderer);
            assertThat(renderer.viewpoint(1).distance(picture.getDepth(8, 11))).isCloseTo(3, within(1e-5));
            assertColor(picture.getPixel(8, 11), 0xFFCCCCCC);
        }
    }

    @Test
    void anAntialiasedEdgeHasPartAlphaNoFringeAndWholeIds() {
        Node square = node(square(), paint(1, 1, 1, 1));
        Framebuffer picture =
                draw(show(Shading.UNLIT, Node.of("", List.of()), moved(square, 0.1, 0, 0)), MULTISAMPLE, OBJECT_IDS);
        assertColor(picture.getPixel(5, 9), 0x80808080);
        assertThat(picture.readObjectIds()).containsOnly(0, 2);
    }

    @Test
    void wireframesAndPointsShowEdgesAndVertices() {
        Node square = moved(node(square(), Material.builder()), 0.1, 0.1, 0);
        ModelRenderer renderer = show(Shading.WIREFRAME, square);
        Framebuffer wires = draw(renderer);
        assertThat(List.of(wires.getPixel(5, 9), wires.getPixel(10, 9), wires.getPixel(8, 7)))
                .containsExactly(WHITE, WHITE, 0);

        Framebuffer smooth = new Framebuffer(SIZE, SIZE);
        try (RenderPass pass = Scenes.begin(smooth)) {
            pass.setLineAntialias(Antialias.CONE);
            renderer.draw(pass);
        }
        assertThat(smooth.getPixel(4, 9) >>> 24).isBetween(1, 127);

        renderer.setShading(Shading.POINTS);
        renderer.setPointSize(3);
        assertThat(covered(draw(renderer))).isEqualTo(4 * 9);
    }

    @Test
    void aSmallModelFarFromTheOriginLooksTheSame() {
        Node square = node(square(), Material.builder());
        ModelRenderer distant = show(Shading.LIT, moved(square, 1e9, 0, 0));
        distant.setCamera(CAMERA.withEye(new Vector3d(1e9, 0, 2)).withTarget(new Vector3d(1e9, 0, 0)));
        assertThat(draw(distant).pixels())
                .containsExactly(draw(show(Shading.LIT, square)).pixels());
    }

    @Test
    void twoViewsShareOnePass() {
        ModelRenderer renderer =
                show(Shading.LIT, node(square(), Material.builder().roughness(0.3f)));
        Framebuffer first = draw(renderer);
        Framebuffer both = new Framebuffer(2 * SIZE, SIZE);
        try (RenderPass pass = Scenes.begin(both)) {
            renderer.draw(pass, 0, 0, SIZE, SIZE);
            renderer.setCamera(CAMERA.turned(40));
            renderer.draw(pass, SIZE, 0, SIZE, SIZE);
        }
        Framebuffer second = draw(renderer);
        for (int i = 0; i < SIZE * SIZE; i++) {
            assertColor(both.getPixel(i % SIZE, i / SIZE), first.pixels()[i]);
            assertColor(both.getPixel(SIZE + i % SIZE, i / SIZE), second.pixels()[i]);
        }
    }

    @ParameterizedTest
    @EnumSource(Shading.class)
    void anEmptyModelDrawsNothing(Shading shading) {
        ModelRenderer renderer = new ModelRenderer(Model.of(
                new Part(Geometry.builder(Primitive.TRIANGLES, new float[0]).build(), Material.DEFAULT)));
        renderer.setShading(shading);
        assertThat(covered(draw(renderer))).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void aSkinnedSurfaceKeepsItsFrontUnderAMirroredSkeleton(double mirror) {
        for (float[] normals : new float[][] {null, everywhere(0, 0, 1)}) {
            Part part = new Part(
                    square().normals(normals)
                            .joints(1, new int[4], everywhere(1))
                            .build(),
                    Material.builder().build());
            Skin skin = new Skin(List.of(new Skin.Joint(1, new Matrix4f())));
            Node body = Node.of("", List.of(part)).withSkin(skin);
            Framebuffer picture = draw(show(Shading.NORMALS, body, scaled(Node.of("", List.of()), 2 * mirror, 1, 1)));
            assertThat(covered(picture)).isEqualTo(200);
            assertColor(picture.getPixel(1, 9), 0xFF8080FF);
        }
    }

    @Test
    void aFilesCameraSeesItsAnimationInAnyOrderOfFrames(@TempDir Path folder) throws IOException {
        // The morph lifts the corner at x = 1 by 0.75 towards the camera, which tilts the normal to (-0.6, 0, 0.8).
        Model model = GltfFile.triangle()
                .floats("VEC3", 0, 0, 0, 0, 0, 0.75f, 0, 0, 0)
                .floats("SCALAR", 0, 1)
                .load(folder, """
                        'nodes':[{'mesh':0},{'camera':0,'translation':[0,0,5],'scale':[3,3,3]}],
                        'cameras':[{'type':'orthographic','orthographic':{'xmag':1,'ymag':1,'znear':0,'zfar':9}}],
                        'meshes':[{'primitives':[{'attributes':{'POSITION':0},'targets':[{'POSITION':1}]}]}],
                        'animations':[{'channels':[{'sampler':0,'target':{'node':0,'path':'weights'}}],
                          'samplers':[{'input':2,'output':2}]}]""");
        ModelRenderer renderer = show(Shading.NORMALS, model);
        renderer.setCamera(Camera.fromModel(0));
        for (int seconds : new int[] {1, 0, 7, 0}) {
            renderer.setTime(seconds);
            Framebuffer picture = draw(renderer);
            assertColor(picture.getPixel(10, 9), seconds == 0 ? 0xFF8080FF : 0xFF3380E6);
            assertThat(covered(picture)).isEqualTo(45);
        }
        renderer.setTime(1);
        draw(renderer);
        renderer.clearAnimation();
        assertColor(draw(renderer).getPixel(10, 9), 0xFF8080FF);
    }
}
