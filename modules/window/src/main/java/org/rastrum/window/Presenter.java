package org.rastrum.window;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.app.AppLoop;

/**
 * The window thread's loop. It starts frame n + 1 on the app's thread, then shows frame n. Frame n + 2 reuses the
 * pixels of frame n, and is safe because this same thread starts it, after the blit.
 */
final class Presenter implements AutoCloseable {
    private final NativeWindow window;
    private final AppLoop loop;
    private final ExecutorService appThread = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "rastrum-app");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable CompletableFuture<Framebuffer> rendering;
    private CompletableFuture<?> wakeUp = CompletableFuture.completedFuture(null);

    Presenter(NativeWindow window, AppLoop loop) {
        this.window = window;
        this.loop = loop;
    }

    void run() {
        Framebuffer latest = null;
        while (!window.shouldClose()
                && !loop.isFinished()
                && !Thread.currentThread().isInterrupted()) {
            Framebuffer fresh = takeFinishedFrame();
            if (rendering == null) {
                startFrameIfNeeded();
            }
            if (fresh != null) {
                latest = fresh;
            }
            boolean damaged = window.takeDamage();
            if (latest != null && (fresh != null || damaged)) {
                window.show(latest);
            }
            // The wake-up may have come, and been used up, while the blit talked to the window system.
            window.dispatchEvents(rendering == null || !rendering.isDone());
        }
    }

    private @Nullable Framebuffer takeFinishedFrame() {
        CompletableFuture<Framebuffer> frame = rendering;
        if (frame == null || !frame.isDone()) {
            return null;
        }
        rendering = null;
        return await(frame);
    }

    private void startFrameIfNeeded() {
        NativeWindow.Size size = window.size();
        if (loop.needsFrame(size.width(), size.height(), size.scale())) {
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
