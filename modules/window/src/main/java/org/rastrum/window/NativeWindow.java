package org.rastrum.window;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.rastrum.Framebuffer;
import org.rastrum.window.WindowUnavailableException.Reason;

/**
 * GLFW and its one window, from start to end. No error callback is installed: an error counts only where a call's
 * result shows that it failed, so a refusal that does no harm, as Wayland's of window positions, passes unnoticed.
 */
final class NativeWindow implements AutoCloseable {
    private static final AtomicBoolean OPEN = new AtomicBoolean();

    private final long handle;
    private final Blit blit;

    /** The size in pixels, which is 0x0 while minimised, and the screen's content scale. */
    record Size(int width, int height, double scale) {}

    private NativeWindow(long handle, Blit blit) {
        this.handle = handle;
        this.blit = blit;
    }

    static NativeWindow open(String title, int width, int height, boolean vsync) throws WindowUnavailableException {
        if (!OPEN.compareAndSet(false, true)) {
            throw new IllegalStateException("only one window can be open at a time");
        }
        boolean started = false;
        NativeWindow window = null;
        try {
            startGlfw();
            started = true;
            window = create(title, width, height, vsync);
            return window;
        } finally {
            if (window == null) {
                if (started) {
                    GLFW.glfwTerminate();
                }
                OPEN.set(false);
            }
        }
    }

    private static void startGlfw() throws WindowUnavailableException {
        try {
            // Left to choose, GLFW tries Wayland first, whose library prints an error where there is none.
            if (System.getenv("WAYLAND_DISPLAY") == null && GLFW.glfwPlatformSupported(GLFW.GLFW_PLATFORM_X11)) {
                GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
            }
            if (!GLFW.glfwInit()) {
                throw new WindowUnavailableException(Reason.NO_DISPLAY, "there is no display: " + lastError(), null);
            }
        } catch (LinkageError | IllegalStateException e) {
            // LWJGL throws the second on macOS, when this is not the process's first thread.
            throw new WindowUnavailableException(Reason.NO_NATIVES, "GLFW cannot start: " + describe(e), e);
        }
    }

    private static NativeWindow create(String title, int width, int height, boolean vsync)
            throws WindowUnavailableException {
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 2);
        GLFW.glfwWindowHint(GLFW.GLFW_DEPTH_BITS, 0);
        GLFW.glfwWindowHint(GLFW.GLFW_STENCIL_BITS, 0);
        GLFW.glfwWindowHint(GLFW.GLFW_ALPHA_BITS, 0);
        GLFW.glfwWindowHint(GLFW.GLFW_SCALE_TO_MONITOR, GLFW.GLFW_TRUE);
        // Full screen changes no video mode, so it need not give way when the focus goes.
        GLFW.glfwWindowHint(GLFW.GLFW_AUTO_ICONIFY, GLFW.GLFW_FALSE);
        long handle = GLFW.glfwCreateWindow(width, height, title.replace('\0', ' '), MemoryUtil.NULL, MemoryUtil.NULL);
        if (handle == MemoryUtil.NULL) {
            throw new WindowUnavailableException(Reason.NO_OPENGL, "there is no OpenGL: " + lastError(), null);
        }
        GLFW.glfwMakeContextCurrent(handle);
        GLFW.glfwSwapInterval(vsync ? 1 : 0);
        try {
            return new NativeWindow(handle, new Blit());
        } catch (LinkageError | IllegalStateException e) {
            throw new WindowUnavailableException(Reason.NO_OPENGL, "there is no OpenGL: " + describe(e), e);
        }
    }

    long handle() {
        return handle;
    }

    Size size() {
        if (GLFW.glfwGetWindowAttrib(handle, GLFW.GLFW_ICONIFIED) == GLFW.GLFW_TRUE) {
            // X11 goes on reporting the old size, where Windows reports 0x0.
            return new Size(0, 0, 1);
        }
        int[] width = new int[1];
        int[] height = new int[1];
        float[] scale = new float[1];
        GLFW.glfwGetFramebufferSize(handle, width, height);
        GLFW.glfwGetWindowContentScale(handle, scale, new float[1]);
        return new Size(width[0], height[0], scale[0] > 0 ? scale[0] : 1);
    }

    boolean shouldClose() {
        return GLFW.glfwWindowShouldClose(handle);
    }

    /** Sets what runs when the window system has lost the picture, or has resized the window. It must not throw. */
    void onDamage(Runnable redraw) {
        GLFW.glfwSetWindowRefreshCallback(handle, unused -> redraw.run());
        GLFW.glfwSetFramebufferSizeCallback(handle, (unused, width, height) -> redraw.run());
    }

    /** Shows a frame, stretched if the window's size has changed since it began. */
    void show(Framebuffer frame) {
        Size size = size();
        if (size.width() > 0 && size.height() > 0) {
            blit.draw(frame, size.width(), size.height());
            GLFW.glfwSwapBuffers(handle);
        }
    }

    /** Runs the callbacks of waiting events; it first waits up to this long for one, or for {@link #wakeUp}. */
    void dispatchEvents(long waitNanos) {
        if (waitNanos > 0) {
            GLFW.glfwWaitEventsTimeout(waitNanos * 1e-9);
        } else {
            GLFW.glfwPollEvents();
        }
    }

    /** The only method that other threads may call. */
    void wakeUp() {
        GLFW.glfwPostEmptyEvent();
    }

    @Override
    public void close() {
        try {
            blit.close();
            Callbacks.glfwFreeCallbacks(handle);
            GLFW.glfwDestroyWindow(handle);
            GLFW.glfwTerminate();
        } finally {
            OPEN.set(false);
        }
    }

    private static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            int code = GLFW.glfwGetError(description);
            @Nullable String text = MemoryUtil.memUTF8Safe(description.get(0));
            return Objects.requireNonNullElse(text, "no cause given") + " (GLFW error " + code + ")";
        }
    }

    private static String describe(Throwable failure) {
        Throwable root = failure;
        while (root.getMessage() == null && root.getCause() != null) {
            root = root.getCause();
        }
        return String.valueOf(root.getMessage()).lines().findFirst().orElse(root.toString());
    }
}
