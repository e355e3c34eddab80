package org.rastrum.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.system.MemoryUtil;

/** The monitors, and a window's way to and from covering one. */
final class Screens {
    private static final int USUAL_REFRESH_RATE = 60;

    private final long window;
    private @Nullable Area windowed;

    private record Area(int x, int y, int width, int height) {
        long overlap(Area other) {
            int across = Math.min(x + width, other.x + other.width) - Math.max(x, other.x);
            int down = Math.min(y + height, other.y + other.height) - Math.max(y, other.y);
            return (long) Math.max(0, across) * Math.max(0, down);
        }
    }

    private record Monitor(long handle, Area area, int refreshRate) {}

    Screens(long window) {
        this.window = window;
    }

    /** Returns the rate of the fastest monitor, since a window may be moved to any. */
    static int refreshRate() {
        int fastest = monitors().stream().mapToInt(Monitor::refreshRate).max().orElse(0);
        return fastest > 0 ? fastest : USUAL_REFRESH_RATE;
    }

    /** Covers the monitor that has most of the window, in the mode that it is in, or goes back. */
    void setFullScreen(boolean wanted) {
        Area before = windowed;
        if (wanted && before == null) {
            Area area = windowArea();
            windowed = area;
            monitors().stream()
                    .max(Comparator.comparingLong(monitor -> monitor.area().overlap(area)))
                    .ifPresent(monitor -> place(monitor.handle(), monitor.area(), monitor.refreshRate()));
        } else if (!wanted && before != null) {
            windowed = null;
            place(MemoryUtil.NULL, before, GLFW.GLFW_DONT_CARE);
        }
    }

    private void place(long monitor, Area area, int refreshRate) {
        GLFW.glfwSetWindowMonitor(window, monitor, area.x(), area.y(), area.width(), area.height(), refreshRate);
    }

    private Area windowArea() {
        int[] x = new int[1];
        int[] y = new int[1];
        int[] width = new int[1];
        int[] height = new int[1];
        GLFW.glfwGetWindowPos(window, x, y);
        GLFW.glfwGetWindowSize(window, width, height);
        return new Area(x[0], y[0], width[0], height[0]);
    }

    private static List<Monitor> monitors() {
        List<Monitor> monitors = new ArrayList<>();
        PointerBuffer handles = GLFW.glfwGetMonitors();
        while (handles != null && handles.hasRemaining()) {
            long handle = handles.get();
            GLFWVidMode mode = GLFW.glfwGetVideoMode(handle);
            if (mode != null) {
                int[] x = new int[1];
                int[] y = new int[1];
                GLFW.glfwGetMonitorPos(handle, x, y);
                monitors.add(
                        new Monitor(handle, new Area(x[0], y[0], mode.width(), mode.height()), mode.refreshRate()));
            }
        }
        return monitors;
    }
}
