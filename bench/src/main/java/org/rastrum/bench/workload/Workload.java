package org.rastrum.bench.workload;

import org.rastrum.Renderer;

/** A frame that can be drawn again and again. Its geometry and its framebuffer are made beforehand. */
public interface Workload {
    /** Draws the whole frame, from the clear to finished pixels. */
    void draw(Renderer renderer);

    /** Returns the last frame. */
    Picture picture();

    /** Returns the time that the last frame spent in the pipeline's parallel phases, or 0 if that is not known. */
    default long parallelNanos() {
        return 0;
    }
}
