package org.rastrum.scene.internal.binary;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.source.Input;

/** Reads a binary file in a stream, and knows the offset for error messages. */
public final class BinaryScanner implements Closeable {
    private final Input file;
    private final InputStream in;
    private final ByteBuffer buffer;
    private long bufferOffset;

    /** Opens {@code file} at {@code offset}. */
    public BinaryScanner(Input file, long offset, ByteOrder order) throws IOException {
        this.file = file;
        buffer = ByteBuffer.allocate(1 << 16).order(order).limit(0);
        bufferOffset = offset;
        in = file.open();
        try {
            in.skipNBytes(Math.min(offset, file.size()));
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Returns a buffer from which the next {@code count} bytes can be taken. */
    public ByteBuffer need(int count) throws IOException {
        if (buffer.remaining() < count) {
            bufferOffset += buffer.position();
            buffer.compact();
            int filled = buffer.position() + in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
            if (filled < count) {
                throw BadFileException.atOffset(file.name(), file.size(), "the file is cut off");
            }
            buffer.position(0).limit(filled);
        }
        return buffer;
    }

    /** The number of bytes before the next. */
    public long offset() {
        return bufferOffset + buffer.position();
    }

    /** Makes the exception for a fault just before the next byte. */
    public BadFileException error(String reason) {
        return BadFileException.atOffset(file.name(), offset(), reason);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
