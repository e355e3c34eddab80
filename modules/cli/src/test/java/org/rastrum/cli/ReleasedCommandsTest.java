package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every command, flag and value that a release documented. Scripts depend on them, so lines are only ever added. In a
 * line, @ stands for the test's folder, and a/b/c after an equals sign for each of those values in turn.
 */
class ReleasedCommandsTest {
    private static final String LOOK_AND_CAMERA = "--size 16x16 --background white --aa none --shading lit --cull back"
            + " --lights studio --exposure 2 --ambient 0.5 --line-width 2 --point-size 3 --view iso --up z --ortho"
            + " --eye 1,2,3 --target 0,0,0 --fov 40 --near 0.1 --far 9 --animation 0 --time 1 --allow-folder @";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("a.obj"), RenderCommandTest.SQUARE);
        Files.writeString(folder.resolve("b.svg"), "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
        String camera = """
                "cameras": [{"type": "perspective", "perspective": {"yfov": 1, "znear": 0.1}}],
                "scenes": [{"nodes": [0, 1]}], "nodes": [{"mesh": 0}, {"name": "main", "camera": 0}],""";
        Files.writeString(
                folder.resolve("c.gltf"), RenderCommandTest.slidingTriangle().replaceFirst("\"scenes\".*", camera));
        assertThat(run("render @a.obj -o @colors.png --size 4x4").status()).isZero();
    }

    private Outcome run(String line) {
        return Outcome.of(Arrays.stream(line.split(" +"))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }

    private static Stream<String> alternatives(String line) {
        int equals = line.lastIndexOf('=') + 1;
        return equals == 0
                ? Stream.of(line)
                : Arrays.stream(line.substring(equals).split("/")).map(value -> line.substring(0, equals) + value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOOK_AND_CAMERA,
                "--background=#123/#102030/#10203040/white/black/transparent",
                "--aa=none/msaa/area/cone/gaussian",
                "--shading=lit/unlit/normals/wireframe/points/depth",
                "--cull=back/front/none",
                "--lights=studio/model",
                "--view=three-quarter/iso/front/back/left/right/top/bottom",
                "--orthographic --up=x/y/z",
                "--camera=0/main",
                "--animation=0/slide",
                "--pixel-format=rgb888/rgb565/rgb565-le/gray8/indexed/mono",
                "--colors 4 --dither=none/ordered/floyd-steinberg",
                "--palette=#000,#fff,#f00/@colors.png",
                "--threads 2 --kernels=auto/scalar",
                "--progress",
                "--no-progress"
            })
    void renderTakesTheOptionsOfRelease010(String options) throws IOException {
        for (String line : alternatives(options).toList()) {
            Outcome outcome = run("render @c.gltf --output @out.png --size 8x8 " + line);
            assertThat(outcome.status()).as(line + ": " + outcome.err()).isZero();
            assertThat(Files.deleteIfExists(folder.resolve("out.png"))).as(line).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            render @a.obj -o @o.jpg --quality 50                                | o.jpg
            render @a.obj -o @o.jpeg                                            | o.jpeg
            render @a.obj -o @o.raw --pixel-format rgb565                       | o.raw
            render @a.obj -o @o.bin --pixel-format mono                         | o.bin
            render @a.obj @b.svg -o @set/                                       | set/a.png set/b.png
            render @a.obj @b.svg -o @{name}-x.png                               | a-x.png b-x.png
            render @a.obj -o @o.png --depth-output @d.png --id-output @i.png    | o.png d.png i.png
            render @a.obj -o @o.png --depth-output @d.pfm --id-output @i.pfm    | d.pfm i.pfm
            render @a.obj -o @set/ --depth-output @set/ --id-output @set/       | set/a-depth.png set/a-id.png
            render @a.obj -o @o.png --turntable --frames 2                      | o-0000.png o-0001.png
            render @c.gltf -o @{frame}.png --fps 24 --range 10-11               | 0010.png 0011.png
            render @c.gltf -o @%02d.png --frames 5 --range 3                    | 03.png
            demo lab -o @o.png --time 12 --threads 1 --kernels scalar           | o.png
            demo arcade --output @o.png                                         | o.png
            """)
    void commandsWriteTheFilesOfRelease010(String line, String files) {
        assertThat(run(line + " --size 16x16")).isEqualTo(new Outcome(0, "", ""));
        assertThat(files.split(" "))
                .allSatisfy(file -> assertThat(folder.resolve(file)).isNotEmptyFile());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            render @a.obj @b.svg -o @set/ --stats              | input triangles kernels threads firstFrameMs
            render @a.obj -o @o.png --size 8x8 --benchmark .01 | medianFrameMs allocatedBytesPerFrame
            demo lab --size 16x16 --stats                      | kernels threads firstFrameMs
            demo lab --size 16x16 --benchmark .01              | medianFrameMs
            demo --list                                        | flythrough arcade lab shader embedding
            --version                                          | rastrum
            -V                                                 | rastrum
            --help                                             | render view demo
            render -h                                          | --output
            demo --swing --no-vsync --help                     | --list
            """)
    void commandsPrintTheWordsOfRelease010(String line, String words) {
        Outcome outcome = run(line);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains(words.split(" "));
    }

    /** Status 1 comes only after the options have passed; bad usage is 2. WindowChoiceIT opens the window. */
    @ParameterizedTest
    @ValueSource(strings = {LOOK_AND_CAMERA, "--camera 0 --swing --no-vsync --threads 1 --kernels vector"})
    void viewTakesTheOptionsOfRelease010(String options) {
        Outcome outcome = run("view @absent.gltf " + options);
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.err()).contains("absent.gltf");
    }
}
