package org.rastrum.scene.internal.gltf;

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
import java.util.function.Function;
import java.util.function.IntFunction;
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
        Function<Elements, float[]> convert = elements -> elements.floats(orElse(accessor.isNormalized(), false));
        return floats.computeIfAbsent(
                index, key -> within("accessor " + key, () -> decode(accessor, type, convert, float[]::new)));
    }

    int[] ints(@Nullable Integer index, ElementType type) {
        Accessor accessor = accessor(index, type);
        return ints.computeIfAbsent(
                index, key -> within("accessor " + key, () -> decode(accessor, type, Elements::ints, int[]::new)));
    }

    private Accessor accessor(@Nullable Integer index, ElementType type) {
        Accessor accessor = element(gltf.getAccessors(), index, "accessor");
        if (!type.name().equals(accessor.getType())) {
            throw fault("accessor " + index + " must be of type " + type + ", not " + accessor.getType());
        }
        return accessor;
    }

    int count(@Nullable Integer index) {
        return count(element(gltf.getAccessors(), index, "accessor"));
    }

    boolean isNormalized(int index) {
        return orElse(element(gltf.getAccessors(), index, "accessor").isNormalized(), false);
    }

    /** Counts numbers that are about to be decoded. Accessors may overlap, so the bytes present do not bound them. */
    void reserve(int count, int components) {
        decodedNumbers += (long) count * components;
        if (decodedNumbers > SceneLimits.MAX_ACCESSOR_NUMBERS) {
            throw fault("the accessors hold more than " + SceneLimits.MAX_ACCESSOR_NUMBERS
                    + " numbers in all; split or simplify the model");
        }
    }

    /** The type {@code A} is an array of numbers, which {@code convert} fills and {@code zeros} makes empty. */
    private <A> A decode(Accessor accessor, ElementType type, Function<Elements, A> convert, IntFunction<A> zeros) {
        int components = type.getNumComponents();
        int count = count(accessor);
        Elements dense = dense(accessor, components);
        reserve(count, components);
        A values = dense == null ? zeros.apply(count * components) : convert.apply(dense);
        AccessorSparse sparse = accessor.getSparse();
        if (sparse == null) {
            return values;
        }
        int changes = notNegative(required(sparse.getCount(), "sparse.count"), "sparse.count");
        AccessorSparseIndices where = required(sparse.getIndices(), "sparse.indices");
        AccessorSparseValues what = required(sparse.getValues(), "sparse.values");
        int[] indices = elements(where.getBufferView(), where.getByteOffset(), where.getComponentType(), 1, changes)
                .ints();
        A changed = convert.apply(
                elements(what.getBufferView(), what.getByteOffset(), accessor.getComponentType(), components, changes));
        for (int change = 0; change < changes; change++) {
            int element = indices[change];
            if (element < 0 || element >= count) {
                throw fault("sparse index " + element + " is out of range for " + count + " elements");
            }
            System.arraycopy(changed, change * components, values, element * components, components);
        }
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

    private Elements elements(
            @Nullable Integer view, @Nullable Integer byteOffset, @Nullable Integer type, int components, int count) {
        int componentType = required(type, "componentType");
        int elementBytes = components * Elements.componentBytes(componentType);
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
        return new Elements(bytes, offset, stride, componentType, components, count);
    }

    private static int count(Accessor accessor) {
        return notNegative(required(accessor.getCount(), "count"), "count");
    }
}
