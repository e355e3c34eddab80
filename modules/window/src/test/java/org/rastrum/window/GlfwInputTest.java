package org.rastrum.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.rastrum.app.Key;

class GlfwInputTest {
    @Test
    void keysFollowTheLayoutWhereItIsLatin() {
        assertThat(GlfwInput.keyOf(GLFW.GLFW_KEY_Q, "a")).as("French").isEqualTo(Key.A);
        assertThat(GlfwInput.keyOf(GLFW.GLFW_KEY_SEMICOLON, "m")).as("French").isEqualTo(Key.M);
        assertThat(GlfwInput.keyOf(GLFW.GLFW_KEY_M, ",")).as("French").isNull();
        assertThat(GlfwInput.keyOf(GLFW.GLFW_KEY_1, "&")).as("French").isEqualTo(Key.DIGIT_1);
        assertThat(GlfwInput.keyOf(GLFW.GLFW_KEY_SLASH, "-")).as("German").isEqualTo(Key.MINUS);
        assertThat(GlfwInput.keyOf(GLFW.GLFW_KEY_S, "\u044B")).as("Russian").isEqualTo(Key.S);
        assertThat(GlfwInput.keyOf(GLFW.GLFW_KEY_F12, null)).isEqualTo(Key.F12);
        assertThat(GlfwInput.keyOf(GLFW.GLFW_KEY_UNKNOWN, null)).isNull();
    }
}
