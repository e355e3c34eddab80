package org.rastrum.scene.internal.draco;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The sizes that a stream declares ahead of its data.
 *
 * @param faces the number of triangles, which is 0 for a point cloud
 * @param vertices the number of vertices, not counting those that seams in the attributes will add
 */
public record DracoHeader(long faces, long vertices) {
    private static final ByteBuffer MAGIC = ByteBuffer.wrap("DRACO".getBytes(US_ASCII));
    private static final int POINT_CLOUD = 0;
    private static final int SEQUENTIAL = 0;
    private static final int HAS_METADATA = 0x8000;

    public static DracoHeader of(ByteBuffer stream) {
        if (stream.remaining() < MAGIC.limit()
                || !stream.slice(0, MAGIC.limit()).equals(MAGIC)) {
            throw damaged("it does not start with 'DRACO'");
        }
        try {
            return read(stream.slice().order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.limit()));
        } catch (BufferUnderflowException e) {
            throw damaged("it ends too early");
        }
    }

    static IllegalArgumentException damaged(String detail) {
        return new IllegalArgumentException("the Draco data is damaged: " + detail);
    }

    private static DracoHeader read(ByteBuffer in) {
        int major = in.get() & 0xFF;
        int minor = in.get() & 0xFF;
        if (major != 2 || minor > 3) {
            throw new IllegalArgumentException(
                    "this is Draco " + major + "." + minor + ", and only versions 2.0 to 2.3 are supported");
        }
        int kind = in.get();
        int method = in.get();
        if ((in.getShort() & HAS_METADATA) != 0) {
            skipMetadata(in);
        }
        if (kind == POINT_CLOUD) {
            return new DracoHeader(0, Integer.toUnsignedLong(in.getInt()));
        }
        if (method == SEQUENTIAL) {
            return minor < 2
                    ? new DracoHeader(Integer.toUnsignedLong(in.getInt()), Integer.toUnsignedLong(in.getInt()))
                    : new DracoHeader(varint(in), varint(in));
        }
        skip(in, 1); // the kind of traversal
        if (minor < 2) {
            varint(in); // vertices that were split
        }
        long vertices = varint(in);
        return new DracoHeader(varint(in), vertices);
    }

    /** One tree of named values for each attribute that has any, and then one for the whole. */
    private static void skipMetadata(ByteBuffer in) {
        for (long attributes = varint(in); attributes > 0; attributes--) {
            varint(in); // the attribute's id
            skipTree(in);
        }
        skipTree(in);
    }

    private static void skipTree(ByteBuffer in) {
        for (long waiting = skipEntries(in); waiting > 0; waiting += skipEntries(in) - 1) {
            skip(in, varint(in)); // the branch's name
        }
    }

    /** Returns the number of branches that follow. */
    private static long skipEntries(ByteBuffer in) {
        for (long entries = varint(in); entries > 0; entries--) {
            skip(in, varint(in)); // name
            skip(in, varint(in)); // value
        }
        return varint(in);
    }

    private static void skip(ByteBuffer in, long bytes) {
        if (bytes > in.remaining()) {
            throw new BufferUnderflowException();
        }
        in.position(in.position() + (int) bytes);
    }

    private static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            byte part = in.get();
            value |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return value;
            }
        }
        throw damaged("a number is longer than five bytes");
    }
}
