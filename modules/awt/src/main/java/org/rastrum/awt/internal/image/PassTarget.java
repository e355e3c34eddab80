package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import org.rastrum.Canvas;
import org.rastrum.RenderPass;

/** A caller's open pass. Its canvas is borrowed, and handed back in the state it had. */
public final class PassTarget implements Target {
    private final RenderPass pass;
    private final BufferedImage image;
    private boolean borrowed;

    /** Takes a pass, and an image that shares the pixels of its framebuffer. */
    public PassTarget(RenderPass pass, BufferedImage image) {
        this.pass = pass;
        this.image = image;
    }

    @Override
    public BufferedImage image() {
        return image;
    }

    @Override
    public Canvas canvas() {
        if (!borrowed) {
            pass.canvas().save();
            borrowed = true;
        }
        return pass.canvas();
    }

    @Override
    public void flush() {
        pass.flush();
    }

    @Override
    public void finish() {
        if (borrowed) {
            borrowed = false;
            pass.canvas().restore();
        }
    }
}
