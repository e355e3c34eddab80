package org.rastrum.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.rastrum.app.PhysicalKey;

class GlfwKeysTest {
    @Test
    void everyPlaceHasACode() {
        assertThat(IntStream.rangeClosed(GLFW.GLFW_KEY_UNKNOWN, GLFW.GLFW_KEY_LAST)
                        .mapToObj(GlfwKeys::positionOf))
                .containsOnly(PhysicalKey.values());
    }
}
