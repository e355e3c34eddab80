package org.rastrum.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the compiler's packages to the order that docs/architecture.md gives. */
class ArchitectureTest {
    private static final List<String> ORDER =
            List.of("source", "tree", "ir", "lower", "parse", "optimize", "run", "link");
    private static final Pattern IMPORT = Pattern.compile("import org\\.rastrum\\.glsl\\.internal\\.([a-z]+)\\.");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() throws IOException {
        for (String stage : ORDER) {
            try (Stream<Path> files = Files.list(Path.of("src/main/java/org/rastrum/glsl/internal", stage))) {
                for (Path file : files.toList()) {
                    assertThat(IMPORT.matcher(Files.readString(file))
                                    .results()
                                    .map(match -> match.group(1))
                                    .toList())
                            .as("%s", file)
                            .isSubsetOf(ORDER.subList(0, ORDER.indexOf(stage) + 1));
                }
            }
        }
    }
}
