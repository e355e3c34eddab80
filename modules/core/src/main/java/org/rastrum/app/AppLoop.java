package org.rastrum.app;

import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;

/**
 * Runs an app one frame at a time: the part of a window that is the same in every toolkit. Use it directly to run an
 * app with no display, or to show one in a toolkit of your own. It starts no thread.
 *
 * <p>Only one thread at a time may render. The other methods may be called from any thread.
 */
public final class AppLoop {
    private static final double LONGEST_STEP = 0.25;

    private final App app;
    private final Renderer renderer;
    private final Queue<InputEvent> events = new ConcurrentLinkedQueue<>();
    private final Keyboard keyboard = new Keyboard();
    private @Nullable Framebuffer back;
    private volatile @Nullable Framebuffer front;
    private volatile double frontScale;
    private volatile boolean requested;
    private volatile boolean animating;
    private volatile boolean finished;
    private volatile boolean pointerCapture;
    private volatile boolean fullScreen;
    private double time;
    private long lastNanos;

    /**
     * Makes a loop whose time is 0.
     *
     * @param app what to run
     * @param renderer what to draw with; the caller closes it
     */
    public AppLoop(App app, Renderer renderer) {
        this.app = Objects.requireNonNull(app, "app");
        this.renderer = Objects.requireNonNull(renderer, "renderer");
    }

    /**
     * Queues an event, which the app receives before its next frame.
     *
     * @param event what happened
     */
    public void post(InputEvent event) {
        events.add(Objects.requireNonNull(event, "event"));
    }

    /** Makes {@link #needsFrame} true until a frame begins, because something that the app shows has changed. */
    public void requestFrame() {
        requested = true;
    }

    /**
     * {@return whether a new frame could differ from the last} It is false for an empty size, as a minimised window
     * has, and once the app has finished.
     *
     * @param width the width that the frame would have
     * @param height its height
     * @param scale its {@link Frame#scale}
     */
    public boolean needsFrame(int width, int height, double scale) {
        if (width < 1 || height < 1 || finished) {
            return false;
        }
        return animating || requested || !events.isEmpty() || scale != frontScale || !hasSize(front, width, height);
    }

    /** {@return whether the app has asked to end} */
    public boolean isFinished() {
        return finished;
    }

    /** {@return whether the app asked for the pointer after its last frame} */
    public boolean wantsPointerCapture() {
        return pointerCapture;
    }

    /** {@return whether the app asked for the whole screen after its last frame} */
    public boolean wantsFullScreen() {
        return fullScreen;
    }

    /**
     * Renders a frame whose step is the real time since the last one. Time stands still while the app is not
     * {@linkplain App#isAnimating animating}.
     *
     * @param width the width in pixels
     * @param height the height in pixels
     * @param scale the {@link Frame#scale}
     * @return the finished frame, which stays intact while the next one renders
     */
    public Framebuffer render(int width, int height, double scale) {
        double elapsed = (System.nanoTime() - lastNanos) * 1e-9;
        return render(width, height, scale, animating ? Math.min(elapsed, LONGEST_STEP) : 0);
    }

    /**
     * Delivers the waiting events, then renders a frame with a given step, which makes a run repeatable.
     *
     * @param width the width in pixels
     * @param height the height in pixels
     * @param scale the {@link Frame#scale}
     * @param step the seconds to advance by
     * @return the finished frame, which stays intact while the next one renders
     */
    public Framebuffer render(int width, int height, double scale, double step) {
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("the scale must be above 0, not " + scale);
        }
        if (!(step >= 0 && Double.isFinite(step))) {
            throw new IllegalArgumentException("the time step must be 0 or more, not " + step);
        }
        lastNanos = System.nanoTime();
        requested = false;
        deliverEvents();
        Framebuffer target = fit(back, width, height, app.framebufferOptions());
        time += step;
        app.render(new Frame(renderer, target, scale, time, step, keyboard));
        back = front;
        front = target;
        frontScale = scale;
        animating = app.isAnimating();
        finished = app.isFinished();
        pointerCapture = app.wantsPointerCapture();
        fullScreen = app.wantsFullScreen();
        return target;
    }

    private void deliverEvents() {
        for (InputEvent event = events.poll(); event != null; event = events.poll()) {
            keyboard.follow(event, next -> app.handle(next, keyboard.modifiers()));
        }
    }

    private static Framebuffer fit(@Nullable Framebuffer old, int width, int height, Set<Framebuffer.Option> options) {
        if (old != null && hasSize(old, width, height) && hasExactly(old, options)) {
            return old;
        }
        return new Framebuffer(width, height, options.toArray(Framebuffer.Option[]::new));
    }

    private static boolean hasSize(@Nullable Framebuffer buffer, int width, int height) {
        return buffer != null && buffer.width() == width && buffer.height() == height;
    }

    private static boolean hasExactly(Framebuffer buffer, Set<Framebuffer.Option> options) {
        for (Framebuffer.Option option : Framebuffer.Option.values()) {
            if (buffer.has(option) != options.contains(option)) {
                return false;
            }
        }
        return true;
    }
}
