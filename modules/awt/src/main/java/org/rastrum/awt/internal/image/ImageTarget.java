package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.awt.internal.AwtLimits;

/** A {@code BufferedImage}, drawn on in place if its pixels are a framebuffer's, and else through a {@link Shadow}. */
public final class ImageTarget implements Target {
    private final BufferedImage image;
    private final Renderer renderer;
    private final @Nullable Framebuffer inPlace;
    private @Nullable Shadow shadow;
    private @Nullable RenderPass pass;

    /** Takes an image, and the way to a framebuffer that shares the pixels of one that can be drawn on in place. */
    public ImageTarget(BufferedImage image, Renderer renderer, Function<BufferedImage, Framebuffer> share) {
        AwtLimits.checkTarget(image.getWidth(), image.getHeight());
        this.image = image;
        this.renderer = renderer;
        int type = image.getType();
        boolean shareable = type == BufferedImage.TYPE_INT_RGB || type == BufferedImage.TYPE_INT_ARGB_PRE;
        inPlace = shareable ? share.apply(image) : null;
    }

    @Override
    public BufferedImage image() {
        return image;
    }

    @Override
    public Canvas canvas() {
        if (pass == null) {
            pass = renderer.begin(inPlace != null ? inPlace : shadow().framebuffer());
        }
        return pass.canvas();
    }

    @Override
    public boolean needsAreas() {
        return inPlace == null;
    }

    @Override
    public void willDraw(Rectangle area) {
        if (inPlace == null) {
            shadow().load(area);
        }
    }

    @Override
    public void flush() {
        if (pass != null) {
            pass.flush();
        }
        if (shadow != null) {
            shadow.store();
        }
    }

    @Override
    public void finish() {
        RenderPass lastPass = pass;
        Shadow lastShadow = shadow;
        pass = null;
        shadow = null;
        if (lastPass != null) {
            lastPass.close();
        }
        if (lastShadow != null) {
            lastShadow.store();
            lastShadow.release();
        }
    }

    private Shadow shadow() {
        if (shadow == null) {
            shadow = new Shadow(image);
        }
        return shadow;
    }
}
