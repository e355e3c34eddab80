package org.rastrum.scene.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.rastrum.Framebuffer;
import org.rastrum.display.PackedImage;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.image.ImageDecoder;
import org.rastrum.scene.internal.image.ImageEncoder;
import org.rastrum.scene.internal.source.Input;

/**
 * Reads and writes pictures. When writing a file, its extension chooses the format, in any letter case. The bytes go to
 * a temporary file that is then moved into place, so a failure leaves an existing file untouched.
 */
public final class ImageFiles {
    /** The JPEG quality unless another is given. */
    public static final int DEFAULT_JPEG_QUALITY = 92;

    private static final String UNNAMED = "image";

    private ImageFiles() {}

    /**
     * Reads a PNG, JPEG, BMP, GIF, TGA, TIFF or WebP file. Grey and 16-bit values are taken as stored.
     *
     * @param file the image, whose format is told from its content
     * @return its pixels
     * @throws BadFileException if the file is missing, damaged, of another format or past a limit
     */
    public static Image read(Path file) throws BadFileException {
        return PastLimitException.unwrap(() -> ImageDecoder.decode(Input.of(file)));
    }

    /**
     * Reads an image that is in memory, as {@link #read(Path)} does a file.
     *
     * @param bytes the content of an image file
     * @return its pixels
     * @throws BadFileException if the image is damaged, of another format or past a limit
     */
    public static Image read(byte[] bytes) throws BadFileException {
        return PastLimitException.unwrap(() -> ImageDecoder.decode(Input.of(bytes, UNNAMED)));
    }

    /**
     * Reads an image from a stream, as {@link #read(Path)} does from a file.
     *
     * @param in is read to its end, and left open
     * @return its pixels
     * @throws BadFileException if the stream fails, or the image is damaged, of another format or past a limit
     */
    public static Image read(InputStream in) throws BadFileException {
        return PastLimitException.unwrap(() -> ImageDecoder.decode(Input.of(in, UNNAMED)));
    }

    /**
     * Writes a framebuffer's colours. JPEG has no alpha, so it shows the picture over white.
     *
     * @param picture a framebuffer whose pass is finished
     * @param file a {@code .png}, {@code .jpg} or {@code .jpeg} file
     * @throws BadFileException if the file has another extension or cannot be written
     */
    public static void write(Framebuffer picture, Path file) throws BadFileException {
        write(picture, file, DEFAULT_JPEG_QUALITY);
    }

    /**
     * Writes a framebuffer's colours, with a choice of JPEG quality.
     *
     * @param picture a framebuffer whose pass is finished
     * @param file a {@code .png}, {@code .jpg} or {@code .jpeg} file
     * @param jpegQuality from 1 to 100
     * @throws BadFileException if the file has another extension or cannot be written
     */
    public static void write(Framebuffer picture, Path file, int jpegQuality) throws BadFileException {
        checkQuality(jpegQuality);
        switch (FileNames.extension(file)) {
            case "png" -> SafeOutput.write(file, ImageEncoder.of(picture, true)::writePng);
            case "jpg", "jpeg" ->
                SafeOutput.write(file, out -> ImageEncoder.of(picture, false).writeJpeg(out, jpegQuality));
            default -> throw wrongExtension(file, ".png, .jpg or .jpeg");
        }
    }

    /**
     * Writes a picture that was converted for a display.
     *
     * @param picture the picture
     * @param file a {@code .png} file, or a {@code .raw} or {@code .bin} file for the display's bytes with no header
     * @throws BadFileException if the file has another extension or cannot be written
     */
    public static void write(PackedImage picture, Path file) throws BadFileException {
        switch (FileNames.extension(file)) {
            case "png" -> SafeOutput.write(file, ImageEncoder.of(picture)::writePng);
            case "raw", "bin" -> SafeOutput.write(file, out -> out.write(picture.bytes()));
            default -> throw wrongExtension(file, ".png, .raw or .bin");
        }
    }

    /**
     * Writes one number for each pixel, such as its depth.
     *
     * @param values the numbers, row by row from the top
     * @param width the number of columns
     * @param height the number of rows
     * @param file a {@code .pfm} file for the floats themselves, or a {@code .png} file for 16-bit grey from 0 to 1
     * @throws BadFileException if the file has another extension or cannot be written
     */
    public static void write(float[] values, int width, int height, Path file) throws BadFileException {
        checkSize(values, width, height);
        switch (FileNames.extension(file)) {
            case "png" -> SafeOutput.write(file, ImageEncoder.of(values, width, height)::writePng);
            case "pfm" -> SafeOutput.write(file, out -> ImageEncoder.writePfm(values, width, height, out));
            default -> throw wrongExtension(file, ".png or .pfm");
        }
    }

    /**
     * Writes a framebuffer's colours to a stream, as the bytes of a PNG file.
     *
     * @param picture a framebuffer whose pass is finished
     * @param out is left open
     * @throws IOException if the stream fails
     */
    public static void writePng(Framebuffer picture, OutputStream out) throws IOException {
        ImageEncoder.of(picture, true).writePng(out);
    }

    /**
     * Writes a picture that was converted for a display to a stream, as the bytes of a PNG file.
     *
     * @param picture the picture
     * @param out is left open
     * @throws IOException if the stream fails
     */
    public static void writePng(PackedImage picture, OutputStream out) throws IOException {
        ImageEncoder.of(picture).writePng(out);
    }

    /**
     * Writes a framebuffer's colours over white to a stream, as the bytes of a JPEG file.
     *
     * @param picture a framebuffer whose pass is finished
     * @param out is left open
     * @param quality from 1 to 100
     * @throws IOException if the stream fails
     */
    public static void writeJpeg(Framebuffer picture, OutputStream out, int quality) throws IOException {
        checkQuality(quality);
        ImageEncoder.of(picture, false).writeJpeg(out, quality);
    }

    /**
     * Writes one number for each pixel to a stream, as the bytes of a PFM file.
     *
     * @param values the numbers, row by row from the top
     * @param width the number of columns
     * @param height the number of rows
     * @param out is left open
     * @throws IOException if the stream fails
     */
    public static void writePfm(float[] values, int width, int height, OutputStream out) throws IOException {
        checkSize(values, width, height);
        ImageEncoder.writePfm(values, width, height, out);
    }

    private static void checkQuality(int quality) {
        if (quality < 1 || quality > 100) {
            throw new IllegalArgumentException("the JPEG quality must be from 1 to 100, not " + quality);
        }
    }

    private static void checkSize(float[] values, int width, int height) {
        if (width < 1 || height < 1 || (long) width * height != values.length) {
            throw new IllegalArgumentException(
                    "a picture of " + width + "x" + height + " cannot have " + values.length + " values");
        }
    }

    private static BadFileException wrongExtension(Path file, String choices) {
        return new BadFileException(file, "cannot be written: its name must end in " + choices);
    }
}
