package org.rastrum.scene.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_BYTE;
import static de.javagl.jgltf.model.GltfConstants.GL_FLOAT;
import static de.javagl.jgltf.model.GltfConstants.GL_SHORT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_BYTE;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_INT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_SHORT;
import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.notNegative;
import static org.rastrum.scene.internal.gltf.Checks.orElse;
import static org.rastrum.scene.internal.gltf.Checks.required;
import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.impl.v2.AccessorSparseIndices;
import de.javagl.jgltf.impl.v2.AccessorSparseValues;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.ElementType;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.internal.SceneLimits;

/**
 * Decodes accessors into plain arrays: interleaved, quantized or sparse. Sizes are checked against the bytes present
 * before anything is allocated, and an accessor that is used twice is decoded once.
 */
final class AccessorReader {
    private final GlTF gltf;
    private final Buffers buffers;
    private final Map<Integer, float[]> floats = new HashMap<>();
    private final Map<Integer, int[]> ints = new HashMap<>();
    private long decodedNumbers;

    AccessorReader(GlTF gltf, Buffers buffers) {
        this.gltf = gltf;
        this.buffers = buffers;
    }

    boolean hasType(int index, ElementType type) {
        return type.name()
                .equals(element(gltf.getAccessors(), index, "accessor").getType());
    }

    float[] floats(@Nullable Integer index, ElementType type) {
        Accessor accessor = accessor(index, type);
        return floats.computeIfAbsent(index, key -> within("accessor " + key, () -> decodeFloats(accessor, type)));
    }

    int[] ints(@Nullable Integer index, ElementType type) {
        Accessor accessor = accessor(index, type);
        return ints.computeIfAbsent(index, key -> within("accessor " + key, () -> decodeInts(accessor, type)));
    }

    private Accessor accessor(@Nullable Integer index, ElementType type) {
        Accessor accessor = element(gltf.getAccessors(), index, "accessor");
        if (!type.name().equals(accessor.getType())) {
            throw fault("accessor " + index + " must be of type " + type + ", not " + accessor.getType());
        }
        return accessor;
    }

    private float[] decodeFloats(Accessor accessor, ElementType type) {
        int components = type.getNumComponents();
        Elements dense = dense(accessor, components);
        float[] values = new float[reserve(accessor, components)];
        boolean normalized = orElse(accessor.isNormalized(), false);
        decode(accessor, components, dense, (from, element, component, to) -> {
            values[to] = from.getFloat(element, component, normalized);
        });
        return values;
    }

    private int[] decodeInts(Accessor accessor, ElementType type) {
        int components = type.getNumComponents();
        Elements dense = dense(accessor, components);
        int[] values = new int[reserve(accessor, components)];
        decode(accessor, components, dense, (from, element, component, to) -> {
            values[to] = from.getInt(element, component);
        });
        return values;
    }

    /** Returns null for an accessor that starts as zeros. */
    private @Nullable Elements dense(Accessor accessor, int components) {
        Integer view = accessor.getBufferView();
        if (view != null) {
            return elements(view, accessor.getByteOffset(), accessor.getComponentType(), components, count(accessor));
        }
        if (count(accessor) > SceneLimits.MAX_ZERO_FILLED_ELEMENTS) {
            throw fault("it declares " + count(accessor) + " elements without data, and the limit is "
                    + SceneLimits.MAX_ZERO_FILLED_ELEMENTS);
        }
        return null;
    }

    /** Accessors may overlap, so the bytes present do not bound their sum. */
    private int reserve(Accessor accessor, int components) {
        long numbers = (long) count(accessor) * components;
        decodedNumbers += numbers;
        if (decodedNumbers > SceneLimits.MAX_ACCESSOR_NUMBERS) {
            throw fault("the accessors hold more than " + SceneLimits.MAX_ACCESSOR_NUMBERS
                    + " numbers in all; split or simplify the model");
        }
        return (int) numbers;
    }

    private void decode(Accessor accessor, int components, @Nullable Elements dense, Sink sink) {
        int count = count(accessor);
        for (int element = 0; dense != null && element < count; element++) {
            for (int component = 0; component < components; component++) {
                sink.copy(dense, element, component, element * components + component);
            }
        }
        AccessorSparse sparse = accessor.getSparse();
        if (sparse == null) {
            return;
        }
        int changes = notNegative(required(sparse.getCount(), "sparse.count"), "sparse.count");
        AccessorSparseIndices where = required(sparse.getIndices(), "sparse.indices");
        AccessorSparseValues what = required(sparse.getValues(), "sparse.values");
        Elements indices = elements(where.getBufferView(), where.getByteOffset(), where.getComponentType(), 1, changes);
        Elements values =
                elements(what.getBufferView(), what.getByteOffset(), accessor.getComponentType(), components, changes);
        for (int change = 0; change < changes; change++) {
            int element = indices.getInt(change, 0);
            if (element < 0 || element >= count) {
                throw fault("sparse index " + element + " is out of range for " + count + " elements");
            }
            for (int component = 0; component < components; component++) {
                sink.copy(values, change, component, element * components + component);
            }
        }
    }

    private Elements elements(
            @Nullable Integer view, @Nullable Integer byteOffset, @Nullable Integer type, int components, int count) {
        int componentType = required(type, "componentType");
        int componentBytes = switch (componentType) {
            case GL_BYTE, GL_UNSIGNED_BYTE -> 1;
            case GL_SHORT, GL_UNSIGNED_SHORT -> 2;
            case GL_UNSIGNED_INT, GL_FLOAT -> 4;
            default -> throw fault("componentType " + componentType + " is unknown");
        };
        int elementBytes = components * componentBytes;
        int stride = buffers.stride(view) == 0 ? elementBytes : buffers.stride(view);
        if (stride < elementBytes) {
            throw fault("byteStride " + stride + " is less than the " + elementBytes + " bytes of an element");
        }
        int offset = notNegative(orElse(byteOffset, 0), "byteOffset");
        ByteBuffer bytes = buffers.view(view);
        long end = offset + (count - 1L) * stride + elementBytes;
        if (end > bytes.limit()) {
            throw fault(count + " elements need " + end + " bytes, but buffer view " + view + " has " + bytes.limit());
        }
        return new Elements(bytes, offset, stride, componentType, componentBytes);
    }

    private static int count(Accessor accessor) {
        return notNegative(required(accessor.getCount(), "count"), "count");
    }

    /** Moves one number into the array that is being filled. */
    private interface Sink {
        void copy(Elements from, int element, int component, int to);
    }

    /** A run of elements that is known to lie within its bytes. */
    private record Elements(ByteBuffer bytes, int offset, int stride, int componentType, int componentBytes) {
        int getInt(int element, int component) {
            int at = address(element, component);
            return switch (componentType) {
                case GL_BYTE -> bytes.get(at);
                case GL_UNSIGNED_BYTE -> bytes.get(at) & 0xFF;
                case GL_SHORT -> bytes.getShort(at);
                case GL_UNSIGNED_SHORT -> bytes.getShort(at) & 0xFFFF;
                case GL_FLOAT -> (int) bytes.getFloat(at);
                default -> bytes.getInt(at);
            };
        }

        float getFloat(int element, int component, boolean normalized) {
            if (componentType == GL_FLOAT) {
                return bytes.getFloat(address(element, component));
            }
            int value = getInt(element, component);
            if (componentType == GL_UNSIGNED_INT) {
                return (float) Integer.toUnsignedLong(value);
            }
            boolean signed = componentType == GL_BYTE || componentType == GL_SHORT;
            float largest = (1 << (Byte.SIZE * componentBytes - (signed ? 1 : 0))) - 1;
            return normalized ? Math.max(value / largest, -1) : (float) value;
        }

        private int address(int element, int component) {
            return offset + element * stride + component * componentBytes;
        }
    }
}
