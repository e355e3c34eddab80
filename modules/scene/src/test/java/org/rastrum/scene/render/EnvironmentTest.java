package org.rastrum.scene.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rastrum.scene.render.Scenes.SIZE;
import static org.rastrum.scene.render.Scenes.assertColor;
import static org.rastrum.scene.render.Scenes.channels;
import static org.rastrum.scene.render.Scenes.draw;
import static org.rastrum.scene.render.Scenes.encode;
import static org.rastrum.scene.render.Scenes.everywhere;
import static org.rastrum.scene.render.Scenes.middle;
import static org.rastrum.scene.render.Scenes.moved;
import static org.rastrum.scene.render.Scenes.node;
import static org.rastrum.scene.render.Scenes.plain;
import static org.rastrum.scene.render.Scenes.show;
import static org.rastrum.scene.render.Scenes.square;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix3x2f;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.scene.Clearcoat;
import org.rastrum.scene.Image;
import org.rastrum.scene.Light;
import org.rastrum.scene.Material;
import org.rastrum.scene.Node;
import org.rastrum.scene.Panorama;
import org.rastrum.scene.Specular;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.Transform;
import org.rastrum.scene.Transmission;
import org.rastrum.state.Sampler;

/** The default look, against its specifications' formulas and sums over the sphere. */
class EnvironmentTest {
    private static final Environment DARK = environment(direction -> new Vector3d());
    private static final Environment EVEN = environment(direction -> new Vector3d(0.5));

    /** Smooth, and different along each axis. */
    private static final UnaryOperator<Vector3d> RAINBOW =
            direction -> new Vector3d(direction).mul(0.3).add(0.4, 0.4, 0.4);

    private static Environment environment(UnaryOperator<Vector3d> radiance) {
        int height = 64;
        float[] values = new float[6 * height * height];
        for (int pixel = 0; pixel < 2 * height * height; pixel++) {
            Vector3d light = radiance.apply(direction(pixel, height));
            for (int channel = 0; channel < 3; channel++) {
                values[3 * pixel + channel] = (float) light.get(channel);
            }
        }
        return Environment.of(new Panorama(2 * height, height, values));
    }

    private static Vector3d direction(int pixel, int height) {
        int row = pixel / (2 * height);
        double down = Math.PI * (row + 0.5) / height;
        double around = Math.PI * ((pixel % (2 * height) + 0.5) / height - 1);
        return new Vector3d(Math.sin(down) * Math.cos(around), Math.cos(down), Math.sin(down) * Math.sin(around));
    }

    /** Khronos PBR Neutral, branch for branch. */
    private static Vector3d neutral(Vector3d light) {
        double least = light.get(light.minComponent());
        double offset = least < 0.08 ? least - least * least / 0.16 : 0.04;
        Vector3d color = new Vector3d(light).sub(offset, offset, offset);
        double peak = color.get(color.maxComponent());
        if (peak <= 0.76) {
            return color;
        }
        double newPeak = 1 - 0.24 * 0.24 / (peak + 1 - 2 * 0.76);
        return new Vector3d(newPeak).lerp(color.mul(newPeak / peak), 1 / (0.15 * (peak - newPeak) + 1));
    }

    private static ModelRenderer lit(Environment environment, Node... nodes) {
        ModelRenderer renderer = show(Shading.LIT, nodes);
        renderer.setCamera(Scenes.CAMERA.orthographic());
        renderer.setEnvironment(environment);
        return renderer;
    }

    private static Node facing(Vector3d normal, Material.Builder material) {
        return node(square().normals(everywhere((float) normal.x, (float) normal.y, (float) normal.z)), material);
    }

    private static Vector3d randomNormal(Random random) {
        return new Vector3d(random.nextGaussian(), random.nextGaussian(), 0.1 + Math.abs(random.nextGaussian()))
                .normalize();
    }

    private static Node sun(float lux) {
        return Node.of("", List.of()).withLight(Light.directional(new Vector3f(lux)));
    }

    @Test
    void theToneCurveIsKhronosPbrNeutral() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Vector3f light = new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat())
                    .mul((float) Math.pow(2, random.nextDouble(-5, 6)));
            Material.Builder glow = Material.builder().emissive(light.x, light.y, light.z);
            assertColor(middle(lit(DARK, node(square(), glow))), encode(neutral(new Vector3d(light))));
        }
    }

    @Test
    void aWhiteSurfaceVanishesInAWhiteFurnace() {
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            Material.Builder white = Material.builder()
                    .roughness(random.nextFloat())
                    .metallic(i % 3 == 2 ? random.nextFloat() : i % 3)
                    .ior(random.nextFloat(1, 2.5f))
                    .specular(new Specular(i % 2 == 0 ? 1 : random.nextFloat(), null, new Vector3f(1), null))
                    .clearcoat(Clearcoat.of(i % 5 == 0 ? random.nextFloat() : 0, random.nextFloat()));
            assertColor(middle(lit(EVEN, facing(randomNormal(random), white))), encode(neutral(new Vector3d(0.5))));
        }
    }

    @Test
    void aMirrorShowsThePanoramaAndAMatteSurfaceItsMean() {
        Environment rainbow = environment(RAINBOW);
        Random random = new Random(3);
        Specular none = new Specular(0, null, new Vector3f(1), null);
        for (int i = 0; i < 50; i++) {
            Vector3d normal = randomNormal(random);
            int mirror = middle(
                    lit(rainbow, facing(normal, Material.builder().metallic(1).roughness(0))));
            assertColor(mirror, encode(neutral(RAINBOW.apply(new Vector3d(0, 0, -1).reflect(normal)))));
            // The cosine-weighted mean of a direction over a hemisphere is two thirds of the normal.
            int matte = middle(lit(rainbow, facing(normal, Material.builder().specular(none))));
            assertColor(matte, encode(neutral(RAINBOW.apply(normal.mul(2.0 / 3)))));
        }
    }

    /** The sum is that of glTF's own lobe over a sky with a small, bright sun. */
    @ParameterizedTest
    @ValueSource(floats = {0.2f, 0.33f, 0.5f})
    void aRoughMetalSeenHeadOnShowsTheIntegralOfItsLobe(float roughness) {
        Vector3d sun = new Vector3d(0.2, 0.25, 1).normalize();
        UnaryOperator<Vector3d> sky =
                direction -> new Vector3d(0.1 + 6 * Math.pow(Math.max(0, direction.dot(sun)), 99));
        double alphaSquared = Math.pow(roughness, 4);
        int height = 400;
        double light = 0;
        double total = 0;
        for (int pixel = 0; pixel < 2 * height * height; pixel++) {
            Vector3d l = direction(pixel, height);
            double q = (1 + l.z) / 2 * (alphaSquared - 1) + 1;
            double weight = l.z <= 0 ? 0 : l.z / (q * q) * Math.hypot(l.x, l.z);
            weight /= Math.abs(l.z) + Math.sqrt(alphaSquared + (1 - alphaSquared) * l.z * l.z);
            light += weight * sky.apply(l).x;
            total += weight;
        }
        int seen = middle(lit(
                environment(sky), node(square(), Material.builder().metallic(1).roughness(roughness))));
        // The blur leaves out the masking term, and the second bounce is diffuse.
        assertThat(channels(seen))
                .containsExactly(channels(encode(neutral(new Vector3d(light / total)))), within(12.0));
    }

    @Test
    void theIndexOfRefractionTheSpecularColourAndACoatSetWhatBlackReflects() {
        Supplier<Material.Builder> black =
                () -> Material.builder().baseColor(0, 0, 0, 1).roughness(0);
        assertColor(middle(lit(EVEN, node(square(), black.get().ior(3)))), encode(neutral(new Vector3d(0.125))));
        Specular orange = new Specular(0.5f, plain(0x80000000), new Vector3f(4, 2, 0), plain(0xFFFFFFFF));
        assertColor(
                middle(lit(EVEN, node(square(), black.get().ior(3).specular(orange)))),
                encode(neutral(new Vector3d(0.125, 0.0625, 0))));
        ModelRenderer coated = lit(EVEN, node(square(), black.get().clearcoat(Clearcoat.of(1, 0))));
        coated.setLighting(Lighting.ENVIRONMENT.withExposure(8));
        assertColor(middle(coated), encode(neutral(new Vector3d(4 * (0.04 + 0.96 * 0.04)))));
    }

    @Test
    void aDimLampGivesWhatItDoesUnderTheClassicLights() {
        Random random = new Random(4);
        for (int i = 0; i < 30; i++) {
            Material.Builder material = Material.builder()
                    .baseColor(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1)
                    .metallic(random.nextFloat())
                    .roughness(random.nextFloat(0.6f, 1));
            ModelRenderer renderer = lit(DARK, facing(randomNormal(random), material), sun(0.01f));
            renderer.setLighting(Lighting.MODEL.withExposure(100));
            double[] classic = channels(middle(renderer));
            renderer.setLighting(Lighting.ENVIRONMENT.withExposure(100));
            Vector3d light = new Vector3d();
            for (int channel = 0; channel < 3; channel++) {
                light.setComponent(channel, Scenes.decode(classic[channel + 1] / 255));
            }
            assertThat(channels(middle(renderer))).containsExactly(channels(encode(neutral(light))), within(2.0));
        }
    }

    @Test
    void lampsOfAnyStrengthAddToTheSurroundingsWithoutACliff() {
        Node grey =
                node(square(), Material.builder().baseColor(0.3f, 0.3f, 0.3f, 1).roughness(1));
        int unlit = middle(lit(Environment.STUDIO, grey)) & 255;
        int last = unlit;
        for (float lux = 0.01f; lux < 1e6f; lux *= 1.2f) {
            int value = middle(lit(Environment.STUDIO, grey, sun(lux))) & 255;
            assertThat(value).isBetween(last, last + 3);
            last = value;
        }
        assertThat(last).isBetween(unlit + 15, 220);
    }

    @Test
    void aStudioWithNoSurroundingsStillHasItsLamps() {
        ModelRenderer renderer = lit(Environment.STUDIO, node(square(), Material.builder()));
        renderer.setLighting(Lighting.ENVIRONMENT.withAmbient(0));
        assertThat(middle(renderer) & 255).isGreaterThan(128);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X", "Y", "Z"})
    void theSurroundingsStandUprightAndStayWithTheCameraOnATurntable(UpAxis up) {
        Environment rainbow = environment(RAINBOW);
        for (int degrees = 0; degrees < 360; degrees += 50) {
            Camera camera = Camera.framing()
                    .withUp(up)
                    .withView(View.FRONT)
                    .orthographic()
                    .turned(degrees);
            // The square is turned to face this camera.
            ModelRenderer finder = lit(rainbow, node(square(), Material.builder()));
            finder.setCamera(camera);
            Matrix4d toWorld = finder.viewpoint(1).viewMatrix().invert().setTranslation(0, 0, 0);
            Node mirror = node(square(), Material.builder().metallic(1).roughness(0))
                    .at(Node.NO_PARENT, new Transform.Matrix(toWorld));
            ModelRenderer renderer = lit(rainbow, mirror);
            renderer.setCamera(camera);
            assertColor(middle(renderer), encode(neutral(RAINBOW.apply(new Vector3d(0, 0, 1)))));
        }
    }

    @Test
    void stripesStaySharpOnAFloorThatIsSeenFromTheSide() {
        // Upright stripes four pixels wide, on a map that is squeezed to an eighth of its height.
        int[] texels = new int[40 * 320];
        Arrays.setAll(texels, at -> at % 40 / 8 % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF);
        Material.Builder stripes =
                Material.builder().unlit(true).baseColorMap(TextureMap.of(new Image(40, 320, texels)));
        ModelRenderer renderer = lit(DARK, Scenes.scaled(node(square(), stripes), 2, 2, 2));
        assertThat(draw(renderer).getPixel(9, 10)).isEqualTo(0xFF000000);
        renderer.setLighting(Lighting.STUDIO);
        assertThat(draw(renderer).getPixel(9, 10) & 255).isGreaterThan(100);
    }

    private static Node wall() {
        Image stripes = new Image(2, 1, new int[] {0xFFC04020, 0xFF2040C0});
        TextureMap map = new TextureMap(stripes, Sampler.NEAREST, 0, new Matrix3x2f());
        return moved(node(square(), Material.builder().unlit(true).baseColorMap(map)), 0, 0, -1);
    }

    private static Material.Builder glass(Transmission transmission) {
        return Material.builder().roughness(0).transmission(transmission);
    }

    @Test
    void glassPassesWhatItDoesNotReflectTintedByItsColourAndItsBody() {
        Transmission body = new Transmission(1, null, 0.5f, null, new Vector3f(1, 1, 0.25f), 1);
        Node pane = node(square(), glass(body).baseColor(1, 0.5f, 1, 1));
        Vector3d behind =
                new Vector3d(Scenes.decode(0x20 / 255.0), Scenes.decode(0x40 / 255.0), Scenes.decode(0xC0 / 255.0));
        assertColor(draw(lit(DARK, pane, wall())).getPixel(12, 10), encode(behind.mul(0.96, 0.48, 0.48)));
    }

    @Test
    void aThickBodyBendsWhatLiesBehindItBySnellsLaw() {
        // The ray is turned by asin(0.8) - asin(0.8 / 1.5) = 20.9 degrees, so 0.4 to the left over 1.12 units.
        Vector3d normal = new Vector3d(0.8, 0, 0.6);
        Framebuffer picture = draw(lit(DARK, facing(normal, glass(Transmission.of(1, 1.12f))), wall()));
        assertThat(picture.getPixel(11, 10) >> 16 & 255).isGreaterThan(0xB0);
        assertThat(picture.getPixel(12, 10) & 255).isGreaterThan(0xB0);
    }

    @Test
    void roughGlassBlursAndClearGlassKeepsABackgroundTransparent() {
        Node frosted = node(square(), glass(Transmission.of(1, 0)).roughness(0.6f));
        assertThat(draw(lit(DARK, frosted, wall())).getPixel(9, 10) & 255).isBetween(0x40, 0xA0);
        assertThat(middle(lit(DARK, node(square(), glass(Transmission.of(1, 0))))) >>> 24)
                .isBetween(9, 12);
    }

    @Test
    void theClassicLightsPassOverCoatsAndGlass() {
        ModelRenderer plain = lit(DARK, node(square(), Material.builder().roughness(0)), wall());
        ModelRenderer layered =
                lit(DARK, node(square(), glass(Transmission.of(1, 1)).clearcoat(Clearcoat.of(1, 0.3f))), wall());
        draw(layered);
        plain.setLighting(Lighting.STUDIO);
        layered.setLighting(Lighting.STUDIO);
        assertThat(draw(layered).pixels()).isEqualTo(draw(plain).pixels());
    }

    @ParameterizedTest
    @ValueSource(strings = {"X", "Y", "Z"})
    void aShadowLiesUnderWhatIsNearTheFloorAndLeavesNoDepthOrId(UpAxis up) {
        // Seen from above: a tile on the floor at the back left, and one high above it at the front right.
        Matrix4d flat =
                new Matrix4d(new Matrix3d(up.direction(1, 0, 0), up.direction(0, 0, -1), up.direction(0, 1, 0)));
        Node tile = node(square(), Material.builder());
        ModelRenderer renderer = show(
                Shading.LIT,
                tile.at(Node.NO_PARENT, new Transform.Matrix(new Matrix4d(flat).translate(-2, 2, 0))),
                tile.at(Node.NO_PARENT, new Transform.Matrix(new Matrix4d(flat).translate(2, -2, 9))));
        renderer.setCamera(Camera.framing().withUp(up).withView(View.TOP).orthographic());
        renderer.setGroundShadow(1);
        Framebuffer picture = draw(renderer, Framebuffer.Option.OBJECT_IDS);
        assertThat(picture.getPixel(7, 4) >>> 24).isBetween(40, 200);
        assertThat(picture.getPixel(4, 7) >>> 24).isBetween(40, 200);
        assertThat(picture.getPixel(SIZE - 8, SIZE - 5) >>> 24).isLessThan(8);
        assertThat(picture.getPixel(4, SIZE - 5) >>> 24).isLessThan(8);
        assertThat(picture.getObjectId(7, 4)).isZero();
        assertThat(picture.getDepth(7, 4)).isEqualTo(1);
    }
}
