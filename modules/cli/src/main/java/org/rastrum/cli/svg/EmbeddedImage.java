package org.rastrum.cli.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads the header of an image in a {@code data:} URI, since JSVG allocates whatever size that declares. */
final class EmbeddedImage {
    private EmbeddedImage() {}

    /** Returns the declared size, or 0 by 0 if no decoder knows the format. */
    static Dimension size(URI uri) throws IOException {
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes(uri)))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                return new Dimension();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(input);
                return new Dimension(reader.getWidth(0), reader.getHeight(0));
            } finally {
                reader.dispose();
            }
        }
    }

    private static byte[] bytes(URI uri) {
        String text = uri.getSchemeSpecificPart();
        int start = text.indexOf(',') + 1;
        String data = text.substring(start);
        boolean base64 = text.substring(0, start).toLowerCase(Locale.ROOT).contains("base64");
        return base64 ? Base64.getMimeDecoder().decode(data) : data.getBytes(UTF_8);
    }
}
