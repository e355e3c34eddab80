package org.rastrum.scene.internal.meshopt;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntConsumer;

/** The ways in which a buffer view is compressed. */
public enum Meshopt {
    ATTRIBUTES,
    TRIANGLES,
    INDICES;

    private static final int MAX_ATTRIBUTE_STRIDE = 256;

    /**
     * Decodes {@code count} elements of {@code stride} bytes, whose product the caller has held against its limit. They
     * are allocated only once the stream is seen to be long enough for them.
     */
    public ByteBuffer decode(ByteBuffer compressed, int count, int stride, Filter filter) {
        checkLayout(count, stride, filter);
        ByteBuffer stream = compressed.slice().order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer out;
        if (this == ATTRIBUTES) {
            AttributeDecoder decoder = new AttributeDecoder(stream, count, stride);
            out = allocate(count, stride);
            decoder.decodeTo(out);
            filter.undo(out, stride);
        } else if (this == TRIANGLES) {
            TriangleDecoder decoder = new TriangleDecoder(stream, count);
            out = allocate(count, stride);
            decoder.decodeTo(indexWriter(out, stride));
        } else {
            SequenceDecoder decoder = new SequenceDecoder(stream, count);
            out = allocate(count, stride);
            decoder.decodeTo(indexWriter(out, stride));
        }
        return out.rewind();
    }

    private void checkLayout(int count, int stride, Filter filter) {
        boolean allowed = this == ATTRIBUTES
                ? stride > 0 && stride <= MAX_ATTRIBUTE_STRIDE && stride % 4 == 0 && filter.allows(stride)
                : (stride == 2 || stride == 4) && filter == Filter.NONE;
        if (!allowed || count < 0 || (this == TRIANGLES && count % 3 != 0)) {
            throw new IllegalArgumentException("meshopt's mode " + this + " with the filter " + filter + " cannot hold "
                    + count + " elements of " + stride + " bytes");
        }
    }

    private static ByteBuffer allocate(int count, int stride) {
        return ByteBuffer.allocate(count * stride).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static IntConsumer indexWriter(ByteBuffer out, int stride) {
        return stride == Short.BYTES ? index -> out.putShort((short) index) : out::putInt;
    }
}
