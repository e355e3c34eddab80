package org.rastrum.bench.suite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4f;
import org.rastrum.bench.workload.Picture;
import org.rastrum.bench.workload.Scene;
import org.rastrum.bench.workload.Size;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;

/** Draws scenes on Mesa llvmpipe, through a small C program that it builds. */
final class Llvmpipe implements AutoCloseable {
    record Result(double millis, Picture picture) {}

    private static final String NEEDS = " It needs a C compiler, EGL, OpenGL ES and Mesa"
            + " (Debian: gcc libegl-dev libgles-dev libegl-mesa0 libgl1-mesa-dri).";
    private static final int HEADER_WORDS = 7 + 2 * 16;
    private static final List<String> FILES =
            List.of("llvmpipe.c", "llvmpipe", "scene.bin", "scene.vert", "scene.frag", "picture.raw");

    private final Path folder;
    private final int threads;
    private String version = "";

    Llvmpipe(Path parent, int threads) throws IOException {
        folder = Files.createTempDirectory(parent, "llvmpipe").toAbsolutePath();
        this.threads = threads;
    }

    /** Returns the driver's name and version, once it has drawn. */
    String version() {
        return version;
    }

    Result time(Scene scene, Size size, double seconds) throws IOException {
        Path program = folder.resolve("llvmpipe");
        if (!Files.exists(program)) {
            Files.writeString(folder.resolve("llvmpipe.c"), resource("llvmpipe.c"));
            execute("cc", "-O2", "-o", "llvmpipe", "llvmpipe.c", "-lEGL", "-lGLESv2");
        }
        Files.write(folder.resolve("scene.bin"), encode(scene, size));
        for (String shader : List.of("scene.vert", "scene.frag")) {
            Files.writeString(folder.resolve(shader), preamble(scene, size) + resource(shader));
        }
        List<String> lines = execute(
                program.toString(), "scene.bin", "scene.vert", "scene.frag", "picture.raw", Double.toString(seconds));
        version = lines.get(lines.size() - 1);
        if (!version.startsWith("llvmpipe")) {
            throw new UnavailableException("the OpenGL driver is not llvmpipe, but " + version);
        }
        return new Result(
                Double.parseDouble(lines.get(lines.size() - 2)), Picture.readRaw(folder.resolve("picture.raw"), size));
    }

    @Override
    public void close() throws IOException {
        for (String file : FILES) {
            Files.deleteIfExists(folder.resolve(file));
        }
        Files.delete(folder);
    }

    private List<String> execute(String... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("LIBGL_ALWAYS_SOFTWARE", "true");
        builder.environment().put("GALLIUM_DRIVER", "llvmpipe");
        builder.environment().put("LP_NUM_THREADS", Integer.toString(threads));
        Process process;
        try {
            process = builder.start();
        } catch (IOException missing) {
            throw new UnavailableException("cannot start " + command[0] + "." + NEEDS);
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new UnavailableException(command[0] + " failed: " + output.strip() + "." + NEEDS);
        }
        return output.lines().toList();
    }

    /** The scene's constants are compiled into the shaders, which favours llvmpipe. */
    private static String preamble(Scene scene, Size size) {
        String grey = "vec4(vec3(" + Scene.GREY + "), 1.0)";
        return String.join(
                "\n",
                "#version 300 es",
                "precision highp float;",
                "#define " + scene.shading().name(),
                "#define BASE_COLOR " + (scene.texture() == null ? grey : "texture(image, uv)"),
                "#define ROUGHNESS " + Scene.ROUGHNESS,
                "#define CENTRE vec2(" + size.width() / 2.0 + ", " + size.height() / 2.0 + ")",
                "#define PIXEL_SLOPE " + 2 * Math.tan(Math.toRadians(Scene.FOV_DEGREES) / 2) / size.height(),
                "");
    }

    /** Lays a scene out as llvmpipe.c reads it. */
    private static byte[] encode(Scene scene, Size size) {
        Geometry mesh = scene.mesh();
        int[] indices = Objects.requireNonNull(mesh.indices());
        Image texture = scene.texture();
        int[] texels = texture == null ? new int[0] : texture.pixels();
        int words = HEADER_WORDS + 8 * mesh.vertexCount() + indices.length + texels.length;
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * words).order(ByteOrder.nativeOrder());
        put(bytes, size.width(), size.height(), scene.multisampled() ? 4 : 1, mesh.vertexCount(), indices.length);
        put(bytes, texture == null ? 0 : texture.width(), texture == null ? 0 : texture.height());
        put(
                bytes,
                new Matrix4f().scaling(1, -1, 1).mul(scene.viewProjection(size)).get(new float[16]));
        put(bytes, scene.view().get(new float[16]));
        put(bytes, mesh.positions());
        put(bytes, Objects.requireNonNull(mesh.normals()));
        put(bytes, Objects.requireNonNull(mesh.texCoords(0)));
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

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Llvmpipe.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
