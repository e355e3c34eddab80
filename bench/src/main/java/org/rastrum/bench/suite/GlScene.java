package org.rastrum.bench.suite;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.rastrum.bench.workload.Scatter;
import org.rastrum.bench.workload.Scene;
import org.rastrum.bench.workload.Size;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;

/** A workload as llvmpipe.c and its shaders read it. Its constants are compiled in, which favours llvmpipe. */
final class GlScene {
    private static final int HEADER_WORDS = 8 + 2 * 16;

    /** The kind of a {@link Scene}. Those of a {@link Scatter} follow it. */
    private static final int OPAQUE = 0;

    final Size size;
    private int kind = OPAQUE;
    private boolean multisampled;
    private List<float[]> attributes = List.of();
    private int[] indices = new int[0];
    private @Nullable Image texture;
    private Matrix4f viewProjection = new Matrix4f();
    private Matrix4f view = new Matrix4f();
    private String shading = "";

    private GlScene(Size size) {
        this.size = size;
    }

    static GlScene of(Scene scene, Size size) {
        GlScene made = new GlScene(size);
        Geometry mesh = scene.mesh();
        made.multisampled = scene.multisampled();
        made.attributes = List.of(
                mesh.positions(), Objects.requireNonNull(mesh.normals()), Objects.requireNonNull(mesh.texCoords(0)));
        made.indices = Objects.requireNonNull(mesh.indices());
        made.texture = scene.texture();
        made.viewProjection = scene.viewProjection(size);
        made.view = scene.view();
        made.shading = scene.shading().name();
        return made;
    }

    /** The tints take the place of normals. */
    @SuppressWarnings("EnumOrdinal")
    static GlScene of(Scatter scatter, Size size) {
        GlScene made = new GlScene(size);
        made.kind = OPAQUE + 1 + scatter.kind.ordinal();
        made.multisampled = scatter.multisampled;
        made.attributes = List.of(scatter.positions, scatter.tints, scatter.texCoords);
        made.indices = scatter.indices;
        made.texture = scatter.isTextured() ? scatter.texture : null;
        made.shading = scatter.kind.name();
        return made;
    }

    boolean isTextured() {
        return texture != null;
    }

    String preamble() {
        String grey = "vec4(vec3(" + Scene.GREY + "), 1.0)";
        return String.join(
                "\n",
                "#version 300 es",
                "precision highp float;",
                "#define " + shading,
                "#define BASE_COLOR " + (isTextured() ? "texture(image, uv)" : grey),
                "#define ROUGHNESS " + Scene.ROUGHNESS,
                "#define CENTRE vec2(" + size.width() / 2.0 + ", " + size.height() / 2.0 + ")",
                "#define PIXEL_SLOPE " + 2 * Math.tan(Math.toRadians(Scene.FOV_DEGREES) / 2) / size.height(),
                "#define POINT_SIZE " + (double) Scatter.POINT_SIZE,
                "");
    }

    byte[] encode() {
        int vertices = attributes.get(0).length / 3;
        int[] texels = texture == null ? new int[0] : texture.pixels();
        int words = HEADER_WORDS + 8 * vertices + indices.length + texels.length;
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * words).order(ByteOrder.nativeOrder());
        put(bytes, kind, size.width(), size.height(), multisampled ? 4 : 1, vertices, indices.length);
        put(bytes, texture == null ? 0 : texture.width(), texture == null ? 0 : texture.height());
        put(bytes, new Matrix4f().scaling(1, -1, 1).mul(viewProjection).get(new float[16]));
        put(bytes, view.get(new float[16]));
        attributes.forEach(values -> put(bytes, values));
        put(bytes, indices);
        bytes.order(ByteOrder.BIG_ENDIAN);
        for (int argb : texels) {
            bytes.putInt(Integer.rotateLeft(argb, 8));
        }
        return bytes.array();
    }

    private static void put(ByteBuffer bytes, int... values) {
        for (int value : values) {
            bytes.putInt(value);
        }
    }

    private static void put(ByteBuffer bytes, float[] values) {
        for (float value : values) {
            bytes.putFloat(value);
        }
    }
}
