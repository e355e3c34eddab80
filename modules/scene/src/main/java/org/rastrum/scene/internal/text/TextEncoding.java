package org.rastrum.scene.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The one place that knows how text files are encoded.
 *
 * <p>Keywords and numbers are ASCII, which UTF-8 and the legacy code pages share, so the readers work on bytes. Wider
 * encodings are turned into UTF-8 on the way in, and only names are ever decoded.
 */
final class TextEncoding {
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    private TextEncoding() {}

    /** Returns the text of {@code in} with ASCII characters as single bytes. A byte-order mark stays, as UTF-8. */
    static InputStream narrow(InputStream in) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(in, 4);
        byte[] head = stream.readNBytes(4);
        stream.unread(head);
        Charset charset = head.length < 4
                ? StandardCharsets.UTF_8
                : detect(ByteBuffer.wrap(head).getInt());
        return charset.equals(StandardCharsets.UTF_8) ? stream : new Utf8Stream(new InputStreamReader(stream, charset));
    }

    /** Decodes a name as UTF-8 if it is valid as such, and as Western European otherwise. */
    static String decode(byte[] bytes, int from, int to) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, from, to - from, LEGACY);
        }
    }

    /** Goes by the byte-order mark, or by the zeros around an ASCII first character. */
    private static Charset detect(int head) {
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return UTF_32LE;
        }
        if (head == 0x0000FEFF || (head & 0xFFFFFF00) == 0) {
            return UTF_32BE;
        }
        if (head >>> 16 == 0xFFFE || (head & 0x00FF0000) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (head >>> 16 == 0xFEFF || (head & 0xFF000000) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** The characters of a reader as UTF-8. */
    private static final class Utf8Stream extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Utf8Stream(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return refill() ? pending.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!refill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(target, offset, count);
            return count;
        }

        private boolean refill() throws IOException {
            if (!pending.hasRemaining()) {
                int count = reader.read(chars, 0, chars.length - 1);
                if (count <= 0) {
                    return false;
                }
                if (Character.isHighSurrogate(chars[count - 1])) { // keep a pair together
                    count += Math.max(0, reader.read(chars, count, 1));
                }
                pending = StandardCharsets.UTF_8.encode(new String(chars, 0, count));
            }
            return true;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
