package org.rastrum.scene.internal.meshopt;

import java.nio.ByteBuffer;

/** Reads one section of a stream, and never past its end. */
final class Cursor {
    private final ByteBuffer stream;
    private final int end;
    private int position;

    Cursor(ByteBuffer stream, int start, int end) {
        this.stream = stream;
        this.position = start;
        this.end = end;
    }

    static IllegalArgumentException damaged(String detail) {
        return new IllegalArgumentException("the meshopt data is damaged: " + detail);
    }

    /** Even numbers stand for 0, 1, 2 and so on, and odd ones for -1, -2, -3. */
    static int unzigzag(int value) {
        return (value >>> 1) ^ -(value & 1);
    }

    /** Passes over {@code count} bytes, and returns the offset of the first. */
    int take(int count) {
        if (count > end - position) {
            throw damaged("it ends too early");
        }
        position += count;
        return position - count;
    }

    int nextByte() {
        return stream.get(take(1)) & 0xFF;
    }

    /** Seven bits to the byte, the lowest first. A set top bit says that more follow. */
    int nextVarint() {
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int part = nextByte();
            value |= (part & 0x7F) << shift;
            if (part < 0x80) {
                return value;
            }
        }
        throw damaged("a number is longer than five bytes");
    }

    void expectEnd() {
        if (position != end) {
            throw damaged("it holds more than its count says");
        }
    }
}
