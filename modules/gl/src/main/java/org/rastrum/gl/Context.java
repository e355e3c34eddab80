package org.rastrum.gl;

import org.rastrum.Framebuffer;
import org.rastrum.Renderer;

/**
 * An OpenGL ES 2.0 context. Its methods are the specification's, and behave as that says.
 *
 * <p>A buffer stands for a pointer to its position, and may be read or written up to its capacity; its position never
 * moves. Contexts share nothing, and one thread at a time may use each. A context holds only heap memory, so it needs
 * no closing.
 */
public class Context extends QueryCalls {
    /**
     * Makes a context whose default framebuffer has 8-bit channels, depth and an 8-bit stencil.
     *
     * @param renderer what draws, which stays the caller's to close and may serve several contexts
     * @param multisampled whether that framebuffer has four samples per pixel
     * @throws IllegalArgumentException unless each side is 1 to 16,384
     */
    public Context(Renderer renderer, int width, int height, boolean multisampled) {
        super(renderer, frame(width, height, multisampled));
    }

    /** Gives the default framebuffer another size, and clears it. The viewport and the scissor stay as they are. */
    public void resize(int width, int height) {
        Framebuffer frame = frame(width, height, window.framebuffer().has(Framebuffer.Option.MULTISAMPLE));
        passes.finish();
        window = new Target(frame, true, true, true);
    }

    /**
     * Finishes all draws, and copies the default framebuffer as ARGB, with its top row first.
     *
     * @throws IndexOutOfBoundsException if the array is shorter than the width times the height
     */
    public void readFrame(int[] argb) {
        passes.finish();
        Framebuffer frame = window.framebuffer();
        int width = frame.width();
        for (int y = 0; y < frame.height(); y++) {
            System.arraycopy(frame.pixels(), (frame.height() - 1 - y) * width, argb, y * width, width);
        }
    }

    private static Framebuffer frame(int width, int height, boolean multisampled) {
        if (Math.max(width, height) > GlLimits.SIDE) {
            throw new IllegalArgumentException("a side of " + width + "x" + height + " is above " + GlLimits.SIDE);
        }
        return multisampled
                ? new Framebuffer(width, height, Framebuffer.Option.MULTISAMPLE)
                : new Framebuffer(width, height);
    }
}
