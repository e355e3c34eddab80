package org.rastrum.gdx;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.LifecycleListener;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Clipboard;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rastrum.Renderer;

/**
 * Runs a libGDX application with no OpenGL: in a window, or headless on a fixed clock.
 *
 * <pre>{@code
 * try (RastrumApplication app = RastrumApplication.startHeadless(new MyGame(), 640, 480)) {
 *     BufferedImage picture = app.step(60).picture();
 * }
 * }</pre>
 *
 * <p>The listener is called on the caller's thread, and its exceptions come out of the call. libGDX keeps the current
 * application in static fields, so only one thread of a JVM at a time may run one.
 */
public final class RastrumApplication extends Services implements AutoCloseable {
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** How often a window that draws only on request looks for one, if it has no frame limit. */
    private static final long IDLE_NANOS = NANOS_PER_SECOND / 60;

    private final ApplicationListener listener;
    private final Renderer renderer = Renderer.create();
    private final RastrumGraphics graphics;
    private final RastrumInput input;
    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
    private final List<LifecycleListener> lifecycleListeners = new CopyOnWriteArrayList<>();
    private final long fixedNanos;
    private @Nullable Clipboard clipboard;
    private volatile boolean running = true;
    private boolean paused;
    private boolean closed;
    private long clock;

    private RastrumApplication(ApplicationListener listener, RastrumConfiguration configuration) {
        super(configuration);
        this.listener = Objects.requireNonNull(listener, "listener");
        graphics = new RastrumGraphics(new DesktopGl(renderer, configuration), configuration, listener, posted::add);
        input = new RastrumInput(caught -> graphics.output.setCursorCaught(caught));
        fixedNanos = (NANOS_PER_SECOND + configuration.framesPerSecond - 1) / configuration.framesPerSecond;
    }

    /**
     * Draws frames with no display, as fast as it can, and returns after {@code Gdx.app.exit()} and {@code dispose()}.
     */
    public static void runHeadless(ApplicationListener listener, int width, int height) {
        try (RastrumApplication application = startHeadless(listener, width, height)) {
            while (application.isRunning()) {
                application.step(1);
            }
        }
    }

    /** Creates the application with no display, and leaves its frames to {@link #step}. */
    public static RastrumApplication startHeadless(ApplicationListener listener, int width, int height) {
        return startHeadless(listener, new RastrumConfiguration(width, height));
    }

    /** The same, with more to choose. */
    public static RastrumApplication startHeadless(ApplicationListener listener, RastrumConfiguration configuration) {
        return start(listener, configuration, false);
    }

    /**
     * Runs in a Swing window until that is closed or the application exits. Do not call it on Swing's own thread.
     *
     * @throws com.badlogic.gdx.utils.GdxRuntimeException if there is no display
     */
    public static void runInWindow(ApplicationListener listener, RastrumConfiguration configuration) {
        try (RastrumApplication application = start(listener, configuration, true)) {
            long last = System.nanoTime();
            long due = last;
            while (application.isRunning()) {
                long now = System.nanoTime();
                boolean drawn = application.frame(now - last, false);
                last = now;
                int limit = application.graphics.frameLimit;
                due = Math.max(now, due + (limit > 0 ? NANOS_PER_SECOND / limit : drawn ? 0 : IDLE_NANOS));
                LockSupport.parkNanos(due - System.nanoTime());
            }
        }
    }

    /**
     * Runs on another back end, or in a Swing window if that fails before it has created the application, as the
     * desktop one does where there is no OpenGL.
     *
     * @param usual such as {@code listener -> new Lwjgl3Application(listener, configuration)}
     */
    public static void runOrFallBack(
            ApplicationListener listener, Consumer<ApplicationListener> usual, RastrumConfiguration fallback) {
        Watched watched = new Watched(listener);
        try {
            usual.accept(watched);
        } catch (RuntimeException | LinkageError failure) {
            if (watched.created) {
                throw failure;
            }
            System.err.println("Drawing in software, as the usual back end did not start: " + failure);
            runInWindow(listener, fallback);
        }
    }

    private static RastrumApplication start(
            ApplicationListener listener, RastrumConfiguration configuration, boolean windowed) {
        RastrumApplication application = new RastrumApplication(listener, configuration);
        boolean started = false;
        try {
            application.makeCurrent();
            if (windowed) {
                application.graphics.output = SwingWindow.open(application, configuration);
            }
            listener.create();
            listener.resize(configuration.width, configuration.height);
            started = true;
            return application;
        } finally {
            if (!started) {
                application.release();
            }
        }
    }

    /**
     * Runs some frames, each one tick of the fixed clock long, or fewer if the application exits.
     *
     * @throws IllegalStateException if it is closed
     */
    public RastrumApplication step(int frames) {
        if (closed) {
            throw new IllegalStateException("the application is closed");
        }
        for (int i = 0; i < frames && running; i++) {
            frame(fixedNanos, true);
        }
        return this;
    }

    /** Returns a copy of the last frame as a screen would show it, which is without its alpha. */
    public BufferedImage picture() {
        BufferedImage picture =
                new BufferedImage(graphics.getWidth(), graphics.getHeight(), BufferedImage.TYPE_INT_RGB);
        graphics.context.readFrame(((DataBufferInt) picture.getRaster().getDataBuffer()).getData());
        return picture;
    }

    /** Tells whether {@link #exit} has yet to be called. */
    public boolean isRunning() {
        return running;
    }

    /** Gives the frame another size before the next is drawn. */
    public void resize(int width, int height) {
        postRunnable(() -> graphics.resize(width, height));
    }

    /** Pauses or resumes the application before the next frame, as hiding its window and showing it again do. */
    public void setPaused(boolean pause) {
        postRunnable(() -> pause(pause));
    }

    /** Pauses and disposes of the application. Closing it again does nothing. */
    @Override
    public void close() {
        if (!closed) {
            try {
                makeCurrent();
                pause(true);
                lifecycleListeners.forEach(LifecycleListener::dispose);
                listener.dispose();
            } finally {
                release();
            }
        }
    }

    private boolean frame(long nanos, boolean always) {
        makeCurrent();
        clock += nanos;
        boolean due = input.deliver(clock);
        for (int count = posted.size(); count > 0; count--) {
            posted.remove().run();
            due = true;
        }
        due |= graphics.takeRequest() || always;
        if (due) {
            graphics.advance(nanos);
            listener.render();
            graphics.output.show(graphics.context, graphics.getWidth(), graphics.getHeight());
        }
        return due;
    }

    private void pause(boolean pause) {
        if (pause && !paused) {
            lifecycleListeners.forEach(LifecycleListener::pause);
            listener.pause();
        } else if (paused && !pause) {
            lifecycleListeners.forEach(LifecycleListener::resume);
            listener.resume();
        }
        paused = pause;
    }

    @SuppressWarnings("NullAway") // libGDX says that a version is missing with a null.
    private void makeCurrent() {
        Gdx.app = this;
        Gdx.graphics = graphics;
        Gdx.input = input;
        Gdx.audio = getAudio();
        Gdx.files = getFiles();
        Gdx.net = getNet();
        Gdx.gl = graphics.getGL20();
        Gdx.gl20 = graphics.getGL20();
        Gdx.gl30 = null;
        Gdx.gl31 = null;
        Gdx.gl32 = null;
    }

    /** libGDX keeps what each application has made in static maps, until it is told. */
    private void release() {
        closed = true;
        running = false;
        Mesh.clearAllMeshes(this);
        Texture.clearAllTextures(this);
        Cubemap.clearAllCubemaps(this);
        ShaderProgram.clearAllShaderPrograms(this);
        GLFrameBuffer.clearAllFrameBuffers(this);
        graphics.output.close();
        renderer.close();
    }

    @Override
    public ApplicationListener getApplicationListener() {
        return listener;
    }

    @Override
    public Graphics getGraphics() {
        return graphics;
    }

    @Override
    public RastrumInput getInput() {
        return input;
    }

    @Override
    public Clipboard getClipboard() {
        if (clipboard == null) {
            clipboard = new TextClipboard(graphics.output instanceof SwingWindow);
        }
        return clipboard;
    }

    @Override
    public void postRunnable(Runnable runnable) {
        posted.add(runnable);
    }

    @Override
    public void exit() {
        running = false;
    }

    @Override
    public void addLifecycleListener(LifecycleListener added) {
        lifecycleListeners.add(added);
    }

    @Override
    public void removeLifecycleListener(LifecycleListener removed) {
        lifecycleListeners.remove(removed);
    }
}
