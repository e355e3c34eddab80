package org.rastrum.scene.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_BYTE;
import static de.javagl.jgltf.model.GltfConstants.GL_FLOAT;
import static de.javagl.jgltf.model.GltfConstants.GL_SHORT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_BYTE;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_INT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_SHORT;

import java.nio.ByteBuffer;

/** A run of {@code count} elements that is known to lie within its little-endian bytes. */
record Elements(ByteBuffer bytes, int offset, int stride, int componentType, int components, int count) {
    static int componentBytes(int componentType) {
        return switch (componentType) {
            case GL_BYTE, GL_UNSIGNED_BYTE -> 1;
            case GL_SHORT, GL_UNSIGNED_SHORT -> 2;
            case GL_UNSIGNED_INT, GL_FLOAT -> 4;
            default -> throw Checks.fault("componentType " + componentType + " is unknown");
        };
    }

    int[] ints() {
        return componentType == GL_FLOAT ? truncate(floats(false)) : storedBits();
    }

    float[] floats(boolean normalized) {
        float[] values = new float[count * components];
        if (componentType == GL_FLOAT && isPacked()) {
            packedBytes().asFloatBuffer().get(values);
            return values;
        }
        boolean signed = componentType == GL_BYTE || componentType == GL_SHORT;
        int size = componentBytes(componentType);
        float largest = (1 << (Byte.SIZE * size - (signed ? 1 : 0))) - 1;
        for (int element = 0, to = 0; element < count; element++) {
            for (int component = 0; component < components; component++) {
                int bits = bitsAt(offset + element * stride + component * size);
                values[to++] = switch (componentType) {
                    case GL_FLOAT -> Float.intBitsToFloat(bits);
                    case GL_UNSIGNED_INT -> (float) Integer.toUnsignedLong(bits);
                    default -> normalized ? Math.max(bits / largest, -1) : (float) bits;
                };
            }
        }
        return values;
    }

    private int[] storedBits() {
        int[] values = new int[count * components];
        if (componentType == GL_UNSIGNED_INT && isPacked()) {
            packedBytes().asIntBuffer().get(values);
            return values;
        }
        int size = componentBytes(componentType);
        for (int element = 0, to = 0; element < count; element++) {
            for (int component = 0; component < components; component++) {
                values[to++] = bitsAt(offset + element * stride + component * size);
            }
        }
        return values;
    }

    /** Such a run is copied at once, which matters most before the JVM has compiled anything. */
    private boolean isPacked() {
        return count > 0 && stride == components * componentBytes(componentType);
    }

    private ByteBuffer packedBytes() {
        return bytes.slice(offset, count * stride).order(bytes.order());
    }

    private int bitsAt(int address) {
        return switch (componentType) {
            case GL_BYTE -> bytes.get(address);
            case GL_UNSIGNED_BYTE -> bytes.get(address) & 0xFF;
            case GL_SHORT -> bytes.getShort(address);
            case GL_UNSIGNED_SHORT -> bytes.getShort(address) & 0xFFFF;
            default -> bytes.getInt(address);
        };
    }

    private static int[] truncate(float[] numbers) {
        int[] values = new int[numbers.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (int) numbers[i];
        }
        return values;
    }
}
