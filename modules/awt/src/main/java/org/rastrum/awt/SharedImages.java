package org.rastrum.awt;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.SinglePixelPackedSampleModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.List;
import org.rastrum.Framebuffer;
import org.rastrum.awt.internal.image.Images;

/**
 * Makes a framebuffer and a {@link BufferedImage} share one array of pixels, so that nothing is copied. The image is
 * up to date whenever no pass on the framebuffer has commands waiting.
 */
public final class SharedImages {
    private static final int RED = 0xFF0000;
    private static final int GREEN = 0xFF00;
    private static final int BLUE = 0xFF;
    private static final int ALPHA = 0xFF000000;

    private SharedImages() {}

    /**
     * {@return a framebuffer that draws straight into an image} For a subimage it touches only that part of the parent.
     *
     * @param image of type {@code TYPE_INT_ARGB_PRE}, or {@code TYPE_INT_RGB}, which makes the framebuffer
     *     {@link Framebuffer.Option#OPAQUE OPAQUE}
     * @param options what else the framebuffer has
     * @throws IllegalArgumentException if the image stores its pixels in any other way
     */
    public static Framebuffer framebufferOf(BufferedImage image, Framebuffer.Option... options) {
        int type = image.getType();
        if (type != BufferedImage.TYPE_INT_ARGB_PRE && type != BufferedImage.TYPE_INT_RGB) {
            throw new IllegalArgumentException("a framebuffer can share only a TYPE_INT_ARGB_PRE or TYPE_INT_RGB image,"
                    + " not one of type " + type + "; RastrumGraphics draws on any type");
        }
        Framebuffer.Option[] all = options;
        if (type == BufferedImage.TYPE_INT_RGB) {
            all = Arrays.copyOf(options, options.length + 1);
            all[options.length] = Framebuffer.Option.OPAQUE;
        } else if (List.of(options).contains(Framebuffer.Option.OPAQUE)) {
            throw new IllegalArgumentException("an OPAQUE framebuffer needs a TYPE_INT_RGB image");
        }
        WritableRaster raster = image.getRaster();
        DataBufferInt buffer = (DataBufferInt) raster.getDataBuffer();
        SinglePixelPackedSampleModel layout = (SinglePixelPackedSampleModel) raster.getSampleModel();
        int offset = Images.index(image, 0, 0);
        return Framebuffer.wrap(
                buffer.getData(), offset, layout.getScanlineStride(), image.getWidth(), image.getHeight(), all);
    }

    /**
     * {@return an image that shows a framebuffer's pixels} Its type is {@code TYPE_INT_RGB} if the framebuffer is
     * opaque, and {@code TYPE_INT_ARGB_PRE} if not.
     *
     * @param framebuffer the owner of the pixels
     * @throws IllegalStateException if they are in a {@code PixelStore}
     */
    public static BufferedImage imageOf(Framebuffer framebuffer) {
        return imageOf(framebuffer, !framebuffer.has(Framebuffer.Option.OPAQUE));
    }

    /** Without alpha, premultiplied pixels look as they would over black. */
    static BufferedImage imageOf(Framebuffer framebuffer, boolean alpha) {
        DirectColorModel colors = alpha
                ? new DirectColorModel(
                        ColorSpace.getInstance(ColorSpace.CS_sRGB),
                        32,
                        RED,
                        GREEN,
                        BLUE,
                        ALPHA,
                        true,
                        DataBuffer.TYPE_INT)
                : new DirectColorModel(24, RED, GREEN, BLUE);
        int[] pixels = framebuffer.pixels();
        DataBufferInt buffer = new DataBufferInt(pixels, pixels.length - framebuffer.offset(), framebuffer.offset());
        WritableRaster raster = Raster.createPackedRaster(
                buffer, framebuffer.width(), framebuffer.height(), framebuffer.stride(), colors.getMasks(), null);
        return new BufferedImage(colors, raster, alpha, null);
    }
}
