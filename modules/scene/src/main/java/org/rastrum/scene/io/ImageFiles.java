package org.rastrum.scene.io;

import java.nio.file.Path;
import org.rastrum.Framebuffer;
import org.rastrum.display.PackedImage;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.image.ImageDecoder;
import org.rastrum.scene.internal.image.ImageEncoder;

/**
 * Reads and writes pictures. When writing, the file's extension chooses the format, in any letter case. The bytes go to
 * a temporary file that is then moved into place, so a failure leaves an existing file untouched.
 */
public final class ImageFiles {
    /** The JPEG quality unless another is given. */
    public static final int DEFAULT_JPEG_QUALITY = 92;

    private ImageFiles() {}

    /**
     * Reads a PNG, JPEG, BMP, GIF, TGA, TIFF or WebP file. Grey and 16-bit values are taken as stored.
     *
     * @param file the image, whose format is told from its content
     * @return its pixels
     * @throws BadFileException if the file is missing, damaged, of another format or past a limit
     */
    public static Image read(Path file) throws BadFileException {
        try {
            return ImageDecoder.decode(file);
        } catch (PastLimitException e) {
            throw e.refusal();
        }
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
        if (jpegQuality < 1 || jpegQuality > 100) {
            throw new IllegalArgumentException("the JPEG quality must be from 1 to 100, not " + jpegQuality);
        }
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
        if (width < 1 || height < 1 || (long) width * height != values.length) {
            throw new IllegalArgumentException(
                    "a picture of " + width + "x" + height + " cannot have " + values.length + " values");
        }
        switch (FileNames.extension(file)) {
            case "png" -> SafeOutput.write(file, ImageEncoder.of(values, width, height)::writePng);
            case "pfm" -> SafeOutput.write(file, out -> ImageEncoder.writePfm(values, width, height, out));
            default -> throw wrongExtension(file, ".png or .pfm");
        }
    }

    private static BadFileException wrongExtension(Path file, String choices) {
        return new BadFileException(file, "cannot be written: its name must end in " + choices);
    }
}
