package org.rastrum.gl;

import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/**
 * The one open pass. Draws wait in it for as long as they go to one framebuffer and nothing that they read changes, so
 * that each tile is drawn once.
 */
final class Passes {
    private final Renderer renderer;
    private @Nullable RenderPass open;
    private long serial = 1;
    private long heldBytes;

    Passes(Renderer renderer) {
        this.renderer = renderer;
    }

    @SuppressWarnings("ReferenceEquality")
    RenderPass on(Framebuffer framebuffer) {
        if (heldBytes > GlLimits.HELD_BYTES || (open != null && open.target() != framebuffer)) {
            finish();
        }
        if (open == null) {
            open = renderer.begin(framebuffer);
        }
        return open;
    }

    /** Returns the number of the open pass, or of the next. What a draw reads is marked with it. */
    long serial() {
        return serial;
    }

    /** Counts memory that only waiting draws keep alive. */
    void hold(long bytes) {
        heldBytes += bytes;
    }

    void finish() {
        RenderPass pass = open;
        open = null;
        serial++;
        heldBytes = 0;
        if (pass != null) {
            pass.close();
        }
    }
}
