package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.awt.internal.AwtLimits;

/** A {@code BufferedImage} of any type. Each tile is converted as it is drawn, so there is no copy of the image. */
public final class ImageTarget implements Target {
    private final BufferedImage image;
    private final Renderer renderer;
    private final Framebuffer framebuffer;
    private @Nullable RenderPass pass;

    public ImageTarget(BufferedImage image, Renderer renderer) {
        int width = image.getWidth();
        int height = image.getHeight();
        AwtLimits.checkTarget(width, height);
        this.image = image;
        this.renderer = renderer;
        framebuffer = image.getColorModel().hasAlpha()
                ? Framebuffer.over(ImageRows.of(image), width, height)
                : Framebuffer.over(ImageRows.of(image), width, height, Framebuffer.Option.OPAQUE);
    }

    @Override
    public BufferedImage image() {
        return image;
    }

    @Override
    public Canvas canvas() {
        if (pass == null) {
            pass = renderer.begin(framebuffer);
        }
        return pass.canvas();
    }

    @Override
    public void flush() {
        if (pass != null) {
            pass.flush();
        }
    }

    @Override
    public void finish() {
        RenderPass last = pass;
        pass = null;
        if (last != null) {
            last.close();
        }
    }
}
