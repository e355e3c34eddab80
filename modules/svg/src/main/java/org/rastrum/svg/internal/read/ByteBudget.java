package org.rastrum.svg.internal.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes of a drawing and of the files that it names. */
final class ByteBudget {
    private final long most;
    private long spent;

    ByteBudget(long most) {
        this.most = most;
    }

    void spend(long bytes) throws Refusal {
        spent += bytes;
        if (spent > most) {
            throw new Refusal(
                    "holds more than " + (most >> 20) + " MiB of XML and images; simplify or split the drawing");
        }
    }

    /** Returns a stream that spends what is read from it in blocks, and that leaves its source open. */
    InputStream guard(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = in.read(buffer, offset, length);
                spend(Math.max(0, read));
                return read;
            }

            @Override
            public void close() {}
        };
    }
}
