package org.rastrum.display;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rastrum.Framebuffer;

/**
 * How a display stores a pixel. Immutable.
 *
 * <pre>{@code
 * byte[] panel = PixelFormat.RGB565.convert(framebuffer, Dither.ORDERED).bytes();
 * }</pre>
 *
 * <p>No format has alpha. It is dropped, which shows a premultiplied picture as it looks over black.
 */
public final class PixelFormat {
    /** Three bytes: red, green, blue. */
    public static final PixelFormat RGB888 = new PixelFormat(24, false, new Quantizer.Rgb(8, 8));

    /** Five bits of red, six of green and five of blue, with the high byte first, as SPI panels take them. */
    public static final PixelFormat RGB565 = new PixelFormat(16, false, new Quantizer.Rgb(5, 6));

    /** As {@link #RGB565} with the low byte first, as a Linux framebuffer device usually takes them. */
    public static final PixelFormat RGB565_LE = new PixelFormat(16, true, new Quantizer.Rgb(5, 6));

    /** One byte of luma, by the weights of Rec. 601. */
    public static final PixelFormat GRAY8 = new PixelFormat(8, false, new Quantizer.Gray(255));

    /** One bit, set for white. The leftmost pixel is a byte's high bit, and each row starts a new byte. */
    public static final PixelFormat MONO = new PixelFormat(1, false, new Quantizer.Gray(1));

    final Quantizer quantizer;
    final boolean lowByteFirst;
    private final int bitsPerPixel;

    private PixelFormat(int bitsPerPixel, boolean lowByteFirst, Quantizer quantizer) {
        this.bitsPerPixel = bitsPerPixel;
        this.lowByteFirst = lowByteFirst;
        this.quantizer = quantizer;
    }

    /**
     * {@return the format whose pixels are one-byte indices into a palette}
     *
     * @param palette the display's colours, or those {@linkplain Palette#choose chosen} for the picture
     */
    public static PixelFormat indexed(Palette palette) {
        return new PixelFormat(8, false, new Quantizer.Mapped(palette, palette.spacing()));
    }

    /** {@return 1, 8, 16 or 24} */
    public int bitsPerPixel() {
        return bitsPerPixel;
    }

    /** {@return the colour of each code, for the formats of one byte or less} */
    public Optional<Palette> palette() {
        if (quantizer instanceof Quantizer.Mapped mapped) {
            return Optional.of(mapped.palette());
        }
        return bitsPerPixel > 8
                ? Optional.empty()
                : Optional.of(Palette.of(IntStream.range(0, 1 << bitsPerPixel)
                        .map(quantizer::color)
                        .toArray()));
    }

    /**
     * Converts a framebuffer's colours.
     *
     * @param picture a framebuffer whose pass is finished
     * @param dither how to mix the colours that this format lacks
     * @return the picture in this format
     */
    public PackedImage convert(Framebuffer picture, Dither dither) {
        PackedImage image = new PackedImage(this, picture.width(), picture.height());
        return convert(picture.pixels(), picture.offset(), picture.stride(), image, dither);
    }

    /**
     * Converts a picture.
     *
     * @param argb the pixels, row by row from the top
     * @param width the number of columns
     * @param height the number of rows
     * @param dither how to mix the colours that this format lacks
     * @return the picture in this format
     * @throws IllegalArgumentException if the array is not of that size
     */
    public PackedImage convert(int[] argb, int width, int height, Dither dither) {
        if (width < 1 || height < 1 || (long) width * height != argb.length) {
            throw new IllegalArgumentException(
                    "a picture of " + width + "x" + height + " cannot have " + argb.length + " pixels");
        }
        return convert(argb, 0, width, new PackedImage(this, width, height), dither);
    }

    private PackedImage convert(int[] argb, int offset, int stride, PackedImage image, Dither dither) {
        RowDitherer ditherer = new RowDitherer(quantizer, Objects.requireNonNull(dither), image.width());
        int[] row = new int[image.width()];
        for (int y = 0; y < image.height(); y++) {
            System.arraycopy(argb, offset + y * stride, row, 0, row.length);
            ditherer.convert(row, y);
            image.setRow(y, row);
        }
        return image;
    }
}
