package org.rastrum.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@code mvn install} hands out beside the classes. */
class ArtifactsIT {
    private static final String VERSION = System.getProperty("rastrum.version");

    @Test
    void theBomManagesEveryLibraryAndNothingElse() throws IOException {
        String bom = Files.readString(
                Path.of("target/repository/org/rastrum/rastrum-bom", VERSION, "rastrum-bom-" + VERSION + ".pom"));
        assertThat(bom).doesNotContain("<parent>");
        assertThat(Pattern.compile("<artifactId>(.*)</artifactId>").matcher(bom).results())
                .map(match -> match.group(1))
                .filteredOn(artifact -> !artifact.equals("rastrum-bom"))
                .isEqualTo(Stream.concat(Arrays.stream(Library.values()).map(Library::id), Stream.of("gdx"))
                        .map(id -> "rastrum-" + id)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    @DisabledIfSystemProperty(named = "quick", matches = ".*")
    void theJavadocCoversExactlyTheExportedPackages(Library library) throws IOException {
        assertThat(entries(library, "javadoc"))
                .filteredOn(entry -> entry.endsWith("/package-summary.html"))
                .map(entry -> entry.substring(entry.indexOf("org/"), entry.lastIndexOf('/'))
                        .replace('/', '.'))
                .containsExactlyInAnyOrderElementsOf(library.exportedPackages());
    }

    @ParameterizedTest
    @EnumSource
    @DisabledIfSystemProperty(named = "quick", matches = ".*")
    void theSourcesCoverEveryPackage(Library library) throws IOException {
        assertThat(entries(library, "sources"))
                .filteredOn(entry -> entry.startsWith("org/") && entry.endsWith(".java"))
                .map(entry -> entry.substring(0, entry.lastIndexOf('/')).replace('/', '.'))
                .containsAll(library.descriptor().packages());
    }

    private static List<String> entries(Library library, String classifier) throws IOException {
        Path jar = library.target().resolve("rastrum-" + library.id() + "-" + VERSION + "-" + classifier + ".jar");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
