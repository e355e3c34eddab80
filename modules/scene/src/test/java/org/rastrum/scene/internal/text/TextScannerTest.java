package org.rastrum.scene.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.source.Input;

class TextScannerTest {
    @TempDir
    private Path folder;

    private static float parse(String text) {
        return (float) Decimals.parse(text.getBytes(US_ASCII), 0, text.length());
    }

    @Test
    void numbersEqualTheJdks() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(80) - 42);
            for (String format : new String[] {"%s", "%.6f", "%+.8E", "%.40f"}) {
                String text = String.format(Locale.ROOT, format, value);
                assertThat(parse(text)).as(text).isEqualTo(Float.parseFloat(text));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2.", ".5", "+2.e+01", "1e999999999999", "1e-999999999999", "0e999", "000000000000000000001"})
    void oddSpellingsEqualTheJdks(String text) {
        assertThat(parse(text)).isEqualTo(Float.parseFloat(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", ".", "e5", "1e", "1e+", "1.2.3", "0x10", "--1", "1e1.5"})
    void otherWordsAreNotNumbers(String text) {
        assertThat(parse(text)).isNaN();
    }

    /** Lines of an odd length put a CRLF, and in UTF-16 a surrogate pair, across the end of some buffer. */
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void linesAreCountedAcrossBuffers(String charset) throws IOException {
        String word = "a\uD83D\uDE00";
        Path file = Files.writeString(folder.resolve("a"), (word + "\r\n").repeat(70_000), Charset.forName(charset));
        try (TextScanner in = TextScanner.open(Input.of(file))) {
            int count = 0;
            while (in.nextLine() && in.word().equals(word)) {
                count++;
            }
            assertThat(count).isEqualTo(70_000);
            assertThat(in.lineNumber()).isEqualTo(70_000);
        }
    }

    @Test
    void anEndlessLineIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "x".repeat(SceneLimits.MAX_LINE_BYTES + 1));
        try (TextScanner in = TextScanner.open(Input.of(file))) {
            assertThatThrownBy(in::nextLine).hasMessageContaining("line 1: the line is longer than");
        }
    }
}
