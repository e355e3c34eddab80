package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.notNegative;
import static org.rastrum.scene.internal.gltf.Checks.orElse;
import static org.rastrum.scene.internal.gltf.Checks.required;
import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.meshopt.Filter;
import org.rastrum.scene.internal.meshopt.Meshopt;
import org.rastrum.scene.internal.source.ModelSource;

/** The bytes behind a file's buffers and URIs. A buffer is fetched when it is first needed. */
final class Buffers {
    private final GlTF gltf;
    private final @Nullable ByteBuffer binaryChunk;
    private final ModelSource source;
    private final Map<Integer, ByteBuffer> fetched = new HashMap<>();
    private final Map<Integer, ByteBuffer> decompressed = new HashMap<>();
    private long decompressedBytes;

    Buffers(GlTF gltf, @Nullable ByteBuffer binaryChunk, ModelSource source) {
        this.gltf = gltf;
        this.binaryChunk = binaryChunk;
        this.source = source;
    }

    /** Returns the bytes of a buffer view, decompressed and little-endian. */
    ByteBuffer view(@Nullable Integer index) {
        BufferView view = element(gltf.getBufferViews(), index, "buffer view");
        String name = "buffer view " + index;
        Extension meshopt = Extension.ofEither(view, Extension.MESHOPT, Extension.VENDOR_MESHOPT);
        ByteBuffer bytes = meshopt != null
                ? decompressed.computeIfAbsent(index, key -> within(name, () -> decompress(meshopt)))
                : range(
                        name,
                        required(view.getBuffer(), "a view's buffer"),
                        orElse(view.getByteOffset(), 0),
                        required(view.getByteLength(), "a view's byteLength"));
        return bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer range(String name, int index, int offset, int length) {
        ByteBuffer buffer = fetched.computeIfAbsent(index, this::fetch);
        long end = (long) notNegative(offset, "a view's byteOffset") + notNegative(length, "a view's byteLength");
        if (end > buffer.limit()) {
            throw fault(name + " ends at offset " + end + ", but buffer " + index + " has only " + buffer.limit()
                    + " bytes");
        }
        return buffer.slice(offset, length);
    }

    /** The view's own buffer is a fallback for other programs, and is never fetched. */
    private ByteBuffer decompress(Extension meshopt) {
        int count = notNegative(meshopt.integer("count"), "count");
        int stride = notNegative(meshopt.integer("byteStride"), "byteStride");
        decompressedBytes += (long) count * stride;
        if (decompressedBytes > SceneLimits.MAX_DECOMPRESSED_BYTES) {
            throw fault("the meshopt data expands to more than " + SceneLimits.MAX_DECOMPRESSED_BYTES
                    + " bytes in all; split or simplify the model");
        }
        ByteBuffer compressed = range(
                "its meshopt data",
                meshopt.integer("buffer"),
                meshopt.integer("byteOffset", 0),
                meshopt.integer("byteLength"));
        Filter filter = meshopt.has("filter") ? meshopt.constant("filter", Filter.class) : Filter.NONE;
        return meshopt.constant("mode", Meshopt.class).decode(compressed, count, stride, filter);
    }

    /** Returns the bytes from one element of a view to the next, or 0 if they are packed. */
    int stride(@Nullable Integer index) {
        return orElse(element(gltf.getBufferViews(), index, "buffer view").getByteStride(), 0);
    }

    /** Returns the content of a data URI, or of a file that the model may read. */
    byte[] read(String uri) {
        if (isData(uri)) {
            return decodeData(uri);
        }
        String decoded = percentDecode(uri);
        try {
            return source.resolve(decoded).readAll();
        } catch (BadFileException e) {
            if (!decoded.equals(uri)) {
                // Some exporters write a file's name as it is, percent signs included.
                try {
                    return source.resolve(uri).readAll();
                } catch (BadFileException second) {
                    e.addSuppressed(second);
                }
            }
            String name = ModelSource.quote(decoded);
            throw new IllegalArgumentException(e.reason().contains(name) ? e.reason() : name + ": " + e.reason(), e);
        }
    }

    static boolean isData(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, "data:".length());
    }

    private ByteBuffer fetch(int index) {
        String uri = element(gltf.getBuffers(), index, "buffer").getUri();
        if (uri != null) {
            return within("buffer " + index, () -> ByteBuffer.wrap(read(uri)));
        }
        if (index != 0 || binaryChunk == null) {
            throw fault("buffer " + index + " has neither a uri nor a binary chunk");
        }
        return binaryChunk;
    }

    private static byte[] decodeData(String uri) {
        int comma = uri.indexOf(',');
        if (!uri.regionMatches(true, comma - ";base64".length(), ";base64", 0, ";base64".length())) {
            throw fault("its data URI is not base64");
        }
        String text = percentDecode(uri.substring(comma + 1));
        // The slower MIME decoder passes over the line breaks that some tools put in.
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException notPlain) {
            return within(
                    "its data URI is damaged", () -> Base64.getMimeDecoder().decode(text));
        }
    }

    private static String percentDecode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        try {
            // URLDecoder is meant for forms, where a plus stands for a space.
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }
}
