package org.rastrum.gl;

import org.rastrum.glsl.internal.GlslLimits;

/** What the context reports, and holds calls to. */
final class GlLimits {
    static final int ATTRIBUTES = GlslLimits.ATTRIBUTES;
    static final int TEXTURE_UNITS = GlslLimits.SAMPLERS;
    static final int LEVELS = 15;
    static final int SIDE = 1 << (LEVELS - 1);

    /** Of a pixel of a multisampled framebuffer. */
    static final int SAMPLES = 4;

    /** Of lines and points, in pixels. */
    static final int WIDTH = 1024;

    /** The vertices or indices of one draw. */
    static final int VERTICES = 1 << 24;

    /** Waiting draws are run once the copies that they hold pass this. */
    static final int HELD_BYTES = 32 << 20;

    /** What each link counts for among those, as waiting draws keep the program that it replaces. */
    static final int PROGRAM_BYTES = 1 << 20;

    private GlLimits() {}
}
