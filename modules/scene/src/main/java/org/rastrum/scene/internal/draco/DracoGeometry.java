package org.rastrum.scene.internal.draco;

import static org.rastrum.scene.internal.draco.DracoHeader.damaged;

import com.openize.drako.DataType;
import com.openize.drako.Draco;
import com.openize.drako.DracoMesh;
import com.openize.drako.DracoPointCloud;
import com.openize.drako.PointAttribute;
import de.javagl.jgltf.model.GltfConstants;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A decoded mesh or point cloud. */
public final class DracoGeometry {
    /** Some damage makes the library loop for ever. These are several times what a sound stream takes. */
    private static final Duration BASE_ALLOWANCE = Duration.ofSeconds(3);

    private static final Duration ALLOWANCE_PER_ELEMENT = Duration.ofNanos(10_000);

    /** More than the library needs for each face and vertex. */
    private static final int HEAP_BYTES_PER_ELEMENT = 1024;

    private final DracoPointCloud decoded;

    private DracoGeometry(DracoPointCloud decoded) {
        this.decoded = decoded;
    }

    /** Decodes a stream whose {@code header} the caller has held against its limits. */
    public static DracoGeometry decode(ByteBuffer stream, DracoHeader header) {
        byte[] bytes = new byte[stream.remaining()];
        stream.get(0, bytes);
        long elements = header.faces() + header.vertices();
        DracoPointCloud decoded;
        try {
            decoded = Watchdog.call(
                    () -> Draco.decode(bytes), BASE_ALLOWANCE.plus(ALLOWANCE_PER_ELEMENT.multipliedBy(elements)));
        } catch (TimeoutException e) {
            throw damaged("decoding it does not come to an end");
        } catch (ExecutionException e) {
            // A mesh that would fit many times over runs out of heap only when a count inside it is damaged.
            if (e.getCause() instanceof OutOfMemoryError outOfMemory
                    && elements * HEAP_BYTES_PER_ELEMENT > unusedHeap()) {
                throw outOfMemory;
            }
            decoded = null;
        }
        if (decoded == null) {
            throw damaged("it is cut short or does not decode");
        }
        return new DracoGeometry(decoded);
    }

    private static long unusedHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    public int vertexCount() {
        return decoded.getNumPoints();
    }

    /** Returns three indices for each triangle, or null for a point cloud. */
    public int @Nullable [] triangles() {
        return decoded instanceof DracoMesh mesh ? mesh.getIndices().toArray() : null;
    }

    /** Returns the attribute that has this id in the stream. */
    public Attribute attribute(int id) {
        for (int i = 0; i < decoded.getNumAttributes(); i++) {
            PointAttribute attribute = decoded.attribute(i);
            if (Short.toUnsignedInt(attribute.getUniqueId()) == id) {
                return new Attribute(gather(attribute), componentType(attribute), attribute.getComponentsCount());
            }
        }
        throw new IllegalArgumentException("the Draco data has no attribute " + id);
    }

    /** Vertices may share a value in the stream, and each gets its own here. */
    private ByteBuffer gather(PointAttribute attribute) {
        int stride = attribute.getByteStride();
        try {
            byte[] shared = attribute.getBuffer().getBuffer();
            byte[] values = new byte[Math.multiplyExact(stride, vertexCount())];
            for (int vertex = 0; vertex < vertexCount(); vertex++) {
                int from = attribute.getBytePos(attribute.mappedIndex(vertex));
                System.arraycopy(shared, from, values, vertex * stride, stride);
            }
            return ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN);
        } catch (RuntimeException e) { // the library returns what it has made of a damaged stream, unchecked
            throw damaged("an attribute lacks values");
        }
    }

    private static int componentType(PointAttribute attribute) {
        return switch (attribute.getDataType()) {
            case DataType.INT8 -> GltfConstants.GL_BYTE;
            case DataType.UINT8 -> GltfConstants.GL_UNSIGNED_BYTE;
            case DataType.INT16 -> GltfConstants.GL_SHORT;
            case DataType.UINT16 -> GltfConstants.GL_UNSIGNED_SHORT;
            case DataType.INT32, DataType.UINT32 -> GltfConstants.GL_UNSIGNED_INT;
            case DataType.FLOAT32 -> GltfConstants.GL_FLOAT;
            default -> throw damaged("an attribute has a type that glTF does not allow");
        };
    }

    /**
     * The values of one attribute, packed in the order of the vertices.
     *
     * @param bytes the values, little-endian
     * @param componentType glTF's number for the type of a component
     * @param components how many make one value
     */
    public record Attribute(ByteBuffer bytes, int componentType, int components) {}
}
