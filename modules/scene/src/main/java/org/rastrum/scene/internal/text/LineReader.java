package org.rastrum.scene.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.SceneLimits;

/** Finds the lines of a stream inside one reused buffer. A line ends with LF, CR or both. */
final class LineReader implements Closeable {
    private final Path file;
    private final InputStream in;
    private final boolean joinsLines;

    private byte[] buffer = new byte[1 << 16];
    private long bufferOffset;
    private int filled;
    private int start;
    private int end;
    private int next;
    private long number;

    /** With {@code joinsLines}, a backslash at the end of a line without a comment continues it on the next. */
    LineReader(Path file, InputStream in, boolean joinsLines) {
        this.file = file;
        this.in = in;
        this.joinsLines = joinsLines;
    }

    /** Moves to the next line, and returns false if there is none. */
    boolean advance() throws IOException {
        start = next;
        end = next;
        if (!findEnd()) {
            return false;
        }
        int segment = 0;
        while (joinsLines && blankContinuation(start + segment)) {
            end = next;
            segment = end - start;
            findEnd();
        }
        return true;
    }

    byte[] buffer() {
        return buffer;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    long number() {
        return number;
    }

    /** Whether the stream ended before this line's break. */
    boolean isUnfinished() {
        return end == next;
    }

    /** The number of bytes before the next line. */
    long nextOffset() {
        return bufferOffset + next;
    }

    /** Extends the current line to the next line break. */
    private boolean findEnd() throws IOException {
        // A CR in the buffer's last byte may be the first half of a CRLF, so that too needs more input.
        do {
            end = findBreak(buffer, end, filled);
        } while (end >= filled - 1 && refill());
        if (start == filled) {
            return false;
        }
        number++;
        boolean crlf = end + 1 < filled && buffer[end] == '\r' && buffer[end + 1] == '\n';
        next = Math.min(filled, end + (crlf ? 2 : 1));
        return true;
    }

    private static int findBreak(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] == '\n' || bytes[i] == '\r') {
                return i;
            }
        }
        return to;
    }

    private boolean blankContinuation(int from) {
        int last = end - 1;
        while (last >= from && (buffer[last] == ' ' || buffer[last] == '\t')) {
            last--;
        }
        if (last < from || buffer[last] != '\\') {
            return false;
        }
        for (int i = from; i < last; i++) {
            if (buffer[i] == '#') {
                return false;
            }
        }
        Arrays.fill(buffer, last, next, (byte) ' ');
        return true;
    }

    private boolean refill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            bufferOffset += start;
            filled -= start;
            end -= start;
            start = 0;
        } else if (filled == buffer.length) {
            if (filled >= SceneLimits.MAX_LINE_BYTES) {
                throw new PastLimitException(BadFileException.atLine(
                        file, number + 1, "the line is longer than " + SceneLimits.MAX_LINE_BYTES + " bytes"));
            }
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, count);
        return count > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
