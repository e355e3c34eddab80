package org.rastrum.svg.internal.read;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.rastrum.svg.internal.jsvg.SvgLog;

/**
 * Decodes one drawing's raster images. JSVG's decoder allocates whatever size a header declares, and leaves temporary
 * files open.
 */
final class Images {
    private final SvgLog log;
    private long pixels;

    Images(SvgLog log) {
        this.log = log;
    }

    /**
     * Returns as much of an image as can be decoded.
     *
     * @param name what messages call it
     * @throws Refusal if it is past the limit, alone or with those before it
     */
    BufferedImage decode(byte[] bytes, String name) throws IOException {
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw new IOException("its format is unknown");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(input);
                return decode(reader, name);
            } finally {
                reader.dispose();
            }
        } catch (RuntimeException e) { // decoders answer damage with all manner of exceptions
            throw new IOException("it is damaged", e);
        }
    }

    private BufferedImage decode(ImageReader reader, String name) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if ((long) width * height > SvgLimits.MAX_IMAGE_PIXELS) {
            throw new Refusal(name + " is " + width + "x" + height + ", which is more than "
                    + SvgLimits.MAX_IMAGE_PIXELS + " pixels; resize it");
        }
        pixels += (long) width * height;
        if (pixels > SvgLimits.MAX_IMAGE_PIXELS) {
            throw new Refusal(
                    "its images have more than " + SvgLimits.MAX_IMAGE_PIXELS + " pixels in all; resize them");
        }
        BufferedImage image = reader.getImageTypes(0).next().createBufferedImage(width, height);
        ImageReadParam into = reader.getDefaultReadParam();
        into.setDestination(image);
        try {
            return reader.read(0, into);
        } catch (IOException | RuntimeException e) {
            log.warn(name + " is damaged, and only part of it is drawn");
            return image;
        }
    }
}
