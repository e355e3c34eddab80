package org.rastrum.awt;

import java.awt.image.BufferedImage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.app.AppLoop;
import org.rastrum.app.FramePacer;
import org.rastrum.app.InputEvent;

/**
 * The thread behind an {@link AppPanel}. It renders into one buffer while Swing may be painting the other. Painting
 * and publishing take the same lock, so once a frame is published nobody is reading the one before.
 */
final class FramePump {
    /** The size in pixels that frames should have, and how many the screen shows in a second. */
    record View(int width, int height, double scale, int refreshRate) {
        static final View HIDDEN = new View(0, 0, 1, 1);
    }

    private final AppLoop loop;
    private final Runnable onFrame;
    private final CompletableFuture<Void> completion = new CompletableFuture<>();
    private final Object latestLock = new Object();
    private @Nullable BufferedImage latest;
    private double latestScale = 1;
    private volatile View view = View.HIDDEN;
    private volatile @Nullable Thread thread;
    private volatile boolean watched;
    private CompletableFuture<Void> stopped = CompletableFuture.completedFuture(null);

    FramePump(App app, Renderer renderer, Runnable onFrame) {
        loop = new AppLoop(app, renderer);
        this.onFrame = onFrame;
    }

    void start() {
        CompletableFuture<Void> ended = new CompletableFuture<>();
        Thread started = new Thread(() -> run(ended), "rastrum-app");
        started.setDaemon(true);
        stopped = ended;
        thread = started;
        started.start();
    }

    void stop() {
        Thread running = thread;
        thread = null;
        LockSupport.unpark(running);
        stopped.join();
    }

    void post(InputEvent event) {
        if (!completion.isDone()) {
            loop.post(event);
            LockSupport.unpark(thread);
        }
    }

    void requestFrame() {
        loop.requestFrame();
        LockSupport.unpark(thread);
    }

    void setView(View changed) {
        view = changed;
        LockSupport.unpark(thread);
    }

    CompletionStage<Void> completion() {
        watched = true;
        return completion.minimalCompletionStage();
    }

    /** Tells whether the app is still running, and has a wish. */
    boolean wants(Predicate<AppLoop> wish) {
        return !loop.isFinished() && !completion.isDone() && wish.test(loop);
    }

    /** Renders on the calling thread. The pump must not be running. */
    void renderNow(View wanted) {
        if (wanted.width() > 0 && wanted.height() > 0 && !completion.isDone()) {
            render(wanted);
            finishIfAsked();
        }
    }

    /** Lends out the newest frame, if there is one, with its scale. */
    void withLatest(ObjDoubleConsumer<@Nullable BufferedImage> painter) {
        synchronized (latestLock) {
            painter.accept(latest, latestScale);
        }
    }

    private void run(CompletableFuture<Void> ended) {
        try {
            try {
                pumpFrames();
            } finally {
                // First, because what waits for the completion may well dispose of the window.
                ended.complete(null);
            }
            finishIfAsked();
        } catch (RuntimeException | Error e) {
            completion.completeExceptionally(e);
            onFrame.run();
            if (!watched) {
                throw e;
            }
        }
    }

    private void pumpFrames() {
        FramePacer pacer = new FramePacer(System.nanoTime());
        while (Thread.currentThread().equals(thread) && !loop.isFinished() && !completion.isDone()) {
            View wanted = view;
            long now = System.nanoTime();
            if (!loop.needsFrame(wanted.width(), wanted.height(), wanted.scale())) {
                LockSupport.park();
            } else if (pacer.delay(now) > 0) {
                LockSupport.parkNanos(pacer.delay(now));
            } else {
                pacer.begin(now, wanted.refreshRate());
                render(wanted);
                onFrame.run();
            }
        }
    }

    private void render(View wanted) {
        BufferedImage image = SharedImages.imageOf(loop.render(wanted.width(), wanted.height(), wanted.scale()), false);
        synchronized (latestLock) {
            latest = image;
            latestScale = wanted.scale();
        }
    }

    private void finishIfAsked() {
        if (loop.isFinished()) {
            completion.complete(null);
        }
    }
}
