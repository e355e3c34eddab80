package org.rastrum.scene.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same model, however it was saved and wherever it is read. */
class TextVariantsTest {
    private static final Function<String, byte[]> PLAIN = text -> text.getBytes(UTF_8);

    @TempDir
    private Path folder;

    static Stream<Named<Function<String, byte[]>>> variants() {
        return Stream.of(
                encoded("UTF-8", "\uFEFF"),
                encoded("UTF-16LE", "\uFEFF"),
                encoded("UTF-16BE", "\uFEFF"),
                encoded("UTF-16LE", ""),
                encoded("UTF-16BE", ""),
                encoded("UTF-32LE", "\uFEFF"),
                encoded("windows-1252", ""),
                edited("CRLF", "\n", "\r\n"),
                edited("CR", "\n", "\r"),
                edited("tabs", " ", "\t"),
                edited("no-break spaces", " ", "\u00A0"),
                edited("indents and blank lines", "\n", " \n\n  "),
                edited("trailing comments", "\n", " # gr\u00FCn\n"),
                edited("comments that touch a number", "(?<=\\d)\n", "#x\n"),
                edited("decimal commas", "(?<=\\d)\\.(?=\\d)", ","),
                edited("no last line break", "\n$", ""),
                edited("an end-of-file mark", "\n$", "\n\u001A"),
                Named.of("upper case", text -> PLAIN.apply(text.toUpperCase(Locale.ROOT))));
    }

    private static Named<Function<String, byte[]>> encoded(String charset, String mark) {
        return Named.of(
                charset + (mark.isEmpty() ? "" : " with a mark"),
                text -> (mark + text).getBytes(Charset.forName(charset)));
    }

    private static Named<Function<String, byte[]>> edited(String name, String regex, String replacement) {
        return Named.of(name, text -> PLAIN.apply(text.replaceAll(regex, replacement)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void savingDifferentlyChangesNothing(Function<String, byte[]> save) throws IOException {
        assertThat(loadAll(save, "obj", "stl", "ply")).isEqualTo(loadAll(PLAIN, "obj", "stl", "ply"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleAndTheExtensionsCaseChangeNothing(String tag) throws IOException {
        List<Object> expected = loadAll(PLAIN, "obj", "stl", "ply");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(loadAll(text -> PLAIN.apply(text.toUpperCase(Locale.ROOT)), "OBJ", "Stl", "PLY"))
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void namesMatchAcrossEncodings() throws IOException {
        Files.writeString(folder.resolve("a.mtl"), "newmtl gr\u00FCn\nKd 0 1 0\n", Charset.forName("windows-1252"));
        Loaded obj = Loaded.of(folder.resolve("a.obj"), "mtllib a.mtl\nusemtl gr\u00FCn\nv 0 0 0\np 1\n");
        assertThat(obj.material(0).name()).isEqualTo("gr\u00FCn");
    }

    private List<Object> loadAll(Function<String, byte[]> save, String obj, String stl, String ply) throws IOException {
        ReaderFuzzer.writeCompanions(folder);
        Files.write(folder.resolve("sample.mtl"), save.apply(Samples.MTL.replace("glass", "gl\u00E4ss")));
        String text = Samples.OBJ.replace("glass", "gl\u00E4ss");
        List<Object> contents = new ArrayList<>();
        contents.add(Loaded.of(folder.resolve("a." + obj), save.apply(text)).contents());
        contents.add(
                Loaded.of(folder.resolve("a." + stl), save.apply(Samples.STL)).contents());
        contents.add(
                Loaded.of(folder.resolve("a." + ply), save.apply(Samples.PLY)).contents());
        return contents;
    }
}
