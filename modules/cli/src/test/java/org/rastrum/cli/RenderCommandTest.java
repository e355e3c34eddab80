package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.cli.timing.Benchmark;

class RenderCommandTest {
    /** A red square from -1 to 1 that faces +z. */
    static final String SQUARE = "v -1 -1 0 1 0 0\nv 1 -1 0 1 0 0\nv 1 1 0 1 0 0\nv -1 1 0 1 0 0\nf 1 2 3 4\n";

    /** From here the square covers just the pixels 4 to 11 each way. */
    private static final String HEAD_ON = "--size 16x16 --eye 0,0,2 --target 0,0,0 --fov 90 --near 1 --far 5 ";

    private static final int RED = 0xFFFF0000;

    @TempDir
    private Path folder;

    private Path square;
    private Path picture;

    @BeforeEach
    void writeModel() throws IOException {
        square = Files.writeString(folder.resolve("square.obj"), SQUARE);
        picture = folder.resolve("out.png");
    }

    /** Splits the options at spaces, and then puts the folder in place of each @. */
    private Outcome render(Path input, Object output, String options) {
        List<Object> arguments = new ArrayList<>(List.of("render", input, "-o", output));
        for (String word : options.strip().split(" +")) {
            arguments.add(word.replace("@", folder + "/"));
        }
        return Outcome.of(arguments.toArray());
    }

    private BufferedImage picture(String options) throws IOException {
        assertThat(render(square, picture, options)).isEqualTo(new Outcome(0, "", ""));
        return ImageIO.read(picture.toFile());
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static long count(BufferedImage image, int color) {
        return Arrays.stream(pixels(image)).filter(pixel -> pixel == color).count();
    }

    private static float pfmValue(Path file, int index) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getFloat(bytes.length - 4 * (256 - index));
    }

    @Test
    void aPanoramaLightsTheModelAndAShadowDarkensTheGround() throws IOException {
        // One pixel of radiance 1/2, red only.
        Files.write(
                folder.resolve("sky.hdr"),
                "#?RADIANCE\n\n-Y 1 +X 1\n\200\0\0\200".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(picture(HEAD_ON + "--environment @sky.hdr").getRGB(8, 8)).isEqualTo(0xFFBC0000);
        assertThat(picture("--size 64x64 --up z --view top --background white --shadow 1")
                                .getRGB(32, 1)
                        & 255)
                .isLessThan(250);
        assertThat(render(square, picture, "--environment @square.obj").err()).contains("square.obj: not a Radiance");
        assertThat(render(square, picture, "--environment @sky.hdr --lights studio")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void theCameraIsInTheFilesUnits() throws IOException {
        BufferedImage image = picture(HEAD_ON + "--shading unlit --background #102030");
        assertThat(count(image.getSubimage(4, 4, 8, 8), RED)).isEqualTo(64);
        assertThat(count(image, 0xFF102030)).isEqualTo(192);
    }

    @ParameterizedTest
    @CsvSource({"none, 64", "back, 0"})
    void cullingOverridesTheMaterial(String cull, int covered) throws IOException {
        assertThat(count(picture(HEAD_ON + "--eye -0,0,-2 --shading unlit --cull " + cull), RED))
                .isEqualTo(covered);
    }

    @Test
    void edgesAreMultisampledUnlessToldOtherwiseAndHaveNoDarkFringe() throws IOException {
        String options = "--size 32x32 --shading unlit --background transparent";
        assertThat(Arrays.stream(pixels(picture(options))).distinct())
                .hasSizeGreaterThan(2)
                .allMatch(pixel -> pixel == 0 || (pixel & 0xFFFFFF) == 0xFF0000);
        assertThat(pixels(picture(options + " --aa none"))).containsOnly(0, RED);
    }

    @Test
    void depthAndIdsComeFromTheSameFrame() throws IOException {
        picture(HEAD_ON + "--depth-output @d.pfm --id-output @i.pfm");
        assertThat(pfmValue(folder.resolve("d.pfm"), 8 * 16 + 8)).isCloseTo(2, within(1e-5f));
        assertThat(pfmValue(folder.resolve("d.pfm"), 0)).isInfinite();
        assertThat(pfmValue(folder.resolve("i.pfm"), 8 * 16 + 8)).isEqualTo(1);
        picture(HEAD_ON + "--orthographic --depth-output @d.png --id-output @i.png");
        assertThat(ImageIO.read(folder.resolve("d.png").toFile()).getRaster().getSample(8, 8, 0))
                .isCloseTo(65535 * 3 / 4, within(1));
        assertThat(pixels(ImageIO.read(folder.resolve("i.png").toFile()))).containsOnly(0xFF000000, 0xFF9E3779);
    }

    @Test
    void withoutAFarPlaneTheDepthPictureEndsAtTheFarthestPixel() throws IOException {
        // One triangle at a distance of 3, filling the view, and a small one at 2. The near plane is at 1.
        ByteBuffer corners = ByteBuffer.allocate(72).order(ByteOrder.LITTLE_ENDIAN);
        corners.asFloatBuffer()
                .put(new float[] {-9, -9, -3, 9, -9, -3, 0, 9, -3, -.3f, -.3f, -2, .3f, -.3f, -2, 0, .3f, -2});
        Path model = Files.writeString(
                folder.resolve("deep.gltf"), """
                {"asset":{"version":"2.0"},"scenes":[{"nodes":[0,1]}],"nodes":[{"mesh":0},{"camera":0}],
                "cameras":[{"type":"perspective","perspective":{"yfov":1,"znear":1}}],
                "meshes":[{"primitives":[{"attributes":{"POSITION":0}}]}],
                "accessors":[{"bufferView":0,"componentType":5126,"count":6,"type":"VEC3"}],
                "bufferViews":[{"buffer":0,"byteLength":72}],
                "buffers":[{"byteLength":72,"uri":"data:application/octet-stream;base64,%s"}]}
                """.formatted(Base64.getEncoder().encodeToString(corners.array())));
        assertThat(render(model, picture, "--size 16x16 --camera 0 --depth-output @d.png")
                        .err())
                .isEmpty();
        Raster grey = ImageIO.read(folder.resolve("d.png").toFile()).getRaster();
        assertThat(grey.getSample(8, 8, 0)).isCloseTo(65535 / 2, within(2));
        assertThat(grey.getSample(0, 0, 0)).isZero();
    }

    @Test
    void smallDisplaysGetTheirOwnBytes() throws IOException {
        String options = HEAD_ON + "--shading unlit --background transparent ";
        Path raw = folder.resolve("out.raw");
        render(square, raw, options + "--pixel-format mono");
        assertThat(Arrays.copyOfRange(Files.readAllBytes(raw), 6, 10)).containsExactly(0xFF, 0xFF, 0xF0, 0x0F);
        render(square, raw, options + "--pixel-format rgb565-le --dither ordered");
        assertThat(Files.readAllBytes(raw)).hasSize(512).containsSequence(0xFF, 0xFF, 0x00, 0xF8);
        assertThat(pixels(picture(options + "--palette #000,#eee,#c00"))).containsOnly(0xFFEEEEEE, 0xFFCC0000);
        Files.move(picture, folder.resolve("palette.png"));
        assertThat(pixels(picture(options + "--palette @palette.png"))).containsOnly(0xFFEEEEEE, 0xFFCC0000);
        assertThat(pixels(picture(options + "--colors 2"))).containsOnly(-1, RED);
    }

    @Test
    void statisticsAreJsonInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(render(square, picture, "--size 8x8 --threads 3 --kernels scalar --benchmark 0.05")
                            .out())
                    .matches("\\{\"triangles\": 2, \"kernels\": \"scalar\", \"threads\": 3, \"firstFrameMs\": [0-9.]+, "
                            + "\"medianFrameMs\": [0-9.]+, \"allocatedBytesPerFrame\": [0-9]+}\\R");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBenchmarkCountsWhatEachFrameAllocates() {
        Object[] kept = new Object[1];
        long least = Long.MAX_VALUE;
        // All threads are counted, and earlier tests may have left the kernels' drills running.
        for (int run = 0; run < 200 && least > 1_500_000; run++) {
            least = Benchmark.run(0.05, () -> kept[0] = new byte[1_000_000]).allocatedBytesPerFrame();
        }
        assertThat(least).isBetween(1_000_000L, 1_500_000L);
    }

    @Test
    void anyRangeOfATurntableGivesTheSameFrames() throws IOException {
        String options = "--size 24x24 --turntable --frames 5";
        render(square, folder.resolve("all/f.png"), options);
        render(square, folder.resolve("part/%02d.png"), options + " --range 3-9");
        assertThat(folder.resolve("all").toFile().list()).hasSize(5).contains("f-0000.png", "f-0004.png");
        assertThat(folder.resolve("part").toFile().list()).containsExactlyInAnyOrder("03.png", "04.png");
        assertThat(folder.resolve("part/03.png")).hasSameBinaryContentAs(folder.resolve("all/f-0003.png"));
        assertThat(Files.mismatch(folder.resolve("part/03.png"), folder.resolve("part/04.png")))
                .isNotNegative();
    }

    @Test
    void anAnimationsFramesAreItsMoments() throws IOException {
        Path model = Files.writeString(folder.resolve("slide.gltf"), slidingTriangle());
        assertThat(render(model, folder.resolve("a/{frame}.png"), "--size 24x24 --fps 2")
                        .status())
                .isZero();
        render(model, folder.resolve("b/{frame}.png"), "--size 24x24 --frames 8 --range 6 --animation slide");
        render(model, picture, "--size 24x24 --time 1.5");
        assertThat(folder.resolve("a").toFile().list()).hasSize(4);
        assertThat(folder.resolve("a/0003.png")).hasSameBinaryContentAs(picture);
        assertThat(folder.resolve("b/0006.png")).hasSameBinaryContentAs(picture);
        assertThat(Files.mismatch(folder.resolve("a/0000.png"), picture)).isNotNegative();
        assertThat(render(model, picture, "--animation walk").err()).contains("the file has 0 'slide'");
    }

    static String slidingTriangle() {
        ByteBuffer data = ByteBuffer.allocate(68).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 3, 0, 0});
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                 "buffers": [{"byteLength": 68, "uri": "data:application/octet-stream;base64,DATA"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 68}],
                 "accessors": [
                  {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 3},
                  {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "type": "SCALAR", "count": 2},
                  {"bufferView": 0, "byteOffset": 44, "componentType": 5126, "type": "VEC3", "count": 2}],
                 "animations": [{"name": "slide", "samplers": [{"input": 1, "output": 2}],
                  "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]}]}
                """.replace("DATA", Base64.getEncoder().encodeToString(data.array()));
    }

    @Test
    void oneBadFileDoesNotStopABatchAndNoPictureReplacesAnother() throws IOException {
        Files.writeString(folder.resolve("bad.obj"), "v 1 2\n");
        Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("square.obj"), SQUARE);
        Files.writeString(folder.resolve("$1{frame}%d.obj"), "mtllib absent.mtl\n" + SQUARE);
        Outcome outcome =
                render(square, folder.resolve("out"), "@bad.obj @b/square.obj @$1{frame}%d.obj --size 8x8 --stats");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out().lines()).hasSize(3).allMatch(line -> line.startsWith("{\"input\": "));
        assertThat(outcome.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("bad.obj: line 1: "),
                        line -> assertThat(line).contains("warning", "absent.mtl"));
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("square.obj.png", "square.obj-2.png", "$1{frame}%d.png");
    }

    @Test
    void theProgressBarAdvancesAndIsErased() {
        assertThat(render(square, picture, "--size 8x8 --turntable --frames 2 --progress")
                        .err())
                .contains("\r[############------------] 50% ", "square.obj, frame 1")
                .endsWith(" \r");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | --size 0x10                   | not a size in pixels
            2 | --shading toon                | not one of lit, unlit
            2 | --eye 1,2                     | not three numbers
            2 | --fov NaN                     | not a number
            2 | --fov 180                     | between 0 and 180
            2 | --near 5 --far 1              | less than --far
            2 | --background red!             | not a colour
            2 | --threads 0                   | from 1 up
            2 | --range 1-2                   | --range needs
            2 | --frames 3 --range 3          | after the last frame
            2 | --dither ordered              | --dither needs
            2 | -o @out.gif                   | must be a folder, or end in
            2 | --id-output @out.png          | different files
            2 | @square.obj                   | with several inputs
            2 | --sixe 8x8                    | Unknown option
            2 | --size 99999x99999            | each side must be 1 to 32767
            1 | --camera 0                    | square.obj: there is no camera '0'
            1 | --fps 24                      | square.obj: there is no animation
            1 | --size 8x8 -o @absent/out.png | its folder does not exist; create it
            """)
    void aFailureIsOneLineAndLeavesTheOldPicture(int status, String options, String message) throws IOException {
        Files.writeString(picture, "old");
        Outcome outcome = render(square, picture, options);
        assertThat(outcome.err()).hasLineCount(1).startsWith("rastrum: ").contains(message);
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(picture).hasContent("old");
    }

    @Test
    void helpGoesToStandardOutput() {
        assertThat(Outcome.of("render", "--help").out()).contains("--shading", "--turntable", "--pixel-format");
        assertThat(Outcome.of().status()).isEqualTo(2);
    }
}
