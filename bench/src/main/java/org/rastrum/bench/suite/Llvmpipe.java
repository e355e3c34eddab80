package org.rastrum.bench.suite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.rastrum.bench.workload.Picture;

/** Draws scenes on Mesa llvmpipe, through a small C program that it builds. */
final class Llvmpipe implements AutoCloseable {
    record Result(double millis, Picture picture) {}

    private static final String NEEDS = " It needs a C compiler, EGL, OpenGL ES and Mesa"
            + " (Debian: gcc libegl-dev libgles-dev libegl-mesa0 libgl1-mesa-dri).";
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

    Result time(GlScene scene, double seconds) throws IOException {
        Path program = folder.resolve("llvmpipe");
        if (!Files.exists(program)) {
            Files.writeString(folder.resolve("llvmpipe.c"), resource("llvmpipe.c"));
            execute("cc", "-O2", "-o", "llvmpipe", "llvmpipe.c", "-lEGL", "-lGLESv2");
        }
        Files.write(folder.resolve("scene.bin"), scene.encode());
        for (String shader : List.of("scene.vert", "scene.frag")) {
            Files.writeString(folder.resolve(shader), scene.preamble() + resource(shader));
        }
        List<String> lines = execute(
                program.toString(), "scene.bin", "scene.vert", "scene.frag", "picture.raw", Double.toString(seconds));
        version = lines.get(lines.size() - 1);
        if (!version.startsWith("llvmpipe")) {
            throw new UnavailableException("the OpenGL driver is not llvmpipe, but " + version);
        }
        return new Result(
                Double.parseDouble(lines.get(lines.size() - 2)),
                Picture.readRaw(folder.resolve("picture.raw"), scene.size));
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

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Llvmpipe.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
