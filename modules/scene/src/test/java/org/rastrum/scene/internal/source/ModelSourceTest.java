package org.rastrum.scene.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.scene.BadFileException;

class ModelSourceTest {
    private Path top;
    private Path model;
    private Path texture;
    private Path outside;
    private ModelSource source;

    @BeforeEach
    void makeFolders(@TempDir Path folder) throws IOException {
        top = folder.toRealPath();
        Files.createDirectories(top.resolve("model/Maps"));
        model = Files.writeString(top.resolve("model/a.obj"), "model");
        texture = Files.writeString(top.resolve("model/Maps/old wood.png"), "texture");
        outside = Files.writeString(top.resolve("outside.png"), "outside");
        source = new ModelSource(model, List.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Maps/old wood.png",
                ".\\Maps\\\\old wood.png",
                "MAPS/OLD WOOD.PNG",
                "../model/Maps/old wood.png",
                "C:\\Users\\me\\Desktop\\maps\\old wood.png",
                "/home/me/Maps/old wood.png"
            })
    void findsFilesAsExportersNameThem(String reference) throws IOException {
        assertThat(source.resolve(reference).name()).isEqualTo(texture);
    }

    @Test
    void refusesFilesOutsideTheFolderWithoutTellingWhetherTheyExist() {
        for (String name : List.of("../outside.png", "Maps/../../outside.png", outside.toString(), "../absent.png")) {
            assertThatThrownBy(() -> source.resolve(name))
                    .hasMessageContainingAll("outside the model's folder", "--allow-folder");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refusesLinksThatLeadOutside() throws IOException {
        Files.createSymbolicLink(top.resolve("model/link.png"), outside);
        Files.createSymbolicLink(top.resolve("model/up"), top);
        for (String name : List.of("link.png", "up/outside.png", "up/absent.png")) {
            assertThatThrownBy(() -> source.resolve(name)).hasMessageContaining("outside the model's folder");
        }
    }

    @Test
    void refusesUrls() {
        assertThatThrownBy(() -> source.resolve(outside.toUri().toString())).hasMessageContaining("is a URL");
    }

    @Test
    void theCallerCanAllowAnotherFolder() throws IOException {
        assertThat(new ModelSource(model, List.of(top))
                        .resolve("../outside.png")
                        .name())
                .isEqualTo(outside);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "Maps", "absent.png", "a\0b", "a.obj/b"})
    void whatIsNoFileIsOurOwnError(String reference) {
        assertThatThrownBy(() -> source.resolve(reference)).isInstanceOf(BadFileException.class);
    }

    @Test
    void warningsAreSingleLinesAndNotRepeated() {
        source.warn("two\nlines\u001b");
        source.warn("two\nlines\u001b");
        assertThat(source.warnings()).containsExactly("two lines?");
    }
}
