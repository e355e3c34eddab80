package org.rastrum.scene.internal.image;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.source.Input;

/** Decodes an image of any format that ImageIO knows, recognised by its content, keeping the values as stored. */
public final class ImageDecoder {
    /**
     * The most pixels that one byte can stand for, by format. Deflate expands 1032-fold, and a PNG can have eight
     * pixels to the byte. A JPEG spends at least a bit on 64 pixels, and a TGA run two bytes on 128.
     */
    private static final Map<String, Integer> MOST_PIXELS_PER_BYTE = Map.of("png", 8256, "jpeg", 512, "tga", 64);

    /** Formats of textures that are not read, by what their first bytes hold. */
    private static final Map<String, String> OTHER_FORMATS =
            Map.of("KTX 20", "KTX2", "KTX 11", "KTX", "ftypavi", "AVIF", "DDS ", "DDS", "v/1\u0001", "OpenEXR");

    private ImageDecoder() {}

    /** Decodes an image file. */
    public static Image decode(Input file) throws BadFileException {
        return decode(file.readAll(), file.name());
    }

    /** Decodes an image that came from {@code file}, or from a part of it. */
    public static Image decode(byte[] data, Path file) throws BadFileException {
        try (ArrayImageInput input = new ArrayImageInput(data)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw new BadFileException(
                        file, otherFormat(data) + "not a PNG, JPEG, BMP, GIF, TGA, TIFF or WebP image");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(input, false, true);
                checkSize(reader, data.length, file);
                if (reader.getFormatName().equalsIgnoreCase("webp")) {
                    checkWholeWebp(data);
                    // Its decoder refuses what is packed over 2048 to 1, as a map of one colour is.
                    // Without a length, it holds the size against the heap instead.
                    input.hideLength();
                }
                return isPlainColorJpeg(reader) ? readPacked(reader) : Pixels.of(read(reader, null));
            } finally {
                reader.dispose();
            }
        } catch (BadFileException | PastLimitException e) {
            throw e;
        } catch (IOException | RuntimeException e) { // decoders answer damage with all manner of exceptions
            throw damaged(file, e);
        }
    }

    private static String otherFormat(byte[] data) {
        String head = new String(data, 0, Math.min(data.length, 12), StandardCharsets.ISO_8859_1);
        return OTHER_FORMATS.entrySet().stream()
                .filter(sign -> head.contains(sign.getKey()))
                .map(sign -> "it is " + sign.getValue() + ", and ")
                .sorted()
                .findFirst()
                .orElse("");
    }

    /** The lossless decoder reads zeros past the end. A file states its length, and may lack only its padding. */
    private static void checkWholeWebp(byte[] data) throws EOFException {
        int stated = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).getInt(4);
        if (Integer.toUnsignedLong(stated) + 8 > data.length + data.length % 2) {
            throw new EOFException();
        }
    }

    private static boolean isPlainColorJpeg(ImageReader reader) throws IOException {
        ImageTypeSpecifier type = reader.getFormatName().equalsIgnoreCase("jpeg") ? reader.getRawImageType(0) : null;
        return type != null && type.getNumBands() == 3 && type.getBitsPerBand(0) == Byte.SIZE;
    }

    private static Image readPacked(ImageReader reader) throws IOException {
        PackingRaster pixels = new PackingRaster(reader.getWidth(0), reader.getHeight(0));
        ImageReadParam destination = reader.getDefaultReadParam();
        destination.setDestination(pixels.asDestination());
        BufferedImage image = read(reader, destination);
        return image.getRaster() instanceof PackingRaster ? pixels.toImage() : Pixels.of(image);
    }

    /** The JPEG decoder fills in what a file lacks with grey, and tells only a listener. */
    private static BufferedImage read(ImageReader reader, @Nullable ImageReadParam how) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image = reader.read(0, how);
        if (warnings.stream().anyMatch(warning -> warning.contains("premature end of data segment"))) {
            throw new EOFException();
        }
        return image;
    }

    private static BadFileException damaged(Path file, Exception failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof OutOfMemoryError outOfMemory) { // the PNG decoder wraps even this
            throw outOfMemory;
        }
        String detail = root instanceof EOFException ? "it ends too early" : root.getMessage();
        return new BadFileException(file, "the image is damaged" + (detail == null ? "" : ": " + detail), failure);
    }

    private static void checkSize(ImageReader reader, int bytes, Path file) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        String size = "the image is " + width + "x" + height;
        if (Math.max(width, height) > SceneLimits.MAX_IMAGE_SIDE) {
            throw new PastLimitException(new BadFileException(
                    file, size + ", and a side must be from 1 to " + SceneLimits.MAX_IMAGE_SIDE + "; resize it"));
        }
        if (width < 1 || height < 1) {
            throw new BadFileException(file, size + ", so it has no pixels");
        }
        Integer pixelsPerByte = MOST_PIXELS_PER_BYTE.get(reader.getFormatName().toLowerCase(Locale.ROOT));
        if (pixelsPerByte != null && (long) width * height > (long) bytes * pixelsPerByte) {
            throw new BadFileException(file, size + ", which its " + bytes + " bytes cannot hold");
        }
    }
}
