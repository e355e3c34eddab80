package org.rastrum.window;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.MouseButton;

/** Turns GLFW's callbacks into input events. GLFW itself releases what is held when the focus is lost. */
final class GlfwInput {
    private final long window;
    private final Consumer<InputEvent> sink;
    private double mouseX;
    private double mouseY;

    private GlfwInput(long window, Consumer<InputEvent> sink) {
        this.window = window;
        this.sink = sink;
    }

    /** The callbacks are freed with the window. */
    static void connect(NativeWindow window, Consumer<InputEvent> sink) {
        long handle = window.handle();
        GlfwInput input = new GlfwInput(handle, sink);
        double[] x = new double[1];
        double[] y = new double[1];
        GLFW.glfwGetCursorPos(handle, x, y);
        input.locate(x[0], y[0]);
        GLFW.glfwSetKeyCallback(handle, (w, code, scancode, action, mods) -> input.onKey(code, scancode, action));
        GLFW.glfwSetCharCallback(handle, (w, codePoint) -> sink.accept(new InputEvent.TextTyped(codePoint)));
        GLFW.glfwSetCursorPosCallback(handle, (w, newX, newY) -> input.onMove(newX, newY));
        GLFW.glfwSetMouseButtonCallback(handle, (w, button, action, mods) -> input.onButton(button, action));
        GLFW.glfwSetScrollCallback(handle, (w, sideways, notches) -> input.onScroll(notches));
    }

    private void onKey(int code, int scancode, int action) {
        Key key = keyOf(code, GLFW.glfwGetKeyName(code, scancode));
        if (key != null) {
            sink.accept(
                    action == GLFW.GLFW_RELEASE
                            ? new InputEvent.KeyReleased(key)
                            : new InputEvent.KeyPressed(key, action == GLFW.GLFW_REPEAT));
        }
    }

    private void onMove(double x, double y) {
        locate(x, y);
        sink.accept(new InputEvent.MouseMoved(mouseX, mouseY));
    }

    private void onButton(int number, int action) {
        MouseButton button = switch (number) {
            case GLFW.GLFW_MOUSE_BUTTON_LEFT -> MouseButton.LEFT;
            case GLFW.GLFW_MOUSE_BUTTON_MIDDLE -> MouseButton.MIDDLE;
            case GLFW.GLFW_MOUSE_BUTTON_RIGHT -> MouseButton.RIGHT;
            default -> null;
        };
        if (button != null) {
            sink.accept(
                    action == GLFW.GLFW_RELEASE
                            ? new InputEvent.MouseReleased(button, mouseX, mouseY)
                            : new InputEvent.MousePressed(button, mouseX, mouseY));
        }
    }

    private void onScroll(double notches) {
        if (notches != 0) {
            sink.accept(new InputEvent.Scrolled(notches, mouseX, mouseY));
        }
    }

    /** On macOS and Wayland the pointer is reported in points, and a HiDPI framebuffer has more pixels than that. */
    private void locate(double x, double y) {
        int[] pixels = new int[1];
        int[] points = new int[1];
        GLFW.glfwGetFramebufferSize(window, pixels, null);
        GLFW.glfwGetWindowSize(window, points, null);
        double ratio = points[0] > 0 ? (double) pixels[0] / points[0] : 1;
        mouseX = x * ratio;
        mouseY = y * ratio;
    }

    /**
     * GLFW's codes are places on a US keyboard, so what the layout prints on the key comes first. The digit row keeps
     * its places, since some layouts put digits on Shift, and so do letters where the layout is not Latin.
     */
    static @Nullable Key keyOf(int code, @Nullable String printed) {
        if (code >= GLFW.GLFW_KEY_0 && code <= GLFW.GLFW_KEY_9) {
            return Key.valueOf("DIGIT_" + (code - GLFW.GLFW_KEY_0));
        }
        if (code >= GLFW.GLFW_KEY_KP_0 && code <= GLFW.GLFW_KEY_KP_9) {
            return Key.valueOf("DIGIT_" + (code - GLFW.GLFW_KEY_KP_0));
        }
        if (code >= GLFW.GLFW_KEY_F1 && code <= GLFW.GLFW_KEY_F12) {
            return Key.valueOf("F" + (code - GLFW.GLFW_KEY_F1 + 1));
        }
        boolean ascii = printed != null && printed.length() == 1 && printed.charAt(0) < 128;
        int symbol = printed != null && ascii ? Character.toUpperCase(printed.charAt(0)) : code;
        if (symbol >= 'A' && symbol <= 'Z') {
            return Key.valueOf(Character.toString(symbol));
        }
        return switch (symbol) {
            case '-', GLFW.GLFW_KEY_KP_SUBTRACT -> Key.MINUS;
            case '+', '=', GLFW.GLFW_KEY_KP_ADD -> Key.PLUS;
            case GLFW.GLFW_KEY_LEFT -> Key.LEFT;
            case GLFW.GLFW_KEY_RIGHT -> Key.RIGHT;
            case GLFW.GLFW_KEY_UP -> Key.UP;
            case GLFW.GLFW_KEY_DOWN -> Key.DOWN;
            case GLFW.GLFW_KEY_SPACE -> Key.SPACE;
            case GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_KP_ENTER -> Key.ENTER;
            case GLFW.GLFW_KEY_ESCAPE -> Key.ESCAPE;
            case GLFW.GLFW_KEY_TAB -> Key.TAB;
            case GLFW.GLFW_KEY_BACKSPACE -> Key.BACKSPACE;
            case GLFW.GLFW_KEY_DELETE -> Key.DELETE;
            case GLFW.GLFW_KEY_HOME -> Key.HOME;
            case GLFW.GLFW_KEY_END -> Key.END;
            case GLFW.GLFW_KEY_PAGE_UP -> Key.PAGE_UP;
            case GLFW.GLFW_KEY_PAGE_DOWN -> Key.PAGE_DOWN;
            case GLFW.GLFW_KEY_LEFT_SHIFT, GLFW.GLFW_KEY_RIGHT_SHIFT -> Key.SHIFT;
            case GLFW.GLFW_KEY_LEFT_CONTROL, GLFW.GLFW_KEY_RIGHT_CONTROL -> Key.CONTROL;
            case GLFW.GLFW_KEY_LEFT_ALT, GLFW.GLFW_KEY_RIGHT_ALT -> Key.ALT;
            default -> null;
        };
    }
}
