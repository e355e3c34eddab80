package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_FLOAT;

import java.nio.Buffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each attribute comes from, and the buffer of indices. */
final class VertexArray {
    final int name;
    final Pointer[] pointers = new Pointer[GlLimits.ATTRIBUTES];

    /** Until it has been bound, only its name exists. */
    boolean everBound;

    @Nullable
    BufferObject elements;

    VertexArray(int name) {
        this.name = name;
        Arrays.setAll(pointers, index -> new Pointer());
    }

    /** One attribute's array: in a buffer object, or in the caller's memory. */
    static final class Pointer {
        boolean enabled;
        int size = 4;
        int type = GL_FLOAT;
        boolean normalized;
        int stride;
        int divisor;
        int offset;

        @Nullable
        BufferObject buffer;

        @Nullable
        Buffer client;

        /** Returns some elements as they are now, or null if they do not all lie in the array. */
        @Nullable
        AttributeStream stream(long first, int count, Passes passes) {
            int element = size * AttributeStream.sizeOf(type);
            int step = stride == 0 ? element : stride;
            long start = offset + first * step;
            long length = (count - 1L) * step + element;
            if (start + length
                    > (buffer != null ? buffer.bytes.length : client != null ? Bytes.available(client) : 0)) {
                return null;
            }
            if (buffer != null && !buffer.changesBetweenDraws) {
                buffer.sharedWithPass = passes.serial();
                return new AttributeStream(buffer.bytes, (int) start, step, size, type, normalized, divisor);
            }
            passes.hold(length);
            byte[] copy = buffer != null
                    ? Arrays.copyOfRange(buffer.bytes, (int) start, (int) (start + length))
                    : Bytes.read(Objects.requireNonNull(client), (int) start, (int) length);
            return new AttributeStream(copy, 0, step, size, type, normalized, divisor);
        }
    }
}
