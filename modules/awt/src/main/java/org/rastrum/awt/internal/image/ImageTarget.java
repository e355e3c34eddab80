package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.SinglePixelPackedSampleModel;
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
    private final boolean inPlace;
    private @Nullable Shadow shadow;
    private @Nullable RenderPass pass;

    public ImageTarget(BufferedImage image, Renderer renderer) {
        AwtLimits.checkTarget(image.getWidth(), image.getHeight());
        this.image = image;
        this.renderer = renderer;
        int type = image.getType();
        inPlace = (type == BufferedImage.TYPE_INT_RGB || type == BufferedImage.TYPE_INT_ARGB_PRE)
                && image.getSampleModel() instanceof SinglePixelPackedSampleModel
                && image.getRaster().getDataBuffer() instanceof DataBufferInt;
    }

    @Override
    public BufferedImage image() {
        return image;
    }

    @Override
    public Canvas canvas() {
        if (pass == null) {
            Framebuffer.Option[] options = image.getColorModel().hasAlpha()
                    ? new Framebuffer.Option[0]
                    : new Framebuffer.Option[] {Framebuffer.Option.OPAQUE};
            pass = renderer.begin(inPlace ? share(options) : shadow().framebuffer(options));
        }
        return pass.canvas();
    }

    @Override
    public boolean needsAreas() {
        return !inPlace;
    }

    @Override
    public void willDraw(Rectangle area) {
        if (!inPlace) {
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

    private Framebuffer share(Framebuffer.Option[] options) {
        Raster raster = image.getRaster();
        DataBufferInt buffer = (DataBufferInt) raster.getDataBuffer();
        SinglePixelPackedSampleModel layout = (SinglePixelPackedSampleModel) raster.getSampleModel();
        int offset = buffer.getOffset()
                + layout.getOffset(-raster.getSampleModelTranslateX(), -raster.getSampleModelTranslateY());
        return Framebuffer.wrap(
                buffer.getData(), offset, layout.getScanlineStride(), image.getWidth(), image.getHeight(), options);
    }
}
