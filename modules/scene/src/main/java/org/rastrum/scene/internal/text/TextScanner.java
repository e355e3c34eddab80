package org.rastrum.scene.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.source.Input;
import org.rastrum.scene.internal.source.ModelSource;

/**
 * Reads a text file line by line and word by word, without allocating for keywords or numbers. A word that begins with
 * {@code #} starts a comment, and so does a {@code #} straight after a number.
 */
public final class TextScanner implements Closeable {
    private static final int HEAD_BYTES = 4096;
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

    private final Path file;
    private final LineReader lines;
    private byte[] text = new byte[0];
    private int at;
    private int end;

    private TextScanner(Input file, boolean joinsLines) throws IOException {
        this.file = file.name();
        InputStream in = file.open();
        try {
            lines = new LineReader(file.name(), TextEncoding.narrow(in), joinsLines);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Opens a file, before its first line. */
    public static TextScanner open(Input file) throws IOException {
        return new TextScanner(file, false);
    }

    /** Opens a file in which a backslash continues a line. */
    public static TextScanner openWithContinuations(Input file) throws IOException {
        return new TextScanner(file, true);
    }

    /** Returns the start of a file in lower case, one character to the byte, for telling formats apart. */
    public static String head(Input file) throws IOException {
        try (InputStream in = file.open()) {
            String head = new String(TextEncoding.narrow(in).readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            return head.substring(head.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0)
                    .toLowerCase(Locale.ROOT);
        }
    }

    /** Moves to the next line that holds a word, and returns false if there is none. */
    public boolean nextLine() throws IOException {
        while (lines.advance()) {
            text = lines.buffer();
            at = lines.start();
            end = lines.end();
            if (hasWord()) {
                return true;
            }
        }
        at = end;
        return false;
    }

    /** Moves to the next word, on this line or a later one, and returns false if there is none. */
    public boolean seekWord() throws IOException {
        return hasWord() || nextLine();
    }

    /** Skips white space, and returns whether the line holds another word. */
    public boolean hasWord() {
        for (int length = spaceLength(at); length > 0; length = spaceLength(at)) {
            at += length;
        }
        return at < end && text[at] != '#';
    }

    /** Consumes the next word if it is {@code keyword}, which is in lower case, in any case. */
    public boolean accept(String keyword) {
        if (!hasWord() || end - at < keyword.length()) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            int c = text[at + i];
            if ((c >= 'A' && c <= 'Z' ? c | 0x20 : c) != keyword.charAt(i)) {
                return false;
            }
        }
        if (!endsWord(at + keyword.length())) {
            return false;
        }
        at += keyword.length();
        return true;
    }

    /** Consumes the very next character if it is {@code c}. */
    public boolean acceptChar(char c) {
        boolean found = at < end && text[at] == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Whether the word that was being read is over. */
    public boolean atWordEnd() {
        return endsWord(at);
    }

    /** Consumes the next word. It is empty at the end of the line. */
    public String word() {
        int from = hasWord() ? at : end;
        at = wordEnd(from);
        return TextEncoding.decode(text, from, at);
    }

    /** Consumes the rest of the line, which is a name: it may hold spaces, and a {@code #} that follows no space. */
    public String rest() {
        hasWord();
        int from = at;
        int to = at;
        // A name may even begin with the sign: some programs name a material after its colour, "#ff8000".
        while (at < end && (hasWord() || (at == from && !endsWord(at + 1)) || isNumberSign())) {
            to = wordEnd(at);
            at = to;
        }
        at = end;
        return TextEncoding.decode(text, from, to);
    }

    /** Passes over the next word. */
    public void skipWord() {
        at = hasWord() ? wordEnd(at) : end;
    }

    /** Passes over the rest of the line. */
    public void skipLine() {
        at = end;
    }

    /** Whether the next word is a finite number. */
    public boolean hasNumber() {
        return hasWord() && !Double.isNaN(Decimals.parse(text, at, numberEnd()));
    }

    /** Consumes a number. Every spelling of NaN and infinity gives NaN. */
    public double number() throws BadFileException {
        if (!hasWord()) {
            throw error("the line ends where a number should be");
        }
        int to = numberEnd();
        double value = Decimals.parse(text, at, to);
        if (Double.isNaN(value) || (to < end && text[to] == '#')) {
            if (Decimals.spellsNonFinite(text, at, wordEnd(at))) {
                at = wordEnd(at);
                return Double.NaN;
            }
            if (Double.isNaN(value)) {
                throw notANumber();
            }
        }
        at = to;
        return value;
    }

    /** Consumes the sign and digits of a whole number, which other characters may follow. */
    public int integer() throws BadFileException {
        int first = at + Decimals.signLength(text, at, end);
        int to = first;
        long value = 0;
        while (to < end && text[to] >= '0' && text[to] <= '9') {
            value = 10 * value + (text[to++] - '0');
            if (value > Integer.MAX_VALUE) {
                throw error(ModelSource.quote(word()) + " is too large");
            }
        }
        if (to == first) {
            throw unexpected("a whole number");
        }
        int result = (int) (text[at] == '-' ? -value : value);
        at = to;
        return result;
    }

    /** The current line, counted from 1. */
    public long lineNumber() {
        return lines.number();
    }

    /** Whether the file ends on this line without a line break, as one that was cut off does. */
    public boolean isLineUnfinished() {
        return lines.isUnfinished();
    }

    /** The number of bytes before the next line. */
    public long nextLineOffset() {
        return lines.nextOffset();
    }

    /** Makes the exception for a fault on the current line. */
    public BadFileException error(String reason) {
        String hint = lines.isUnfinished() ? " (the file ends on this line, and may be cut off)" : "";
        return BadFileException.atLine(file, lines.number(), reason + hint);
    }

    /** Makes the exception for a next word that is not {@code expected}. */
    public BadFileException unexpected(String expected) {
        return error("expected " + expected + ", found " + (hasWord() ? ModelSource.quote(word()) : "nothing"));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private BadFileException notANumber() {
        String word = word();
        String hint = word.contains(",") ? "; put spaces between numbers, and no commas between thousands" : "";
        return error(ModelSource.quote(word) + " is not a number" + hint);
    }

    /** Whether the scanner is at something like the "#25" of "Material #25". */
    private boolean isNumberSign() {
        return at + 1 < end && text[at + 1] >= '0' && text[at + 1] <= '9';
    }

    private int numberEnd() {
        int to = at;
        while (!endsWord(to)) {
            to++;
        }
        return to;
    }

    private int wordEnd(int from) {
        int to = from;
        while (to < end && spaceLength(to) == 0) {
            to++;
        }
        return to;
    }

    private boolean endsWord(int index) {
        return index >= end || text[index] == '#' || spaceLength(index) > 0;
    }

    /**
     * The length of the white space at {@code index}: a space or control character, a no-break space, or a byte-order
     * mark, which joining files leaves on any line.
     */
    private int spaceLength(int index) {
        if (index >= end || text[index] > ' ') {
            return 0;
        }
        if (text[index] >= 0) {
            return 1;
        }
        if (text[index] == (byte) 0xC2 && index + 1 < end && text[index + 1] == (byte) 0xA0) {
            return 2;
        }
        boolean mark = text[index] == (byte) 0xEF
                && index + 2 < end
                && text[index + 1] == (byte) 0xBB
                && text[index + 2] == (byte) 0xBF;
        return mark ? 3 : 0;
    }
}
