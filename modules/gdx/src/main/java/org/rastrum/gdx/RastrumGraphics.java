package org.rastrum.gdx;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.backends.headless.mock.graphics.MockGraphics;
import com.badlogic.gdx.graphics.Cursor;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.glutils.GLVersion;
import java.awt.Dimension;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The frame's size and clock, and the context. Without a window, the monitor is as large as the frame. */
final class RastrumGraphics extends MockGraphics {
    private static final int NANOS_PER_SECOND = 1_000_000_000;
    private static final float PIXELS_PER_INCH = 96;

    final DesktopGl context;
    Output output = Output.NONE;

    /** The most frames a second, or 0 for no limit. */
    int frameLimit;

    private final BufferFormat format;
    private final GLVersion version =
            new GLVersion(Application.ApplicationType.Desktop, "2.0 Rastrum", "Rastrum", "Rastrum");
    private final AtomicBoolean requested = new AtomicBoolean(true);
    private final Consumer<Runnable> beforeNextFrame;
    private final ApplicationListener listener;
    private GL20 gl;
    private int width;
    private int height;
    private volatile boolean continuous = true;
    private boolean fullScreen;
    private long frame = -1;
    private float delta;
    private int rate;
    private int framesCounted;
    private long nanosCounted;

    RastrumGraphics(
            DesktopGl context,
            RastrumConfiguration configuration,
            ApplicationListener listener,
            Consumer<Runnable> beforeNextFrame) {
        this.context = context;
        this.listener = listener;
        this.beforeNextFrame = beforeNextFrame;
        gl = context;
        width = configuration.width;
        height = configuration.height;
        frameLimit = configuration.framesPerSecond;
        format = new BufferFormat(8, 8, 8, 8, 24, 8, configuration.multisampled ? 4 : 0, false);
    }

    void advance(long nanos) {
        frame++;
        delta = (float) ((double) nanos / NANOS_PER_SECOND);
        framesCounted++;
        nanosCounted += nanos;
        if (nanosCounted >= NANOS_PER_SECOND) {
            rate = framesCounted;
            framesCounted = 0;
            nanosCounted = 0;
        }
    }

    /** Tells whether a frame is due, and forgets any request for one. */
    boolean takeRequest() {
        return requested.getAndSet(false) || continuous;
    }

    void resize(int newWidth, int newHeight) {
        if (newWidth != width || newHeight != height) {
            context.resize(newWidth, newHeight);
            width = newWidth;
            height = newHeight;
            context.glViewport(0, 0, width, height);
            listener.resize(width, height);
            requestRendering();
        }
    }

    @Override
    public GL20 getGL20() {
        return gl;
    }

    @Override
    public void setGL20(GL20 wrapper) {
        gl = wrapper;
    }

    @Override
    public int getWidth() {
        return width;
    }

    @Override
    public int getHeight() {
        return height;
    }

    @Override
    public int getBackBufferWidth() {
        return width;
    }

    @Override
    public int getBackBufferHeight() {
        return height;
    }

    @Override
    public long getFrameId() {
        return frame;
    }

    @Override
    public float getDeltaTime() {
        return delta;
    }

    @Override
    public int getFramesPerSecond() {
        return rate;
    }

    @Override
    public GLVersion getGLVersion() {
        return version;
    }

    @Override
    public float getPpiX() {
        return PIXELS_PER_INCH;
    }

    @Override
    public float getPpiY() {
        return PIXELS_PER_INCH;
    }

    @Override
    public float getPpcX() {
        return PIXELS_PER_INCH / 2.54f;
    }

    @Override
    public float getPpcY() {
        return getPpcX();
    }

    @Override
    public Monitor getPrimaryMonitor() {
        return new Monitor(0, 0, "Rastrum") {};
    }

    @Override
    public Monitor getMonitor() {
        return getPrimaryMonitor();
    }

    @Override
    public Monitor[] getMonitors() {
        return new Monitor[] {getPrimaryMonitor()};
    }

    @Override
    public DisplayMode getDisplayMode() {
        Dimension size = output.screenSize().orElseGet(() -> new Dimension(width, height));
        return new DisplayMode(size.width, size.height, 60, 32) {};
    }

    @Override
    public DisplayMode getDisplayMode(Monitor monitor) {
        return getDisplayMode();
    }

    @Override
    public DisplayMode[] getDisplayModes() {
        return new DisplayMode[] {getDisplayMode()};
    }

    @Override
    public DisplayMode[] getDisplayModes(Monitor monitor) {
        return getDisplayModes();
    }

    @Override
    public boolean supportsDisplayModeChange() {
        return output.screenSize().isPresent();
    }

    /** The screen keeps its own mode, which is the only one that is offered. */
    @Override
    public boolean setFullscreenMode(DisplayMode mode) {
        fullScreen = supportsDisplayModeChange();
        output.setFullScreen(fullScreen);
        return fullScreen;
    }

    @Override
    public boolean isFullscreen() {
        return fullScreen;
    }

    @Override
    public boolean setWindowedMode(int newWidth, int newHeight) {
        fullScreen = false;
        output.setFullScreen(false);
        beforeNextFrame.accept(() -> {
            resize(newWidth, newHeight);
            output.setSize(newWidth, newHeight);
        });
        return true;
    }

    @Override
    public void setTitle(String title) {
        output.setTitle(title);
    }

    @Override
    public void setResizable(boolean resizable) {
        output.setResizable(resizable);
    }

    @Override
    public void setSystemCursor(Cursor.SystemCursor cursor) {
        output.setCursor(cursor);
    }

    /** Cursors from pictures are not shown, but programs expect to be able to set and dispose of one. */
    @Override
    public Cursor newCursor(Pixmap pixmap, int hotX, int hotY) {
        return () -> {};
    }

    @Override
    public void setForegroundFPS(int limit) {
        frameLimit = Math.max(0, limit);
    }

    @Override
    public BufferFormat getBufferFormat() {
        return format;
    }

    /** A desktop program asks for the framebuffer extensions to learn whether it has what ES 2.0 always has. */
    @Override
    public boolean supportsExtension(String name) {
        String all = context.glGetString(GL20.GL_EXTENSIONS) + " GL_ARB_framebuffer_object GL_EXT_framebuffer_object ";
        return all.contains((name.startsWith("GL_") ? name : "GL_" + name) + " ");
    }

    @Override
    public void setContinuousRendering(boolean on) {
        continuous = on;
    }

    @Override
    public boolean isContinuousRendering() {
        return continuous;
    }

    @Override
    public void requestRendering() {
        requested.set(true);
    }
}
