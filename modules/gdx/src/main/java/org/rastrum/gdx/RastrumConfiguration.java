package org.rastrum.gdx;

import java.util.Objects;

/** How an application starts. It is read once, at the start. */
public final class RastrumConfiguration {
    final int width;
    final int height;
    String title = "libGDX";
    int framesPerSecond = 60;
    boolean multisampled;
    boolean debug;
    String preferencesDirectory = ".prefs/";

    /** Takes the size of the frame in pixels, each side from 1 to 16,384. */
    public RastrumConfiguration(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** Sets the window's title. */
    public RastrumConfiguration title(String text) {
        title = Objects.requireNonNull(text, "text");
        return this;
    }

    /** Sets the most frames a second in a window, and the rate of the fixed clock without one. It starts as 60. */
    public RastrumConfiguration framesPerSecond(int rate) {
        if (rate < 1) {
            throw new IllegalArgumentException("the frames per second must be at least 1, not " + rate);
        }
        framesPerSecond = rate;
        return this;
    }

    /** Sets whether the frame has four samples per pixel. */
    public RastrumConfiguration multisampled(boolean on) {
        multisampled = on;
        return this;
    }

    /** Sets whether a wrong OpenGL call throws a {@link org.rastrum.gl.GlException} with its cause. */
    public RastrumConfiguration debug(boolean on) {
        debug = on;
        return this;
    }

    /** Sets the folder of the preferences: absolute, or in the user's home. It starts as ".prefs/". */
    public RastrumConfiguration preferencesDirectory(String folder) {
        preferencesDirectory = Objects.requireNonNull(folder, "folder");
        return this;
    }
}
