package org.rastrum.scene.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rastrum.scene.render.Scenes.assertColor;
import static org.rastrum.scene.render.Scenes.channels;
import static org.rastrum.scene.render.Scenes.decode;
import static org.rastrum.scene.render.Scenes.draw;
import static org.rastrum.scene.render.Scenes.encode;
import static org.rastrum.scene.render.Scenes.everywhere;
import static org.rastrum.scene.render.Scenes.middle;
import static org.rastrum.scene.render.Scenes.moved;
import static org.rastrum.scene.render.Scenes.node;
import static org.rastrum.scene.render.Scenes.plain;
import static org.rastrum.scene.render.Scenes.scaled;
import static org.rastrum.scene.render.Scenes.show;
import static org.rastrum.scene.render.Scenes.square;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Light;
import org.rastrum.scene.Material;
import org.rastrum.scene.Node;
import org.rastrum.scene.Transform;

/** The lit shader against the formulas of glTF 2.0's appendix B and KHR_lights_punctual, written out in doubles. */
class LightingTest {
    private static final Vector3d FRONT = new Vector3d(0, 0, 1);
    private static final Vector3d SLANTED = new Vector3d(0.5, 0.3, 1).normalize();

    private record Surface(Vector3d base, double metallic, double roughness, Vector3d normal) {
        Material.Builder material() {
            return Material.builder()
                    .baseColor((float) base.x, (float) base.y, (float) base.z, 1)
                    .metallic((float) metallic)
                    .roughness((float) roughness);
        }

        /** The BRDF times the cosine, for a point that the test camera sees. */
        Vector3d reflect(Vector3d point, Vector3d l) {
            Vector3d v = new Vector3d(0, 0, Scenes.EYE_DISTANCE).sub(point).normalize();
            Vector3d h = new Vector3d(l).add(v).normalize();
            double alpha2 = Math.pow(roughness, 4);
            double d = alpha2 / (Math.PI * Math.pow(Math.pow(normal.dot(h), 2) * (alpha2 - 1) + 1, 2));
            double specular = d * visibility(normal.dot(l), alpha2) * visibility(normal.dot(v), alpha2);
            double schlick = Math.pow(1 - Math.abs(v.dot(h)), 5);
            Vector3d result = new Vector3d();
            for (int c = 0; c < 3; c++) {
                double metal = specular * (base.get(c) + (1 - base.get(c)) * schlick);
                double dielectric = mix(base.get(c) / Math.PI, specular, 0.04 + 0.96 * schlick);
                result.setComponent(c, mix(dielectric, metal, metallic));
            }
            return result.mul(Math.max(normal.dot(l), 0));
        }

        private static double visibility(double cosine, double alpha2) {
            return 1 / (Math.abs(cosine) + Math.sqrt(alpha2 + (1 - alpha2) * cosine * cosine));
        }

        private static double mix(double a, double b, double t) {
            return a + (b - a) * t;
        }
    }

    private static Node sun(Vector3d towardsLight, Vector3d lux) {
        return Node.of("", List.of())
                .withLight(Light.directional(new Vector3f().set(lux)))
                .at(
                        Node.NO_PARENT,
                        new Transform.Trs(
                                new Vector3d(), new Quaterniond().rotateTo(FRONT, towardsLight), new Vector3d(1)));
    }

    private static void assertSquare(Function<Vector3d, Vector3d> radiance, Node... nodes) {
        ModelRenderer renderer = show(Shading.LIT, nodes);
        renderer.setLighting(Lighting.MODEL);
        Framebuffer picture = draw(renderer);
        for (int y = 5; y < 15; y++) {
            for (int x = 5; x < 15; x++) {
                assertColor(
                        picture.getPixel(x, y), encode(radiance.apply(new Vector3d((x - 9.5) / 5, (9.5 - y) / 5, 0))));
            }
        }
    }

    private static Vector3d random(Random random) {
        return new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble());
    }

    @Test
    void aMatteWhiteSurfaceHeadOnGivesTheValueWorkedOutOnPaper() {
        // D = 1/pi and V = 1/4 at roughness 1, so pi/2 lux give (0.96 + 0.04 / 4) / 2 = 0.485, which is 185 in sRGB.
        ModelRenderer renderer = show(
                Shading.LIT, node(square(), Material.builder().roughness(1)), sun(FRONT, new Vector3d(Math.PI / 2)));
        renderer.setCamera(Scenes.CAMERA.orthographic());
        renderer.setLighting(Lighting.MODEL);
        assertThat(middle(renderer)).isEqualTo(0xFFB9B9B9);
    }

    @Test
    void randomMaterialsUnderAWhiteAndAColouredSun() {
        Random random = new Random(5);
        for (int round = 0; round < 60; round++) {
            Vector3d n = random(random).sub(0.5, 0.5, -0.5).normalize();
            Surface surface = new Surface(random(random), round % 3 / 2.0, random.nextDouble(0.1, 1), n);
            Vector3d first = random(random).sub(0.5, 0.5, 0.2).normalize();
            Vector3d second = random(random).sub(0.5, 0.5, 0).normalize();
            Vector3d tint = random(random).mul(2);
            assertSquare(
                    point -> surface.reflect(point, first)
                            .mul(1.5)
                            .add(surface.reflect(point, second).mul(tint)),
                    node(square().normals(everywhere((float) n.x, (float) n.y, (float) n.z)), surface.material()),
                    sun(first, new Vector3d(1.5)),
                    sun(second, tint));
        }
    }

    @ParameterizedTest
    @CsvSource({"POINT, Infinity", "POINT, 1.7", "SPOT, Infinity", "SPOT, 2"})
    void nearbyLightsFallOffWithDistanceRangeAndCone(Light.Kind kind, float range) {
        Surface surface = new Surface(new Vector3d(0.8, 0.5, 0.2), 0, 0.4, FRONT);
        Vector3d place = new Vector3d(0.4, -0.2, 1);
        Light light = new Light(kind, new Vector3f(2, 3, 1), range, 0.3f, 0.8f);
        assertSquare(
                point -> {
                    double distance = place.distance(point);
                    Vector3d l = new Vector3d(place).sub(point).normalize();
                    double falloff = Math.max(0, 1 - Math.pow(distance / range, 4)) / (distance * distance);
                    double cone = Math.max(0, Math.min((l.z - Math.cos(0.8)) / (Math.cos(0.3) - Math.cos(0.8)), 1));
                    return surface.reflect(point, l)
                            .mul(2, 3, 1)
                            .mul(falloff * (kind == Light.Kind.SPOT ? cone * cone : 1));
                },
                node(square(), surface.material()),
                moved(Node.of("", List.of()).withLight(light), place.x, place.y, place.z));
    }

    @Test
    void colourMapsAreDecodedAndDataMapsAreNot() {
        Vector3d texel = new Vector3d(decode(0xC0 / 255.0), decode(0x80 / 255.0), decode(0x40 / 255.0));
        Surface surface = new Surface(
                new Vector3d(texel).mul(0.5, 1, 1).mul(1, 0.25, 1), 0.5 * 0xCC / 255, 0.9 * 0x80 / 255, FRONT);
        Material.Builder material = Material.builder()
                .baseColor(0.5f, 1, 1, 1)
                .baseColorMap(plain(0xFFC08040))
                .metallic(0.5f)
                .roughness(0.9f)
                .metallicRoughnessMap(plain(0xFF1180CC))
                .emissive(0.1f, 0.2f, 1)
                .emissiveMap(plain(0xFFC08040))
                .occlusionMap(plain(0xFF000000));
        assertSquare(
                point -> surface.reflect(point, SLANTED).add(new Vector3d(texel).mul(0.1, 0.2, 1)),
                node(square().colors(everywhere(1, 0.25f, 1, 1)), material),
                sun(SLANTED, new Vector3d(1)));
    }

    @Test
    void displayColoursAreDecodedBeforeTheyAreLit() {
        Surface surface = new Surface(new Vector3d(decode(0.5), decode(0.25), 1), 0, 0.5, FRONT);
        Material.Builder material = Material.builder().colorSpace(ColorSpace.SRGB);
        Node light = sun(SLANTED, new Vector3d(1));
        assertSquare(
                point -> surface.reflect(point, SLANTED),
                node(square().colors(everywhere(0.5f, 0.25f, 1, 1)), material),
                light);
        assertSquare(
                point -> surface.reflect(point, SLANTED), node(square(), material.baseColor(0.5f, 0.25f, 1, 1)), light);
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 1", "true, -1", "false, -1"})
    void aNormalMapsRedPointsRightAndItsGreenUp(boolean givenTangents, double mirror) {
        Vector3d bent = new Vector3d(0xC0, 0xA0, 0xE0)
                .mul(2 / 255.0)
                .sub(1, 1, 1)
                .mul(0.5 * mirror, 0.5, 1)
                .normalize();
        Surface surface = new Surface(new Vector3d(0.7), 0, 0.5, bent);
        Node square = node(
                square().normals(everywhere(0, 0, 1)).tangents(givenTangents ? everywhere(1, 0, 0, 1) : null),
                surface.material().normalMap(plain(0xFFC0A0E0)).normalScale(0.5f));
        assertSquare(
                point -> surface.reflect(point, SLANTED).mul(2),
                scaled(square, mirror, 1, 1),
                sun(SLANTED, new Vector3d(2)));
    }

    @Test
    void theBackOfADoubleSidedSurfaceIsLitAsAFront() {
        Surface surface = new Surface(new Vector3d(0.7), 0, 0.5, FRONT);
        assertSquare(
                point -> surface.reflect(point, SLANTED),
                scaled(node(square(), surface.material().doubleSided(true)), -1, 1, -1),
                sun(SLANTED, new Vector3d(1)));
    }

    @Test
    void occlusionDimsTheSurroundings() {
        ModelRenderer open = show(Shading.LIT, node(square(), Material.builder()));
        open.setLighting(Lighting.MODEL.withAmbient(1 - 0.5 * (1 - 0x33 / 255.0)));
        ModelRenderer occluded = show(
                Shading.LIT,
                node(
                        square(),
                        Material.builder().occlusionMap(plain(0xFF33FFFF)).occlusionStrength(0.5f)));
        occluded.setLighting(Lighting.MODEL.withAmbient(1));
        assertColor(middle(occluded), middle(open));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.3f, 1})
    void theStudioLeavesNoSideOfAMetalBlack(float roughness) {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            Vector3d n = random(random).sub(0.5, 0.5, 0);
            Node metal = node(
                    square().normals(everywhere((float) n.x, (float) n.y, (float) n.z)),
                    Material.builder().metallic(1).roughness(roughness));
            assertThat(channels(middle(classic(metal)))[1]).isGreaterThan(64);
        }
    }

    private static ModelRenderer classic(Node... nodes) {
        ModelRenderer renderer = show(Shading.LIT, nodes);
        renderer.setLighting(renderer.classicLighting());
        return renderer;
    }

    @Test
    void daylightInLuxIsExposedForInsteadOfBurningOut() {
        Node square = node(square(), Material.builder().baseColor(0.5f, 0.5f, 0.5f, 1));
        assertColor(
                middle(classic(square, sun(SLANTED, new Vector3d(50_000)))),
                middle(classic(square, sun(SLANTED, new Vector3d(Math.PI)))));
    }
}
