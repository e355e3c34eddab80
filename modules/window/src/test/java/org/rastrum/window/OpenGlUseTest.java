package org.rastrum.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenGlUseTest {
    /** A class file names every class that it calls. No other module has LWJGL to compile against, except the CLI. */
    @Test
    void onlyTheBlitCallsOpenGl() throws IOException {
        List<String> callers = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("target/classes/org"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains("org/lwjgl/opengl")) {
                    callers.add(file.getFileName().toString());
                }
            }
        }
        assertThat(callers).containsExactly("Blit.class");
    }
}
