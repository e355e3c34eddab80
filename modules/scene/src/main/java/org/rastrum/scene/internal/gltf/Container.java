package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.fault;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The two parts of a file, as views of its bytes. A .gltf file is all JSON; a GLB file is a header and chunks.
 *
 * @param json the text
 * @param binary the buffer that a GLB file carries, or null
 */
record Container(ByteBuffer json, @Nullable ByteBuffer binary) {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;

    static Container of(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < Integer.BYTES || file.getInt(0) != MAGIC) {
            return new Container(file, null);
        }
        int end = declaredLength(file);
        ByteBuffer json = null;
        ByteBuffer binary = null;
        for (int offset = HEADER_BYTES; end - offset >= CHUNK_HEADER_BYTES; ) {
            long length = Integer.toUnsignedLong(file.getInt(offset));
            int type = file.getInt(offset + Integer.BYTES);
            int start = offset + CHUNK_HEADER_BYTES;
            if (length > end - start) {
                throw fault("offset " + offset + ": a chunk of " + length + " bytes runs past the end of the file");
            }
            if (type == JSON_CHUNK && json == null) {
                json = file.slice(start, (int) length);
            } else if (type == BINARY_CHUNK && binary == null) {
                binary = file.slice(start, (int) length);
            }
            offset = start + (int) length;
        }
        return new Container(Checks.required(json, "offset " + HEADER_BYTES + ": the JSON chunk"), binary);
    }

    private static int declaredLength(ByteBuffer file) {
        if (file.limit() < HEADER_BYTES) {
            throw fault("offset " + file.limit() + ": the file is truncated inside its header");
        }
        if (file.getInt(4) != 2) {
            throw fault("this is binary glTF version " + file.getInt(4) + ", and only version 2 is supported");
        }
        long length = Integer.toUnsignedLong(file.getInt(8));
        if (length > file.limit()) {
            throw fault("offset " + file.limit() + ": the file is truncated; its header declares " + length + " bytes");
        }
        return (int) length;
    }
}
