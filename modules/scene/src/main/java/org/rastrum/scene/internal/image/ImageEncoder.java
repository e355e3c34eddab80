package org.rastrum.scene.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DataBufferUShort;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.rastrum.Framebuffer;
import org.rastrum.display.PackedImage;
import org.rastrum.display.Palette;

/** Presents pictures to ImageIO's writers, without a copy where it can. */
public final class ImageEncoder {
    private final BufferedImage image;

    private ImageEncoder(BufferedImage image) {
        this.image = image;
    }

    /** An opaque picture is written without alpha. Any other keeps its alpha, or else is laid over white. */
    public static ImageEncoder of(Framebuffer picture, boolean keepAlpha) {
        int width = picture.width();
        int height = picture.height();
        if (isOpaque(picture) && picture.offset() == 0) {
            DirectColorModel model = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
            DataBuffer data = new DataBufferInt(picture.pixels(), picture.pixels().length);
            WritableRaster raster =
                    Raster.createPackedRaster(data, width, height, picture.stride(), model.getMasks(), null);
            return new ImageEncoder(new BufferedImage(model, raster, false, null));
        }
        BufferedImage image =
                new BufferedImage(width, height, keepAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int pixel = picture.getPixel(x, y);
                pixels[y * width + x] = keepAlpha ? unpremultiply(pixel) : pixel + (~pixel >>> 24) * 0x010101;
            }
        }
        return new ImageEncoder(image);
    }

    /** A format with a palette keeps its codes: PNG has one-bit, grey and colour-mapped forms of its own. */
    public static ImageEncoder of(PackedImage picture) {
        int width = picture.width();
        int height = picture.height();
        Palette palette = picture.format().palette().orElse(null);
        if (palette == null) {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = picture.getPixel(i % width, i / width);
            }
            return new ImageEncoder(image);
        }
        int bits = picture.format().bitsPerPixel();
        int[] colors = IntStream.range(0, palette.size()).map(palette::color).toArray();
        IndexColorModel model = new IndexColorModel(bits, colors.length, colors, 0, false, -1, DataBuffer.TYPE_BYTE);
        DataBuffer data = new DataBufferByte(picture.bytes(), picture.bytes().length);
        WritableRaster raster =
                Raster.createWritableRaster(model.createCompatibleSampleModel(width, height), data, null);
        return new ImageEncoder(new BufferedImage(model, raster, false, null));
    }

    /** Values from 0 to 1 become 16-bit grey. */
    public static ImageEncoder of(float[] values, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_USHORT_GRAY);
        short[] samples = ((DataBufferUShort) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) Math.round(0xFFFF * Math.max(0, Math.min(1, values[i])));
        }
        return new ImageEncoder(image);
    }

    public void writePng(OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        write(writer, writer.getDefaultWriteParam(), out);
    }

    /** The quality runs from 1 to 100. */
    public void writeJpeg(OutputStream out, int quality) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality / 100f);
        write(writer, settings, out);
    }

    /** A portable float map: a short header, whose negative scale means little-endian, and rows from the bottom. */
    public static void writePfm(float[] values, int width, int height, OutputStream out) throws IOException {
        out.write(("Pf\n" + width + " " + height + "\n-1.0\n").getBytes(StandardCharsets.US_ASCII));
        byte[] row = new byte[Float.BYTES * width];
        for (int y = height - 1; y >= 0; y--) {
            ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values, y * width, width);
            out.write(row);
        }
    }

    private void write(ImageWriter writer, ImageWriteParam settings, OutputStream out) throws IOException {
        try {
            // Closing this stream only flushes it, and after a failed write that would hide the first exception.
            ImageOutputStream stream = new MemoryCacheImageOutputStream(out);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), settings);
            stream.close();
        } finally {
            writer.dispose();
        }
    }

    private static boolean isOpaque(Framebuffer picture) {
        int common = -1;
        for (int y = 0; y < picture.height(); y++) {
            int start = picture.offset() + y * picture.stride();
            for (int x = 0; x < picture.width(); x++) {
                common &= picture.pixels()[start + x];
            }
        }
        return common >>> 24 == 0xFF || picture.has(Framebuffer.Option.OPAQUE);
    }

    private static int unpremultiply(int pixel) {
        int alpha = pixel >>> 24;
        if (alpha == 0 || alpha == 0xFF) {
            return alpha == 0 ? 0 : pixel;
        }
        int straight = alpha << 24;
        for (int shift = 0; shift <= 16; shift += 8) {
            straight |= Math.min(0xFF, ((pixel >> shift & 0xFF) * 0xFF + alpha / 2) / alpha) << shift;
        }
        return straight;
    }
}
