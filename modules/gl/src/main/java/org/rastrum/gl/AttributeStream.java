package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_BYTE;
import static org.rastrum.gl.Gl.GL_FIXED;
import static org.rastrum.gl.Gl.GL_FLOAT;
import static org.rastrum.gl.Gl.GL_SHORT;
import static org.rastrum.gl.Gl.GL_UNSIGNED_BYTE;
import static org.rastrum.gl.Gl.GL_UNSIGNED_SHORT;

import java.util.Arrays;
import org.rastrum.shader.Vertices;

/**
 * One attribute of one draw, in bytes that no longer change.
 *
 * @param start where the element of the draw's first vertex is
 * @param divisor the number of instances that share an element, or 0 for an element per vertex
 */
@SuppressWarnings("ArrayRecordComponent")
record AttributeStream(byte[] bytes, int start, int stride, int size, int type, boolean normalized, int divisor) {
    static AttributeStream constant(float... xyzw) {
        byte[] bytes = new byte[16];
        for (int i = 0; i < 4; i++) {
            Bytes.FLOATS.set(bytes, 4 * i, xyzw[i]);
        }
        return new AttributeStream(bytes, 0, 0, 4, GL_FLOAT, false, 1);
    }

    static int sizeOf(int type) {
        return switch (type) {
            case GL_BYTE, GL_UNSIGNED_BYTE -> 1;
            case GL_SHORT, GL_UNSIGNED_SHORT -> 2;
            default -> 4;
        };
    }

    float[] fetch(Vertices vertices, int component) {
        float[] out = vertices.lanes().temp();
        int count = vertices.count();
        int first = start + component * sizeOf(type);
        if (component >= size) {
            Arrays.fill(out, 0, count, component == 3 ? 1 : 0);
        } else if (divisor != 0) {
            Arrays.fill(out, 0, count, valueAt(first + Integer.divideUnsigned(vertices.instance(), divisor) * stride));
        } else if (type == GL_FLOAT) {
            for (int lane = 0, at = first + vertices.firstVertex() * stride; lane < count; lane++, at += stride) {
                out[lane] = (float) Bytes.FLOATS.get(bytes, at);
            }
        } else {
            for (int lane = 0, at = first + vertices.firstVertex() * stride; lane < count; lane++, at += stride) {
                out[lane] = valueAt(at);
            }
        }
        return out;
    }

    /** Signed values are normalized as since ES 3.0 and in today's drivers, so that 0 stays 0. */
    float valueAt(int at) {
        return switch (type) {
            case GL_UNSIGNED_BYTE -> scaled(bytes[at] & 0xFF, 0xFF);
            case GL_BYTE -> scaled(bytes[at], 0x7F);
            case GL_UNSIGNED_SHORT -> scaled((short) Bytes.SHORTS.get(bytes, at) & 0xFFFF, 0xFFFF);
            case GL_SHORT -> scaled((short) Bytes.SHORTS.get(bytes, at), 0x7FFF);
            case GL_FIXED -> (int) Bytes.INTS.get(bytes, at) * 0x1p-16f;
            default -> (float) Bytes.FLOATS.get(bytes, at);
        };
    }

    private float scaled(int value, float one) {
        return normalized ? (value < -one ? -1 : value / one) : value;
    }
}
