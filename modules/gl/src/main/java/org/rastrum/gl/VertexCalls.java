package org.rastrum.gl;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Buffer objects, vertex arrays and the attributes' current values. */
abstract class VertexCalls extends ErrorCalls {
    final AttributeStream[] currentValues = new AttributeStream[GlLimits.ATTRIBUTES];

    @Nullable
    BufferObject arrayBuffer;

    private final Names<BufferObject> buffers = new Names<>();
    private final Names<VertexArray> vertexArrays = new Names<>();
    VertexArray vertexArray = vertexArrays.getOrMake(0, VertexArray::new);

    VertexCalls(Settings settings, Passes passes) {
        super(settings, passes);
        Arrays.fill(currentValues, AttributeStream.constant(0, 0, 0, 1));
    }

    public int glGenBuffer() {
        return buffers.generate();
    }

    public void glGenBuffers(int count, IntBuffer names) {
        generate(count, names, this::glGenBuffer);
    }

    public boolean glIsBuffer(int name) {
        return buffers.get(name) != null;
    }

    @SuppressWarnings("ReferenceEquality")
    public void glDeleteBuffer(int name) {
        BufferObject buffer = buffers.remove(name);
        if (buffer == null) {
            return;
        }
        buffer.release(passes);
        arrayBuffer = arrayBuffer == buffer ? null : arrayBuffer;
        vertexArray.elements = vertexArray.elements == buffer ? null : vertexArray.elements;
        for (VertexArray.Pointer pointer : vertexArray.pointers) {
            pointer.buffer = pointer.buffer == buffer ? null : pointer.buffer;
        }
    }

    public void glDeleteBuffers(int count, IntBuffer names) {
        delete(count, names, this::glDeleteBuffer);
    }

    public void glBindBuffer(int target, int name) {
        if (checkBufferTarget(target)) {
            BufferObject buffer = name == 0 ? null : buffers.getOrMake(name, BufferObject::new);
            if (target == GL_ARRAY_BUFFER) {
                arrayBuffer = buffer;
            } else {
                vertexArray.elements = buffer;
            }
        }
    }

    public void glBufferData(int target, int size, @Nullable Buffer data, int usage) {
        BufferObject buffer =
                checkEnum(usage, "a usage", GL_STREAM_DRAW, GL_STATIC_DRAW, GL_DYNAMIC_DRAW) ? bound(target) : null;
        if (buffer != null
                && checkValue(size >= 0, "the size is negative")
                && (data == null || checkRoom(data, size))) {
            allocating(() -> {
                buffer.replace(data == null || size == 0 ? new byte[size] : Bytes.read(data, 0, size), passes);
                buffer.usage = usage;
            });
        }
    }

    public void glBufferSubData(int target, int offset, int size, Buffer data) {
        BufferObject buffer = bound(target);
        if (buffer != null
                && checkValue(
                        offset >= 0 && size >= 0 && size <= buffer.bytes.length - offset,
                        "the range is not inside the buffer")
                && checkRoom(data, size)
                && size > 0) {
            allocating(() -> buffer.write(offset, Bytes.read(data, 0, size), passes));
        }
    }

    public void glGetBufferParameteriv(int target, int name, IntBuffer out) {
        BufferObject buffer = bound(target);
        if (buffer != null) {
            answer(
                    name == GL_BUFFER_SIZE
                            ? one(buffer.bytes.length)
                            : name == GL_BUFFER_USAGE ? one(buffer.usage) : unknown(name),
                    out);
        }
    }

    public void glGenVertexArraysOES(int count, IntBuffer names) {
        generate(count, names, () -> vertexArrays.getOrMake(vertexArrays.generate(), VertexArray::new).name);
    }

    public boolean glIsVertexArrayOES(int name) {
        VertexArray array = vertexArrays.get(name);
        return name != 0 && array != null && array.everBound;
    }

    public void glDeleteVertexArraysOES(int count, IntBuffer names) {
        delete(count, names, name -> {
            if (name != 0 && vertexArrays.remove(name) != null && vertexArray.name == name) {
                glBindVertexArrayOES(0);
            }
        });
    }

    public void glBindVertexArrayOES(int name) {
        if (checkOperation(vertexArrays.get(name) != null, "no vertex array has that name")) {
            vertexArray = vertexArrays.getOrMake(name, VertexArray::new);
            vertexArray.everBound = true;
        }
    }

    public void glEnableVertexAttribArray(int index) {
        if (checkAttribute(index)) {
            vertexArray.pointers[index].enabled = true;
        }
    }

    public void glDisableVertexAttribArray(int index) {
        if (checkAttribute(index)) {
            vertexArray.pointers[index].enabled = false;
        }
    }

    public void glVertexAttribDivisorEXT(int index, int divisor) {
        if (checkAttribute(index)) {
            vertexArray.pointers[index].divisor = divisor;
        }
    }

    /** Points at an offset in the bound array buffer. */
    public void glVertexAttribPointer(int index, int size, int type, boolean normalized, int stride, int offset) {
        if (checkValue(offset >= 0, "the offset is negative")
                && (arrayBuffer != null || offset == 0 || checkClientArray())
                && describe(index, size, type, normalized, stride)) {
            VertexArray.Pointer pointer = vertexArray.pointers[index];
            pointer.buffer = arrayBuffer;
            pointer.client = null;
            pointer.offset = offset;
        }
    }

    /** Points at where a buffer's position is now. Each draw reads what is there at the time. */
    public void glVertexAttribPointer(int index, int size, int type, boolean normalized, int stride, Buffer data) {
        if (checkClientArray() && describe(index, size, type, normalized, stride)) {
            VertexArray.Pointer pointer = vertexArray.pointers[index];
            pointer.buffer = null;
            pointer.client = data.duplicate();
            pointer.offset = 0;
        }
    }

    public void glVertexAttrib1f(int index, float x) {
        glVertexAttrib4f(index, x, 0, 0, 1);
    }

    public void glVertexAttrib2f(int index, float x, float y) {
        glVertexAttrib4f(index, x, y, 0, 1);
    }

    public void glVertexAttrib3f(int index, float x, float y, float z) {
        glVertexAttrib4f(index, x, y, z, 1);
    }

    public void glVertexAttrib4f(int index, float x, float y, float z, float w) {
        if (checkAttribute(index)) {
            currentValues[index] = AttributeStream.constant(x, y, z, w);
        }
    }

    public void glVertexAttrib1fv(int index, FloatBuffer values) {
        setCurrent(index, 1, values);
    }

    public void glVertexAttrib2fv(int index, FloatBuffer values) {
        setCurrent(index, 2, values);
    }

    public void glVertexAttrib3fv(int index, FloatBuffer values) {
        setCurrent(index, 3, values);
    }

    public void glVertexAttrib4fv(int index, FloatBuffer values) {
        setCurrent(index, 4, values);
    }

    public void glGetVertexAttribfv(int index, int name, FloatBuffer out) {
        answer(checkAttribute(index) ? attribute(index, name) : null, out);
    }

    public void glGetVertexAttribiv(int index, int name, IntBuffer out) {
        answer(checkAttribute(index) ? attribute(index, name) : null, out);
    }

    /** Gives the offset in the buffer object, which is 0 for the caller's own memory. */
    public void glGetVertexAttribPointerv(int index, int name, Buffer out) {
        if (checkAttribute(index)) {
            answer(
                    name == GL_VERTEX_ATTRIB_ARRAY_POINTER ? one(vertexArray.pointers[index].offset) : unknown(name),
                    out);
        }
    }

    boolean checkAttribute(int index) {
        return checkValue(index >= 0 && index < GlLimits.ATTRIBUTES, "there is no attribute with that index");
    }

    private double @Nullable [] attribute(int index, int name) {
        VertexArray.Pointer pointer = vertexArray.pointers[index];
        return switch (name) {
            case GL_VERTEX_ATTRIB_ARRAY_ENABLED -> one(pointer.enabled);
            case GL_VERTEX_ATTRIB_ARRAY_SIZE -> one(pointer.size);
            case GL_VERTEX_ATTRIB_ARRAY_STRIDE -> one(pointer.stride);
            case GL_VERTEX_ATTRIB_ARRAY_TYPE -> one(pointer.type);
            case GL_VERTEX_ATTRIB_ARRAY_NORMALIZED -> one(pointer.normalized);
            case GL_VERTEX_ATTRIB_ARRAY_DIVISOR_EXT -> one(pointer.divisor);
            case GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING -> one(pointer.buffer == null ? 0 : pointer.buffer.name);
            case GL_CURRENT_VERTEX_ATTRIB ->
                IntStream.range(0, 4)
                        .mapToDouble(i -> currentValues[index].valueAt(4 * i))
                        .toArray();
            default -> unknown(name);
        };
    }

    private void setCurrent(int index, int size, FloatBuffer values) {
        if (checkRoom(values, 4L * size)) {
            float[] xyzw = {0, 0, 0, 1};
            values.duplicate().clear().get(values.position(), xyzw, 0, size);
            glVertexAttrib4f(index, xyzw[0], xyzw[1], xyzw[2], xyzw[3]);
        }
    }

    private boolean describe(int index, int size, int type, boolean normalized, int stride) {
        boolean valid = checkAttribute(index)
                && checkValue(size >= 1 && size <= 4, "an attribute has 1 to 4 components")
                && checkValue(stride >= 0, "the stride is negative")
                && checkEnum(
                        type,
                        "a type of attribute",
                        GL_FLOAT,
                        GL_BYTE,
                        GL_UNSIGNED_BYTE,
                        GL_SHORT,
                        GL_UNSIGNED_SHORT,
                        GL_FIXED);
        if (valid) {
            VertexArray.Pointer pointer = vertexArray.pointers[index];
            pointer.size = size;
            pointer.type = type;
            pointer.normalized = normalized;
            pointer.stride = stride;
        }
        return valid;
    }

    private boolean checkClientArray() {
        return checkOperation(vertexArray.name == 0, "a vertex array object can only point into buffer objects");
    }

    private boolean checkBufferTarget(int target) {
        return checkEnumBetween(target, "a buffer's target", GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER);
    }

    private @Nullable BufferObject bound(int target) {
        BufferObject buffer = target == GL_ARRAY_BUFFER ? arrayBuffer : vertexArray.elements;
        return checkBufferTarget(target) && checkOperation(buffer != null, "no buffer is bound") ? buffer : null;
    }
}
