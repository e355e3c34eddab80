package org.rastrum.app;

import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/** What an app needs to draw one frame. It is valid during one call of {@link App#render}. */
public final class Frame {
    private final Renderer renderer;
    private final Framebuffer target;
    private final double scale;
    private final double time;
    private final double step;
    private final Keyboard keyboard;

    Frame(Renderer renderer, Framebuffer target, double scale, double time, double step, Keyboard keyboard) {
        this.renderer = renderer;
        this.target = target;
        this.scale = scale;
        this.time = time;
        this.step = step;
        this.keyboard = keyboard;
    }

    /** {@return a new pass on the target} */
    public RenderPass begin() {
        return renderer.begin(target);
    }

    /** {@return the renderer, for passes on the app's own framebuffers} */
    public Renderer renderer() {
        return renderer;
    }

    /** {@return the framebuffer that will be shown} Two take turns, so it does not hold the last frame: clear it. */
    public Framebuffer target() {
        return target;
    }

    /** {@return the target's width in pixels} */
    public int width() {
        return target.width();
    }

    /** {@return the target's height in pixels} */
    public int height() {
        return target.height();
    }

    /** {@return the width over the height} */
    public float aspect() {
        return (float) width() / height();
    }

    /** {@return how much the screen enlarges text and controls: 1 on most screens, 2 on a typical HiDPI one} */
    public double scale() {
        return scale;
    }

    /** {@return the sum of all steps so far, this frame's included, in seconds} */
    public double time() {
        return time;
    }

    /**
     * {@return the seconds since the last frame} In a window it is at most 0.25, so that a stall is not a leap, and it
     * is 0 in the first frame and after one that did not animate.
     */
    public double step() {
        return step;
    }

    /**
     * {@return whether a key is held down}
     *
     * @param key the key
     */
    public boolean isDown(Key key) {
        return keyboard.isDown(key);
    }

    /**
     * {@return whether the key in a place is held down, whatever the layout}
     *
     * @param position the place
     */
    public boolean isDown(PhysicalKey position) {
        return keyboard.isDown(position);
    }
}
