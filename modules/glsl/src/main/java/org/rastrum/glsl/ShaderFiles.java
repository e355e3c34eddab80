package org.rastrum.glsl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rastrum.glsl.internal.GlslLimits;

/** Reads shaders as editors save them. */
public final class ShaderFiles {
    /** The most that the longest source can take in any encoding. */
    private static final int MOST_BYTES = 4 * GlslLimits.SOURCE_LENGTH + 4;

    private ShaderFiles() {}

    /**
     * Reads a file in UTF-8 or UTF-16, with or without a byte-order mark. Any other is taken as Latin-1, which will do
     * since only comments can be outside ASCII.
     *
     * @throws IOException if it cannot be read, or is longer than any shader may be
     */
    public static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /**
     * Reads a stream to its end, as {@link #read(Path)} does, and leaves it open.
     *
     * @throws IOException if it cannot be read, or is longer than any shader may be
     */
    public static String read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new IOException("a shader may have at most " + GlslLimits.SOURCE_LENGTH + " characters");
        }
        String text = decode(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decode(byte[] bytes) {
        int start = bytes.length < 2 ? 0x2020 : (bytes[0] & 255) << 8 | (bytes[1] & 255);
        if (start == 0xFEFF || start >> 8 == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (start == 0xFFFE || (start & 255) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }
}
