package org.rastrum.window;

import java.util.function.Consumer;
import org.lwjgl.glfw.GLFW;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.MouseButton;
import org.rastrum.app.PhysicalKey;

/** Turns GLFW's callbacks into input events. GLFW itself releases what is held when the focus is lost. */
final class GlfwInput {
    private final long window;
    private final Consumer<InputEvent> sink;
    private boolean captured;

    /** Where buttons and the wheel happen, in pixels. It stands still while the pointer is captured. */
    private double mouseX;

    private double mouseY;

    /** GLFW's last position, in its own units. It has no bounds while the pointer is captured. */
    private double cursorX;

    private double cursorY;

    private GlfwInput(long window, Consumer<InputEvent> sink) {
        this.window = window;
        this.sink = sink;
    }

    /** The callbacks are freed with the window. */
    static GlfwInput connect(NativeWindow window, Consumer<InputEvent> sink) {
        long handle = window.handle();
        GlfwInput input = new GlfwInput(handle, sink);
        input.findCursor();
        GLFW.glfwSetKeyCallback(handle, (w, code, scancode, action, mods) -> input.onKey(code, scancode, action));
        GLFW.glfwSetCharCallback(handle, (w, codePoint) -> sink.accept(new InputEvent.TextTyped(codePoint)));
        GLFW.glfwSetCursorPosCallback(handle, (w, x, y) -> input.onMove(x, y));
        GLFW.glfwSetMouseButtonCallback(handle, (w, button, action, mods) -> input.onButton(button, action));
        GLFW.glfwSetScrollCallback(handle, (w, leftwards, notches) -> input.onScroll(leftwards, notches));
        return input;
    }

    /** Takes or frees the pointer. A window without the focus leaves it free. */
    void setPointerCapture(boolean wanted) {
        boolean capture = wanted && GLFW.glfwGetWindowAttrib(window, GLFW.GLFW_FOCUSED) == GLFW.GLFW_TRUE;
        if (capture != captured) {
            captured = capture;
            int mode = capture ? GLFW.GLFW_CURSOR_DISABLED : GLFW.GLFW_CURSOR_NORMAL;
            GLFW.glfwSetInputMode(window, GLFW.GLFW_CURSOR, mode);
            findCursor();
        }
    }

    private void onKey(int code, int scancode, int action) {
        PhysicalKey position = GlfwKeys.positionOf(code);
        if (position == PhysicalKey.UNKNOWN) {
            return;
        }
        if (action == GLFW.GLFW_RELEASE) {
            sink.accept(new InputEvent.PhysicalKeyReleased(position));
        } else {
            String printed = GLFW.glfwGetKeyName(code, scancode);
            Key key = position.nameIn(printed == null || printed.isEmpty() ? 0 : printed.codePointAt(0));
            sink.accept(new InputEvent.PhysicalKeyPressed(position, key, action == GLFW.GLFW_REPEAT));
        }
    }

    private void onMove(double x, double y) {
        if (captured) {
            double ratio = pixelsPerUnit();
            sink.accept(new InputEvent.MouseMovedBy((x - cursorX) * ratio, (y - cursorY) * ratio));
        } else {
            locate(x, y);
            sink.accept(new InputEvent.MouseMoved(mouseX, mouseY));
        }
        cursorX = x;
        cursorY = y;
    }

    private void onButton(int number, int action) {
        MouseButton button = switch (number) {
            case GLFW.GLFW_MOUSE_BUTTON_LEFT -> MouseButton.LEFT;
            case GLFW.GLFW_MOUSE_BUTTON_MIDDLE -> MouseButton.MIDDLE;
            case GLFW.GLFW_MOUSE_BUTTON_RIGHT -> MouseButton.RIGHT;
            case GLFW.GLFW_MOUSE_BUTTON_4 -> MouseButton.BACK;
            case GLFW.GLFW_MOUSE_BUTTON_5 -> MouseButton.FORWARD;
            default -> null;
        };
        if (button != null) {
            sink.accept(
                    action == GLFW.GLFW_RELEASE
                            ? new InputEvent.MouseReleased(button, mouseX, mouseY)
                            : new InputEvent.MousePressed(button, mouseX, mouseY));
        }
    }

    private void onScroll(double leftwards, double notches) {
        if (notches != 0) {
            sink.accept(new InputEvent.Scrolled(notches, mouseX, mouseY));
        }
        if (leftwards != 0) {
            sink.accept(new InputEvent.ScrolledSideways(-leftwards, mouseX, mouseY));
        }
    }

    private void findCursor() {
        double[] x = new double[1];
        double[] y = new double[1];
        GLFW.glfwGetCursorPos(window, x, y);
        cursorX = x[0];
        cursorY = y[0];
        locate(cursorX, cursorY);
    }

    private void locate(double x, double y) {
        double ratio = pixelsPerUnit();
        mouseX = x * ratio;
        mouseY = y * ratio;
    }

    /** On macOS and Wayland the pointer is reported in points, and a HiDPI framebuffer has more pixels than that. */
    private double pixelsPerUnit() {
        int[] pixels = new int[1];
        int[] points = new int[1];
        GLFW.glfwGetFramebufferSize(window, pixels, null);
        GLFW.glfwGetWindowSize(window, points, null);
        return points[0] > 0 ? (double) pixels[0] / points[0] : 1;
    }
}
