package org.rastrum.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.scene.Model;
import org.rastrum.scene.io.ImageFiles;
import org.rastrum.scene.io.ModelFiles;
import org.rastrum.scene.render.ModelRenderer;
import org.rastrum.svg.SvgDrawing;
import org.rastrum.svg.SvgReader;

/** Pictures go from bytes to bytes, on many threads, with no file. */
class ServerTest {
    private static final int JOBS = 48;

    /** Each has a number in it, which differs from job to job. */
    private static final List<Upload> UPLOADS = List.of(
            new Upload("sail.obj", """
                    mtllib sail.mtl
                    usemtl cloth
                    v 0 0 0
                    v 40 0 0
                    v 0 %d 9
                    vt 0 0
                    vt 1 0
                    vt 0 1
                    f 1/1 2/2 3/3
                    """),
            new Upload("sail.gltf", """
                    {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
                     "nodes": [{"mesh": 0, "scale": [40, %d, 1]}],
                     "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0}]}],
                     "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}],
                     "textures": [{"source": 0}], "images": [{"uri": "cloth.jpg"}],
                     "buffers": [{"uri": "sail.bin", "byteLength": 60}],
                     "bufferViews": [{"buffer": 0, "byteLength": 36},
                                     {"buffer": 0, "byteOffset": 36, "byteLength": 24}],
                     "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
                                   {"bufferView": 1, "componentType": 5126, "count": 3, "type": "VEC2"}]}
                    """),
            new Upload("caption.svg", """
                    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
                    <image width="100" height="100" href="cloth.png"/><text y="60" font-size="%d">Sail</text></svg>
                    """),
            new Upload("glow.svg", """
                    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
                    <filter id="blur"><feGaussianBlur stdDeviation="2"/></filter>
                    <mask id="round"><circle cx="50" cy="50" r="50" fill="white"/></mask>
                    <text y="70" font-size="%d" fill="teal" filter="url(#blur)" mask="url(#round)">Glow</text></svg>
                    """));

    private record Upload(String name, String text) {}

    private final Map<String, byte[]> files;

    ServerTest() throws IOException {
        Framebuffer cloth = new Framebuffer(16, 16);
        Arrays.setAll(cloth.pixels(), i -> 0xFF000080 | (i % 16 << 20) | (i / 16 << 12));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageFiles.writePng(cloth, png);
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageFiles.writeJpeg(cloth, jpeg, 90);
        ByteBuffer vertices = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
        vertices.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1});
        files = Map.of(
                "cloth.png", png.toByteArray(),
                "cloth.jpg", jpeg.toByteArray(),
                "sail.bin", vertices.array(),
                "sail.mtl", "newmtl cloth\nKd 1 1 1\nmap_Kd cloth.png\n".getBytes(UTF_8));
    }

    /** The threads go first, so that they are the ones to fill whatever is cached. */
    @Test
    void eightThreadsGetTheBytesOfOne() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (Renderer shared = Renderer.builder().takesTurns(false).build();
                Renderer alone = Renderer.builder().threads(1).build()) {
            List<Future<byte[]>> together = threads.invokeAll(IntStream.range(0, JOBS)
                    .<Callable<byte[]>>mapToObj(job -> () -> render(shared, job))
                    .toList());
            List<ByteBuffer> pictures = new ArrayList<>();
            for (int job = 0; job < JOBS; job++) {
                byte[] png = together.get(job).get();
                assertThat(png).as("job %d", job).isEqualTo(render(alone, job));
                int[] pixels = ImageIO.read(new ByteArrayInputStream(png)).getRGB(0, 0, 96, 80, null, 0, 96);
                assertThat(Arrays.stream(pixels).distinct().count()).isGreaterThan(50);
                pictures.add(ByteBuffer.wrap(png));
            }
            assertThat(pictures).doesNotHaveDuplicates();
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void theServerInTheDocsPrintsWhatItSays(@TempDir Path folder) throws Exception {
        String program = Files.readString(Path.of("../docs/servers.md")).split("```(java)?\\R")[1];
        Path source = Files.writeString(folder.resolve("Thumbnails.java"), program);
        List<String> promised = Pattern.compile("// prints (.*)")
                .matcher(program)
                .results()
                .map(line -> line.group(1))
                .toList();
        List<String> arguments =
                List.of("-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path"), source.toString());
        for (Jdk jdk : Jdk.all().toList()) {
            assertThat(jdk.run("java", arguments)).isNotEmpty().isEqualTo(promised);
        }
    }

    private byte[] render(Renderer renderer, int job) throws IOException {
        Upload upload = UPLOADS.get(job % UPLOADS.size());
        byte[] bytes = upload.text().formatted(20 + job).getBytes(UTF_8);
        Framebuffer picture = new Framebuffer(96, 80, Framebuffer.Option.MULTISAMPLE);
        try (RenderPass pass = renderer.begin(picture)) {
            if (upload.name().endsWith(".svg")) {
                SvgDrawing drawing = SvgReader.read(bytes, this::open);
                assertThat(drawing.warnings()).isEmpty();
                drawing.draw(pass);
            } else {
                Model model = ModelFiles.load(bytes, upload.name(), this::open);
                assertThat(model.warnings()).isEmpty();
                new ModelRenderer(model).draw(pass);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageFiles.writePng(picture, png);
        return png.toByteArray();
    }

    private InputStream open(String name) {
        return files.containsKey(name) ? new ByteArrayInputStream(files.get(name)) : null;
    }
}
