package org.rastrum.gl;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;

/**
 * Reads and writes a caller's buffer of any type as bytes in the machine's order, from its position to its capacity, as
 * a native driver would. Neither its position nor its limit changes.
 */
final class Bytes {
    static final VarHandle SHORTS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.nativeOrder());
    static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());
    static final VarHandle FLOATS = MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.nativeOrder());

    private Bytes() {}

    /** Returns the size of an element, or 0 for a kind of buffer that OpenGL has no use for. */
    static int elementSize(Buffer buffer) {
        if (buffer instanceof IntBuffer || buffer instanceof FloatBuffer) {
            return 4;
        }
        return buffer instanceof ShortBuffer ? 2 : buffer instanceof ByteBuffer ? 1 : 0;
    }

    static long available(Buffer buffer) {
        return Math.min(Integer.MAX_VALUE - 8, (long) (buffer.capacity() - buffer.position()) * elementSize(buffer));
    }

    /** Copies {@code length} bytes that begin {@code start} bytes after the position. */
    static byte[] read(Buffer buffer, int start, int length) {
        int size = elementSize(buffer);
        int skipped = start % size;
        int count = (skipped + length + size - 1) / size;
        Buffer source = buffer.duplicate().clear().slice(buffer.position() + start / size, count);
        byte[] bytes = new byte[count * size];
        put(source, view(bytes, source));
        return bytes.length == length ? bytes : Arrays.copyOfRange(bytes, skipped, skipped + length);
    }

    static void write(byte[] bytes, Buffer buffer) {
        Buffer target = buffer.duplicate().limit(buffer.capacity());
        put(view(bytes, target), target);
    }

    private static Buffer view(byte[] bytes, Buffer like) {
        ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        if (like instanceof FloatBuffer) {
            return view.asFloatBuffer();
        }
        return like instanceof IntBuffer
                ? view.asIntBuffer()
                : like instanceof ShortBuffer ? view.asShortBuffer() : view;
    }

    private static void put(Buffer source, Buffer target) {
        if (target instanceof FloatBuffer floats) {
            floats.put((FloatBuffer) source);
        } else if (target instanceof IntBuffer ints) {
            ints.put((IntBuffer) source);
        } else if (target instanceof ShortBuffer shorts) {
            shorts.put((ShortBuffer) source);
        } else {
            ((ByteBuffer) target).put((ByteBuffer) source);
        }
    }
}
