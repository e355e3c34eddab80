package org.rastrum.cli.svg;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.rastrum.scene.BadFileException;

/** Turns an SVG file's bytes into characters: decompressed up to a limit, and decoded as the file says. */
final class SvgText {
    private static final int HEAD_BYTES = 256;
    private static final int BUFFER_BYTES = 1 << 16;

    /** The bytes of any byte-order mark and white space, in any encoding, and then markup or nothing. */
    private static final Pattern XML_START = Pattern.compile("[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+(<|$)");

    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"']+)");

    private SvgText() {}

    /** Returns the XML from its first markup on. Compression is recognised by content, whatever the file's name. */
    static Reader open(InputStream raw, Path file, long maxBytes) throws IOException {
        InputStream bytes = new BufferedInputStream(raw, BUFFER_BYTES);
        if (peek(bytes).startsWith("\u001F\u008B")) {
            try {
                bytes = new GZIPInputStream(bytes, BUFFER_BYTES);
            } catch (EOFException | ZipException e) {
                throw damaged(file, e);
            }
        }
        bytes = new BufferedInputStream(new Guard(bytes, file, maxBytes), BUFFER_BYTES);
        String head = peek(bytes);
        if (!XML_START.matcher(head).lookingAt()) {
            throw new BadFileException(file, "not an SVG file: it is not XML");
        }
        Reader text = new BufferedReader(
                new InputStreamReader(bytes, charset(head, file).newDecoder()));
        int first;
        do {
            text.mark(1);
            first = text.read();
        } while (first == '\uFEFF' || Character.isWhitespace(first));
        if (first < 0) {
            throw new BadFileException(file, "the file is empty");
        }
        text.reset();
        return text;
    }

    /** Returns the first bytes, a character for each, and leaves them to be read again. */
    private static String peek(InputStream bytes) throws IOException {
        bytes.mark(HEAD_BYTES);
        String head = new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        bytes.reset();
        return head;
    }

    /** What the bytes show comes before the declaration, which editors leave alone when they save another way. */
    private static Charset charset(String head, Path file) throws BadFileException {
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("<\0")) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0<")) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(head);
        if (!declared.find() || declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new BadFileException(file, "unknown encoding '" + declared.group(1) + "'; save it as UTF-8", e);
        }
    }

    private static BadFileException damaged(Path file, IOException failure) {
        String detail = failure instanceof EOFException ? "it ends too early" : failure.getMessage();
        return new BadFileException(file, "the compressed data is damaged: " + detail, failure);
    }

    /** Counts the bytes, and words the failures of decompression before the XML parser can hide them. */
    private static final class Guard extends FilterInputStream {
        private final Path file;
        private final long maxBytes;
        private long count;

        Guard(InputStream in, Path file, long maxBytes) {
            super(in);
            this.file = file;
            this.maxBytes = maxBytes;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read;
            try {
                read = in.read(buffer, offset, length);
            } catch (EOFException | ZipException e) {
                throw damaged(file, e);
            }
            count += Math.max(0, read);
            if (count > maxBytes) {
                throw new BadFileException(
                        file, "holds more than " + (maxBytes >> 20) + " MiB of XML; simplify or split the drawing");
            }
            return read;
        }
    }
}
