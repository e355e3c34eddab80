package org.rastrum.svg.internal.read;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Turns an SVG file's bytes into characters: decompressed up to a limit, and decoded as the file says. */
final class SvgText {
    private static final int HEAD_BYTES = 256;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String GZIP_START = "\u001F\u008B";

    /** The bytes of any byte-order mark and white space, in any encoding, and then markup or nothing. */
    private static final Pattern XML_START = Pattern.compile("[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+(<|$)");

    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"']+)");

    private SvgText() {}

    /** Tells a drawing from a raster image by its first bytes. */
    static boolean mayBeSvg(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        return head.startsWith(GZIP_START)
                || (head.contains("<") && XML_START.matcher(head).lookingAt());
    }

    /** Returns the XML from its first markup on. Compression is recognised by content, whatever the file's name. */
    static Reader open(InputStream raw, ByteBudget budget) throws IOException {
        InputStream bytes = new BufferedInputStream(raw, BUFFER_BYTES);
        if (peek(bytes).startsWith(GZIP_START)) {
            try {
                bytes = new Inflating(bytes);
            } catch (EOFException | ZipException e) {
                throw damaged(e);
            }
        }
        bytes = new BufferedInputStream(budget.guard(bytes), BUFFER_BYTES);
        String head = peek(bytes);
        if (!XML_START.matcher(head).lookingAt()) {
            throw notXml();
        }
        try {
            return fromMarkup(new BufferedReader(
                    new InputStreamReader(bytes, charset(head).newDecoder())));
        } catch (CharacterCodingException e) {
            throw undecodable(e);
        }
    }

    /** A character counts as a byte. */
    static Reader open(String text, ByteBudget budget) throws IOException {
        budget.spend(text.length());
        return fromMarkup(new StringReader(text));
    }

    static Refusal undecodable(Throwable failure) {
        String remedy = "save it as UTF-8, or name its encoding in <?xml version=\"1.0\" encoding=\"...\"?>";
        return new Refusal("has bytes that are not text in its encoding; " + remedy, failure);
    }

    private static Refusal notXml() {
        return new Refusal("not an SVG file: it is not XML");
    }

    private static Reader fromMarkup(Reader text) throws IOException {
        int first;
        do {
            text.mark(1);
            first = text.read();
        } while (first == '\uFEFF' || Character.isWhitespace(first));
        if (first < 0) {
            throw new Refusal("the file is empty");
        }
        if (first != '<') {
            throw notXml();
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
    private static Charset charset(String head) throws Refusal {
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
            throw new Refusal("unknown encoding '" + declared.group(1) + "'; save it as UTF-8", e);
        }
    }

    private static Refusal damaged(IOException failure) {
        String detail = failure instanceof EOFException ? "it ends too early" : failure.getMessage();
        return new Refusal("the compressed data is damaged: " + detail, failure);
    }

    /** Words the failures of decompression before the XML parser can hide them. */
    private static final class Inflating extends GZIPInputStream {
        Inflating(InputStream in) throws IOException {
            super(in, BUFFER_BYTES);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                return super.read(buffer, offset, length);
            } catch (EOFException | ZipException e) {
                throw damaged(e);
            }
        }
    }
}
