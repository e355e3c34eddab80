package org.rastrum.window;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.app.AppLoop;
import org.rastrum.app.FramePacer;

/**
 * The window thread's loop. It starts frame n + 1 on the app's thread, then shows frame n. Frame n + 2 reuses the
 * pixels of frame n, and is safe because this same thread starts it, after the blit.
 */
final class Presenter implements AutoCloseable {
    /** How long an idle window may take to notice that its thread was interrupted. */
    private static final long LONGEST_WAIT_NANOS = 100_000_000;

    private final NativeWindow window;
    private final AppLoop loop;
    private final GlfwInput input;
    private final Screens screens;
    private final double mostFramesPerSecond;
    private final FramePacer pacer = new FramePacer(System.nanoTime());
    private final ExecutorService appThread = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "rastrum-app");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable CompletableFuture<Framebuffer> rendering;
    private CompletableFuture<?> wakeUp = CompletableFuture.completedFuture(null);
    private @Nullable Framebuffer latest;
    private boolean stale;

    /** Whether GLFW has this thread, and may keep it for as long as the user drags the window's edge. */
    private boolean dispatching;

    Presenter(NativeWindow window, AppLoop loop, boolean vsync) {
        this.window = window;
        this.loop = loop;
        input = GlfwInput.connect(window, loop::post);
        screens = new Screens(window.handle());
        // Remote desktops, virtual machines and covered windows ignore vsync. Where it works, it must stay the tighter
        // limit, and the monitor's rate is known only as a whole number.
        mostFramesPerSecond = vsync ? Screens.refreshRate() + 1 : Double.POSITIVE_INFINITY;
    }

    void run() {
        window.onDamage(this::redraw);
        while (!window.shouldClose()
                && !loop.isFinished()
                && !Thread.currentThread().isInterrupted()) {
            takeFinishedFrame();
            long delay = pacer.delay(System.nanoTime());
            if (rendering == null && delay == 0) {
                startFrameIfNeeded();
            }
            screens.setFullScreen(loop.wantsFullScreen());
            input.setPointerCapture(loop.wantsPointerCapture());
            showIfStale();
            dispatching = true;
            window.dispatchEvents(longestWait(delay > 0));
            dispatching = false;
        }
    }

    private long longestWait(boolean heldBack) {
        if (rendering != null) {
            // The wake-up may have come, and been used up, while the blit talked to the window system.
            return rendering.isDone() ? 0 : LONGEST_WAIT_NANOS;
        }
        return heldBack ? pacer.delay(System.nanoTime()) : LONGEST_WAIT_NANOS;
    }

    /** Windows and macOS stay inside GLFW all through a resize, so a frame of the new size is drawn from there. */
    private void redraw() {
        stale = true;
        if (!dispatching) {
            return;
        }
        NativeWindow.Size size = window.size();
        boolean fits = latest != null && latest.width() == size.width() && latest.height() == size.height();
        if (!fits && finishFrame()) {
            startFrameIfNeeded();
            finishFrame();
        }
        showIfStale();
    }

    /** Waits for any frame in flight. One that failed is left to the loop, as no exception can pass through GLFW. */
    private boolean finishFrame() {
        wakeUp.join();
        if (rendering != null && rendering.isCompletedExceptionally()) {
            return false;
        }
        takeFinishedFrame();
        return true;
    }

    private void showIfStale() {
        if (stale && latest != null) {
            stale = false;
            window.show(latest);
        }
    }

    private void takeFinishedFrame() {
        CompletableFuture<Framebuffer> frame = rendering;
        if (frame != null && frame.isDone()) {
            rendering = null;
            latest = await(frame);
            stale = true;
        }
    }

    private void startFrameIfNeeded() {
        NativeWindow.Size size = window.size();
        if (loop.needsFrame(size.width(), size.height(), size.scale())) {
            pacer.begin(System.nanoTime(), mostFramesPerSecond);
            CompletableFuture<Framebuffer> frame = new CompletableFuture<>();
            rendering = frame;
            wakeUp = CompletableFuture.runAsync(() -> render(size, frame), appThread);
        }
    }

    private void render(NativeWindow.Size size, CompletableFuture<Framebuffer> frame) {
        try {
            frame.complete(loop.render(size.width(), size.height(), size.scale()));
        } catch (RuntimeException | Error e) {
            frame.completeExceptionally(new CompletionException(e));
        }
        window.wakeUp();
    }

    /** Waits for the frame in flight, so that neither the app nor GLFW is called after the window has gone. */
    @Override
    public void close() {
        appThread.shutdown();
        wakeUp.join();
        takeFinishedFrame();
    }

    private static Framebuffer await(CompletableFuture<Framebuffer> frame) {
        try {
            return frame.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
