package org.rastrum.scene.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Framebuffer;
import org.rastrum.scene.internal.gltf.GltfFile;
import org.rastrum.scene.io.ModelFiles;

/** A small hill must look the same at surveyed coordinates as at zero. */
class PrecisionTest {
    private static final Vector3dc SURVEYED = new Vector3d(4_512_345.678, 5_412_345.321, -3_000_000.123);
    private static final Vector3dc WHOLE = new Vector3d(4_512_345, 5_412_345, -3_000_000);
    private static final Vector3dc ZERO = new Vector3d();

    private static final String MESH = "'meshes':[{'primitives':[{'attributes':{'POSITION':0}}]}]";

    /** Each writes the triangles, moved by an offset. Those that hold floats get numbers that floats can hold. */
    enum Format {
        OBJ,
        OBJ_WITH_STRAY_VERTICES,
        PLY_TEXT,
        PLY_DOUBLES,
        STL_TEXT,
        GLTF_TRANSLATION,
        GLTF_MATRIX,
        GLTF_FLOAT_VERTICES,
        GLTF_FLOAT_VERTICES_MORPHED,
        GLTF_FLOAT_VERTICES_SKINNED;

        boolean holdsFloats() {
            return name().contains("FLOAT");
        }

        byte[] write(List<Vector3d> local, Vector3dc offset) {
            List<Vector3d> points =
                    local.stream().map(point -> new Vector3d(point).add(offset)).toList();
            String numbers = text(offset).replace(' ', ',');
            return switch (this) {
                case OBJ -> obj(points).getBytes(UTF_8);
                case OBJ_WITH_STRAY_VERTICES -> ("v 0 0 0\n" + obj(points) + "v 0 0 0\n").getBytes(UTF_8);
                case PLY_TEXT ->
                    (plyHeader("ascii", points)
                                    + each(points, point -> text(point) + "\n")
                                    + IntStream.range(0, points.size())
                                            .mapToObj(i -> (i % 3 == 0 ? "\n3 " : " ") + i)
                                            .collect(Collectors.joining())
                                    + "\n")
                            .getBytes(UTF_8);
                case PLY_DOUBLES -> binaryPly(points);
                case STL_TEXT -> stl(points).getBytes(UTF_8);
                case GLTF_TRANSLATION ->
                    gltf(local).glb(MESH + ",'nodes':[{'mesh':0,'translation':[" + numbers + "]}]");
                case GLTF_MATRIX ->
                    gltf(local)
                            .glb(MESH + ",'nodes':[{'mesh':0},{'children':[0],'matrix':[1,0,0,0,0,1,0,0,0,0,1,0,"
                                    + numbers + ",1]}]");
                case GLTF_FLOAT_VERTICES -> gltf(points).glb(GltfFile.ONE_MESH);
                case GLTF_FLOAT_VERTICES_MORPHED ->
                    gltf(points)
                            .floats("VEC3", new float[3 * points.size()])
                            .glb(GltfFile.ONE_MESH.replace("0}}", "0},'targets':[{'POSITION':1}]}"));
                case GLTF_FLOAT_VERTICES_SKINNED ->
                    gltf(points)
                            .unsignedBytes("VEC4", new int[4 * points.size()])
                            .floats("VEC4", new float[4 * points.size()])
                            .glb(MESH.replace("0}}", "0,'JOINTS_0':1,'WEIGHTS_0':2}}")
                                    + ",'nodes':[{'mesh':0,'skin':0},{}],'skins':[{'joints':[1]}]");
            };
        }
    }

    private static String text(Vector3dc point) {
        return BigDecimal.valueOf(point.x()).toPlainString() + " " + point.y() + " " + point.z();
    }

    private static String each(List<Vector3d> points, Function<Vector3d, String> line) {
        return points.stream().map(line).collect(Collectors.joining());
    }

    private static String obj(List<Vector3d> points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> "v " + text(points.get(i)) + (i % 3 == 2 ? "\nf -3 -2 -1\n" : "\n"))
                .collect(Collectors.joining());
    }

    private static String stl(List<Vector3d> points) {
        return IntStream.range(0, points.size() / 3)
                .mapToObj(i -> "facet normal 0 0 0\nouter loop\n"
                        + each(points.subList(3 * i, 3 * i + 3), point -> "vertex " + text(point) + "\n")
                        + "endloop\nendfacet\n")
                .collect(Collectors.joining("", "solid hill\n", "endsolid\n"));
    }

    private static String plyHeader(String format, List<Vector3d> points) {
        return "ply\nformat " + format + " 1.0\nelement vertex " + points.size()
                + "\nproperty double x\nproperty double y\nproperty double z\nelement face " + points.size() / 3
                + "\nproperty list uchar int vertex_indices\nend_header\n";
    }

    private static byte[] binaryPly(List<Vector3d> points) {
        byte[] header = plyHeader("binary_big_endian", points).getBytes(UTF_8);
        ByteBuffer file = ByteBuffer.allocate(header.length + 24 * points.size() + 13 * points.size() / 3);
        file.put(header);
        points.forEach(point -> file.putDouble(point.x).putDouble(point.y).putDouble(point.z));
        for (int i = 0; i < points.size(); i += 3) {
            file.put((byte) 3).putInt(i).putInt(i + 1).putInt(i + 2);
        }
        return file.array();
    }

    private static GltfFile gltf(List<Vector3d> points) {
        float[] positions = new float[3 * points.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) points.get(i / 3).get(i % 3);
        }
        return new GltfFile().floats("VEC3", positions);
    }

    /** Four cells by four, each {@code step} wide, and with heights that are whole steps too. */
    private static List<Vector3d> hill(double step) {
        List<Vector3d> corners = new ArrayList<>();
        for (int cell = 0; cell < 16; cell++) {
            for (int corner : new int[] {0, 1, 3, 0, 3, 2}) {
                int x = cell % 4 + corner % 2 - 2;
                int y = cell / 4 + corner / 2 - 2;
                corners.add(new Vector3d(x, y, -Math.max(Math.abs(x), Math.abs(y))).mul(step));
            }
        }
        return corners;
    }

    private static ModelRenderer show(byte[] file, Vector3dc offset, double step) throws IOException {
        ModelRenderer renderer = new ModelRenderer(ModelFiles.load(file, "hill"));
        renderer.setCamera(Camera.framing()
                .withEye(new Vector3d(0.37, 0.71, 6).mul(step).add(offset))
                .withTarget(offset));
        return renderer;
    }

    private static void assertAlike(ModelRenderer far, ModelRenderer near) {
        Framebuffer actual = Scenes.draw(far);
        Framebuffer expected = Scenes.draw(near);
        assertThat(expected.getPixel(Scenes.SIZE / 2, Scenes.SIZE / 2) >>> 24).isEqualTo(255);
        for (int y = 0; y < Scenes.SIZE; y++) {
            for (int x = 0; x < Scenes.SIZE; x++) {
                Scenes.assertColor(actual.getPixel(x, y), expected.getPixel(x, y));
                assertThat(far.viewpoint(1).distance(actual.getDepth(x, y)))
                        .isCloseTo(near.viewpoint(1).distance(expected.getDepth(x, y)), within(1e-3));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void thePictureTheDistancesAndTheBoundsOnlyMove(Format format) throws IOException {
        Vector3dc offset = format.holdsFloats() ? WHOLE : SURVEYED;
        double step = format.holdsFloats() ? 1 : 0.03;
        ModelRenderer far = show(format.write(hill(step), offset), offset, step);
        assertAlike(far, show(format.write(hill(step), ZERO), ZERO, step));
        assertThat(far.bounds().max().distance(new Vector3d(2 * step, 2 * step, 0).add(offset)))
                .isLessThan(1e-6);
    }

    @Test
    void objectsFarFromEachOtherEachKeepTheirDetail() throws IOException {
        String file = "o site\n" + new String(Format.OBJ.write(hill(0.03), SURVEYED), UTF_8) + "o logo\n"
                + obj(hill(0.03)).repeat(2);
        for (Vector3dc place : List.of(SURVEYED, ZERO)) {
            ModelRenderer both = show(file.getBytes(UTF_8), place, 0.03);
            ModelRenderer one = show(Format.OBJ.write(hill(0.03), place), place, 0.03);
            Camera camera = Camera.framing()
                    .withEye(new Vector3d(0.011, 0.023, 0.18).add(place))
                    .withTarget(place)
                    .withNear(0.01)
                    .withFar(1);
            for (ModelRenderer renderer : List.of(both, one)) {
                renderer.setCamera(camera);
                renderer.setShading(Shading.NORMALS);
            }
            assertAlike(both, one);
        }
    }

    @Test
    void anOrdinaryModelKeepsItsOwnNumbers() throws IOException {
        byte[] file = "v 100 200 300\nv 101 200 300\nv 100 201 300\nf 1 2 3\n".getBytes(UTF_8);
        assertThat(ModelFiles.load(file, "a.obj")
                        .nodes()
                        .get(0)
                        .parts()
                        .get(0)
                        .geometry()
                        .positions())
                .containsExactly(100, 200, 300, 101, 200, 300, 100, 201, 300);
    }
}
