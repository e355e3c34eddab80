package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastrum.Framebuffer;
import org.rastrum.scene.io.ImageFiles;

class RenderShaderTest {
    @TempDir
    Path folder;

    @Test
    void timeUniformsAndPicturesReachNumberedFrames() throws IOException {
        Path picture = folder.resolve("in.png");
        ImageFiles.write(Framebuffer.wrap(new int[] {0xFF0000FF, 0xFF000000}, 0, 1, 1, 2), picture);
        Path shader = Files.writeString(folder.resolve("a.frag"), """
                uniform vec2 tint;
                void mainImage(out vec4 c, in vec2 at) {
                    c = vec4(iTime, tint.y, texture(iChannel0, at / iResolution.xy).b, 1);
                }""");
        Outcome outcome = Outcome.of(
                "render",
                shader,
                "-o",
                folder.resolve("f{frame}.png"),
                "--size=1x2",
                "--time=0.2",
                "--frames=2",
                "--fps=5",
                "--uniform=tint=1,0.2",
                "--channel=0=" + picture);
        assertThat(outcome.err()).isEmpty();
        try (Stream<Path> files = Files.list(folder)) {
            Path last = files.filter(file -> file.getFileName().toString().matches("f0*1.png"))
                    .findFirst()
                    .orElseThrow();
            assertThat(ImageFiles.read(last).pixels()).containsExactly(0xFF6633FF, 0xFF663300);
        }
    }

    @Test
    void aWrongShaderGetsACompilersLine() throws IOException {
        Path shader = Files.writeString(folder.resolve("a.frag"), "void main() {\n  gl_FragColor = oops;\n}");
        Outcome outcome = Outcome.of("render", shader, "-o", folder.resolve("a.png"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .hasLineCount(1)
                .startsWith("rastrum: " + shader + ":2:18: error: ")
                .contains("'oops'");
    }
}
