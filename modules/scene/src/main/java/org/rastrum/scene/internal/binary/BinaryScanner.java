package org.rastrum.scene.internal.binary;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rastrum.scene.BadFileException;

/** Reads a binary file in a stream, and knows the offset for error messages. */
public final class BinaryScanner implements Closeable {
    private final Path file;
    private final SeekableByteChannel channel;
    private final ByteBuffer buffer;
    private long bufferOffset;

    /** Opens {@code file} at {@code offset}. */
    public BinaryScanner(Path file, long offset, ByteOrder order) throws IOException {
        this.file = file;
        buffer = ByteBuffer.allocate(1 << 16).order(order).limit(0);
        bufferOffset = offset;
        channel = Files.newByteChannel(file);
    }

    /** Returns a buffer from which the next {@code count} bytes can be taken. */
    public ByteBuffer need(int count) throws IOException {
        if (buffer.remaining() < count) {
            bufferOffset += buffer.position();
            channel.position(bufferOffset + buffer.remaining());
            buffer.compact();
            while (buffer.position() < count) {
                if (channel.read(buffer) < 0) {
                    throw BadFileException.atOffset(file, channel.size(), "the file is cut off");
                }
            }
            buffer.flip();
        }
        return buffer;
    }

    /** The number of bytes before the next. */
    public long offset() {
        return bufferOffset + buffer.position();
    }

    /** Makes the exception for a fault just before the next byte. */
    public BadFileException error(String reason) {
        return BadFileException.atOffset(file, offset(), reason);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
