package org.rastrum.window;

import java.util.Map;
import org.lwjgl.glfw.GLFW;
import org.rastrum.app.PhysicalKey;

/** The place of each of GLFW's key codes, which are places on a US keyboard too. */
final class GlfwKeys {
    private static final Map<Integer, PhysicalKey> OTHERS = Map.ofEntries(
            Map.entry(GLFW.GLFW_KEY_MINUS, PhysicalKey.MINUS),
            Map.entry(GLFW.GLFW_KEY_EQUAL, PhysicalKey.EQUALS),
            Map.entry(GLFW.GLFW_KEY_GRAVE_ACCENT, PhysicalKey.GRAVE),
            Map.entry(GLFW.GLFW_KEY_LEFT_BRACKET, PhysicalKey.LEFT_BRACKET),
            Map.entry(GLFW.GLFW_KEY_RIGHT_BRACKET, PhysicalKey.RIGHT_BRACKET),
            Map.entry(GLFW.GLFW_KEY_BACKSLASH, PhysicalKey.BACKSLASH),
            Map.entry(GLFW.GLFW_KEY_SEMICOLON, PhysicalKey.SEMICOLON),
            Map.entry(GLFW.GLFW_KEY_APOSTROPHE, PhysicalKey.APOSTROPHE),
            Map.entry(GLFW.GLFW_KEY_COMMA, PhysicalKey.COMMA),
            Map.entry(GLFW.GLFW_KEY_PERIOD, PhysicalKey.PERIOD),
            Map.entry(GLFW.GLFW_KEY_SLASH, PhysicalKey.SLASH),
            Map.entry(GLFW.GLFW_KEY_WORLD_1, PhysicalKey.ISO_EXTRA),
            Map.entry(GLFW.GLFW_KEY_SPACE, PhysicalKey.SPACE),
            Map.entry(GLFW.GLFW_KEY_ENTER, PhysicalKey.ENTER),
            Map.entry(GLFW.GLFW_KEY_ESCAPE, PhysicalKey.ESCAPE),
            Map.entry(GLFW.GLFW_KEY_TAB, PhysicalKey.TAB),
            Map.entry(GLFW.GLFW_KEY_BACKSPACE, PhysicalKey.BACKSPACE),
            Map.entry(GLFW.GLFW_KEY_DELETE, PhysicalKey.DELETE),
            Map.entry(GLFW.GLFW_KEY_HOME, PhysicalKey.HOME),
            Map.entry(GLFW.GLFW_KEY_END, PhysicalKey.END),
            Map.entry(GLFW.GLFW_KEY_PAGE_UP, PhysicalKey.PAGE_UP),
            Map.entry(GLFW.GLFW_KEY_PAGE_DOWN, PhysicalKey.PAGE_DOWN),
            Map.entry(GLFW.GLFW_KEY_LEFT, PhysicalKey.LEFT),
            Map.entry(GLFW.GLFW_KEY_RIGHT, PhysicalKey.RIGHT),
            Map.entry(GLFW.GLFW_KEY_UP, PhysicalKey.UP),
            Map.entry(GLFW.GLFW_KEY_DOWN, PhysicalKey.DOWN),
            Map.entry(GLFW.GLFW_KEY_INSERT, PhysicalKey.INSERT),
            Map.entry(GLFW.GLFW_KEY_CAPS_LOCK, PhysicalKey.CAPS_LOCK),
            Map.entry(GLFW.GLFW_KEY_NUM_LOCK, PhysicalKey.NUM_LOCK),
            Map.entry(GLFW.GLFW_KEY_SCROLL_LOCK, PhysicalKey.SCROLL_LOCK),
            Map.entry(GLFW.GLFW_KEY_PRINT_SCREEN, PhysicalKey.PRINT_SCREEN),
            Map.entry(GLFW.GLFW_KEY_PAUSE, PhysicalKey.PAUSE),
            Map.entry(GLFW.GLFW_KEY_MENU, PhysicalKey.MENU),
            Map.entry(GLFW.GLFW_KEY_LEFT_SHIFT, PhysicalKey.LEFT_SHIFT),
            Map.entry(GLFW.GLFW_KEY_RIGHT_SHIFT, PhysicalKey.RIGHT_SHIFT),
            Map.entry(GLFW.GLFW_KEY_LEFT_CONTROL, PhysicalKey.LEFT_CONTROL),
            Map.entry(GLFW.GLFW_KEY_RIGHT_CONTROL, PhysicalKey.RIGHT_CONTROL),
            Map.entry(GLFW.GLFW_KEY_LEFT_ALT, PhysicalKey.LEFT_ALT),
            Map.entry(GLFW.GLFW_KEY_RIGHT_ALT, PhysicalKey.RIGHT_ALT),
            Map.entry(GLFW.GLFW_KEY_LEFT_SUPER, PhysicalKey.LEFT_SUPER),
            Map.entry(GLFW.GLFW_KEY_RIGHT_SUPER, PhysicalKey.RIGHT_SUPER),
            Map.entry(GLFW.GLFW_KEY_KP_DECIMAL, PhysicalKey.KEYPAD_DECIMAL),
            Map.entry(GLFW.GLFW_KEY_KP_DIVIDE, PhysicalKey.KEYPAD_DIVIDE),
            Map.entry(GLFW.GLFW_KEY_KP_MULTIPLY, PhysicalKey.KEYPAD_MULTIPLY),
            Map.entry(GLFW.GLFW_KEY_KP_SUBTRACT, PhysicalKey.KEYPAD_SUBTRACT),
            Map.entry(GLFW.GLFW_KEY_KP_ADD, PhysicalKey.KEYPAD_ADD),
            Map.entry(GLFW.GLFW_KEY_KP_EQUAL, PhysicalKey.KEYPAD_EQUALS),
            Map.entry(GLFW.GLFW_KEY_KP_ENTER, PhysicalKey.KEYPAD_ENTER),
            // X11 and macOS report the ISO key as the first "world" key, and Windows as the second.
            Map.entry(GLFW.GLFW_KEY_WORLD_2, PhysicalKey.ISO_EXTRA));

    private GlfwKeys() {}

    static PhysicalKey positionOf(int code) {
        if (code >= GLFW.GLFW_KEY_A && code <= GLFW.GLFW_KEY_Z) {
            return PhysicalKey.valueOf(Character.toString(code));
        } else if (code >= GLFW.GLFW_KEY_0 && code <= GLFW.GLFW_KEY_9) {
            return PhysicalKey.valueOf("DIGIT_" + (code - GLFW.GLFW_KEY_0));
        } else if (code >= GLFW.GLFW_KEY_KP_0 && code <= GLFW.GLFW_KEY_KP_9) {
            return PhysicalKey.valueOf("KEYPAD_" + (code - GLFW.GLFW_KEY_KP_0));
        } else if (code >= GLFW.GLFW_KEY_F1 && code <= GLFW.GLFW_KEY_F24) {
            return PhysicalKey.valueOf("F" + (code - GLFW.GLFW_KEY_F1 + 1));
        }
        return OTHERS.getOrDefault(code, PhysicalKey.UNKNOWN);
    }
}
