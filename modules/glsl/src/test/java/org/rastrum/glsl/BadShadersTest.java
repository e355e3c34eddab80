package org.rastrum.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadShadersTest {
    private static final String RED = "void main() { gl_FragColor = vec4(1, 0, 0, 1); }";

    @Test
    void anErrorShowsThePlaceAndTheCause() {
        GlslException error = catchThrowableOfType(
                GlslException.class, () -> Effect.compile("void main() {\n    gl_FragColor = colour;\n}"));
        assertThat(error.line()).isEqualTo(2);
        assertThat(error.column()).isEqualTo(20);
        assertThat(error.report("a.frag"))
                .startsWith("a.frag:2:20: error: ")
                .contains("'colour'")
                .endsWith("^");
    }

    static Stream<Arguments> tooMuch() {
        String macros = IntStream.range(1, 40)
                .mapToObj(i -> "#define M%d M%d M%2$d\n".formatted(i, i - 1))
                .collect(Collectors.joining());
        String calls = IntStream.range(1, 60)
                .mapToObj(i -> "float f%d(float x) { return f%d(x) * f%2$d(x + 1.0); }\n".formatted(i, i - 1))
                .collect(Collectors.joining());
        return Stream.of(
                Arguments.of("characters", " ".repeat(1 << 21) + RED),
                Arguments.of("nested", "void main() { gl_FragColor = vec4(" + "(".repeat(50_000) + "1.0; }"),
                Arguments.of("nested", "void main() " + "{".repeat(50_000)),
                Arguments.of(
                        "nested",
                        "void main() { gl_FragColor = vec4(gl_FragCoord.x" + " + gl_FragCoord.y".repeat(50_000)
                                + "); }"),
                Arguments.of("macros expand", macros + "M39"),
                Arguments.of(
                        "too large",
                        "float f0(float x) { return sin(x); }\n" + calls
                                + "void main() { gl_FragColor = vec4(f59(gl_FragCoord.x)); }"),
                Arguments.of("65536", "float a[2000000000];" + RED),
                Arguments.of(
                        "recursion", "float f(float x) { return f(x); } void main() { gl_FragColor = vec4(f(1.0)); }"),
                Arguments.of(
                        "sampler3D", "uniform sampler3D s; void main() { gl_FragColor = texture3D(s, vec3(0)); }"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tooMuch")
    void whatPassesALimitIsRefusedByName(String cause, String source) {
        assertThatExceptionOfType(GlslException.class)
                .isThrownBy(() -> Effect.compile(source))
                .withMessageContaining(cause);
    }

    @Test
    void theFuzzersSeedsCompileAndDamagedOnesAreRefusedCleanly() throws IOException {
        Random random = new Random(1);
        for (String seed : CompilerFuzzer.SEEDS) {
            byte[] bytes = seed.getBytes(StandardCharsets.UTF_8);
            assertThat(CompilerFuzzer.check(bytes)).as(seed).isTrue();
            for (int i = 0; i < 100; i++) {
                byte[] damaged = bytes.clone();
                damaged[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
                CompilerFuzzer.check(damaged);
            }
        }
    }

    @Test
    void whatThePipelineLacksMayBeDeclared() {
        Effect effect = Effect.compile("uniform sampler3D s; vec4 unused() { return texture3D(s, vec3(0)); }" + RED);
        assertThat(Runs.draw(effect, 1, 1).getPixel(0, 0)).isEqualTo(0xFFFF0000);
    }

    @Test
    void anEndlessLoopIsAnErrorAndTheRendererGoesOn() {
        Effect endless = Effect.compile(
                "void main() { float x = gl_FragCoord.x;\nwhile (x > 0.0) x += 1.0; gl_FragColor = vec4(x); }");
        assertThatExceptionOfType(GlslException.class)
                .isThrownBy(() -> Runs.draw(endless, 2, 2))
                .withMessageContainingAll(":2:", "endless");
        assertThat(Runs.draw(Effect.compile(RED), 2, 2).getPixel(1, 1)).isEqualTo(0xFFFF0000);
    }

    @Test
    void anIndexOutOfRangeStaysInItsArray() {
        Effect effect = Effect.compile("""
                uniform float before, inside[8], after;
                void main() { gl_FragColor = vec4(inside[int(gl_FragCoord.x) * 3 - 30], before, after, 1.0); }""");
        effect.program().set("before", 1f).set("after", 1f);
        assertThat(Runs.draw(effect, 40, 1).pixels()).containsOnly(0xFF00FFFF);
    }

    @Test
    void filesWithByteOrderMarksMayBeJoined() {
        String source = "#define ONE 1.0\n" + "\uFEFF#define RED vec4(ONE, 0, 0, ONE)\n"
                + "\uFEFFvoid main() { gl_FragColor = RED; }";
        assertThat(Runs.draw(Effect.compile(source), 1, 1).getPixel(0, 0)).isEqualTo(0xFFFF0000);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "ISO-8859-1,false"})
    void aFileMayBeInAnyUsualEncoding(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "#version 100\r\n// größer\r\n" + RED;
        String source = ShaderFiles.read(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))));
        assertThat(Runs.draw(Effect.compile(source), 1, 1).getPixel(0, 0)).isEqualTo(0xFFFF0000);
    }
}
