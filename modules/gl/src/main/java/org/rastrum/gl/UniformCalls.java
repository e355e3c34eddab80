package org.rastrum.gl;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.link.Uniforms;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Type;

/** The values of uniforms. A matrix may be transposed, as since ES 3.0. */
abstract class UniformCalls extends ShaderCalls {
    UniformCalls(Settings settings, Passes passes) {
        super(settings, passes);
    }

    public int glGetUniformLocation(int program, String name) {
        return linked(program)
                .map(executable -> executable.linked.uniforms.find(name))
                .filter(Uniforms.Uniform::used)
                .map(Uniforms.Uniform::slot)
                .orElse(-1);
    }

    public void glGetUniformfv(int program, int location, FloatBuffer out) {
        linked(program).ifPresent(executable -> answer(valueOf(executable, location), out));
    }

    public void glGetUniformiv(int program, int location, IntBuffer out) {
        linked(program).ifPresent(executable -> answer(valueOf(executable, location), out));
    }

    public void glUniform1f(int location, float x) {
        glUniform1fv(location, 1, new float[] {x}, 0);
    }

    public void glUniform1fv(int location, int count, float[] values, int offset) {
        glUniform1fv(location, count, from(values, offset));
    }

    public void glUniform1fv(int location, int count, FloatBuffer values) {
        set(location, count, 1, 1, false, values);
    }

    public void glUniform2f(int location, float x, float y) {
        glUniform2fv(location, 1, new float[] {x, y}, 0);
    }

    public void glUniform2fv(int location, int count, float[] values, int offset) {
        glUniform2fv(location, count, from(values, offset));
    }

    public void glUniform2fv(int location, int count, FloatBuffer values) {
        set(location, count, 1, 2, false, values);
    }

    public void glUniform3f(int location, float x, float y, float z) {
        glUniform3fv(location, 1, new float[] {x, y, z}, 0);
    }

    public void glUniform3fv(int location, int count, float[] values, int offset) {
        glUniform3fv(location, count, from(values, offset));
    }

    public void glUniform3fv(int location, int count, FloatBuffer values) {
        set(location, count, 1, 3, false, values);
    }

    public void glUniform4f(int location, float x, float y, float z, float w) {
        glUniform4fv(location, 1, new float[] {x, y, z, w}, 0);
    }

    public void glUniform4fv(int location, int count, float[] values, int offset) {
        glUniform4fv(location, count, from(values, offset));
    }

    public void glUniform4fv(int location, int count, FloatBuffer values) {
        set(location, count, 1, 4, false, values);
    }

    public void glUniform1i(int location, int x) {
        glUniform1iv(location, 1, new int[] {x}, 0);
    }

    public void glUniform1iv(int location, int count, int[] values, int offset) {
        glUniform1iv(location, count, from(values, offset));
    }

    public void glUniform1iv(int location, int count, IntBuffer values) {
        set(location, count, 1, 1, false, values);
    }

    public void glUniform2i(int location, int x, int y) {
        glUniform2iv(location, 1, new int[] {x, y}, 0);
    }

    public void glUniform2iv(int location, int count, int[] values, int offset) {
        glUniform2iv(location, count, from(values, offset));
    }

    public void glUniform2iv(int location, int count, IntBuffer values) {
        set(location, count, 1, 2, false, values);
    }

    public void glUniform3i(int location, int x, int y, int z) {
        glUniform3iv(location, 1, new int[] {x, y, z}, 0);
    }

    public void glUniform3iv(int location, int count, int[] values, int offset) {
        glUniform3iv(location, count, from(values, offset));
    }

    public void glUniform3iv(int location, int count, IntBuffer values) {
        set(location, count, 1, 3, false, values);
    }

    public void glUniform4i(int location, int x, int y, int z, int w) {
        glUniform4iv(location, 1, new int[] {x, y, z, w}, 0);
    }

    public void glUniform4iv(int location, int count, int[] values, int offset) {
        glUniform4iv(location, count, from(values, offset));
    }

    public void glUniform4iv(int location, int count, IntBuffer values) {
        set(location, count, 1, 4, false, values);
    }

    public void glUniformMatrix2fv(int location, int count, boolean transpose, float[] values, int offset) {
        glUniformMatrix2fv(location, count, transpose, from(values, offset));
    }

    public void glUniformMatrix2fv(int location, int count, boolean transpose, FloatBuffer values) {
        set(location, count, 2, 2, transpose, values);
    }

    public void glUniformMatrix3fv(int location, int count, boolean transpose, float[] values, int offset) {
        glUniformMatrix3fv(location, count, transpose, from(values, offset));
    }

    public void glUniformMatrix3fv(int location, int count, boolean transpose, FloatBuffer values) {
        set(location, count, 3, 3, transpose, values);
    }

    public void glUniformMatrix4fv(int location, int count, boolean transpose, float[] values, int offset) {
        glUniformMatrix4fv(location, count, transpose, from(values, offset));
    }

    public void glUniformMatrix4fv(int location, int count, boolean transpose, FloatBuffer values) {
        set(location, count, 4, 4, transpose, values);
    }

    /** An offset outside the array leaves no values. */
    private static FloatBuffer from(float[] values, int offset) {
        return FloatBuffer.wrap(values).position(offset < 0 ? values.length : Math.min(offset, values.length));
    }

    private static IntBuffer from(int[] values, int offset) {
        return IntBuffer.wrap(values).position(offset < 0 ? values.length : Math.min(offset, values.length));
    }

    private double @Nullable [] valueOf(Executable executable, int location) {
        Uniforms.Uniform uniform = uniformAt(executable, location);
        return uniform == null
                ? null
                : IntStream.range(location, location + uniform.type().slots())
                        .mapToDouble(slot -> executable.get(slot, uniform.type().scalarAt(0)))
                        .toArray();
    }

    private void set(int location, int count, int columns, int rows, boolean transpose, Buffer values) {
        Executable program = current;
        if (!checkValue(count >= 0, "the count is negative")
                || !checkOperation(program != null, "no program is in use")
                || location == -1) {
            return;
        }
        Uniforms.Uniform uniform = uniformAt(Objects.requireNonNull(program), location);
        if (uniform == null || !checkFit(uniform, count, columns, rows, values instanceof FloatBuffer)) {
            return;
        }
        int size = columns * rows;
        int length = Math.min(count, uniform.length()) * size;
        Scalar scalar = uniform.type().scalarAt(0);
        if (!checkRoom(values, 4L * length)) {
            return;
        }
        Buffer all = values.remaining() >= length ? values : values.duplicate().limit(values.capacity());
        if (scalar == Scalar.SAMPLER && !checkUnits((IntBuffer) all, length)) {
            return;
        }
        for (int i = 0; i < length; i++) {
            int at = all.position() + (transpose ? i - i % size + i % rows * rows + i % size / rows : i);
            program.set(
                    location + i,
                    scalar,
                    all instanceof FloatBuffer floats ? floats.get(at) : (double) ((IntBuffer) all).get(at));
        }
    }

    private boolean checkFit(Uniforms.Uniform uniform, int count, int columns, int rows, boolean floats) {
        Type type = uniform.type();
        Scalar scalar = type.scalarAt(0);
        boolean shaped = type.slots() == columns * rows
                && columns == (type instanceof Type.Numeric numeric ? numeric.columns() : 1);
        if (!shaped || (scalar != Scalar.BOOL && floats != (scalar == Scalar.FLOAT))) {
            fail(GL_INVALID_OPERATION, "the call does not fit '" + uniform.name() + "', which is " + type);
            return false;
        }
        return checkOperation(count <= 1 || uniform.isArray(), "the uniform is not an array");
    }

    private boolean checkUnits(IntBuffer units, int count) {
        boolean valid = true;
        for (int i = 0; i < count; i++) {
            int unit = units.get(units.position() + i);
            valid &= unit >= 0 && unit < GlLimits.TEXTURE_UNITS;
        }
        return checkValue(valid, "there is no texture unit with that number");
    }

    private Uniforms.@Nullable Uniform uniformAt(Executable executable, int location) {
        Uniforms.Uniform uniform = executable.at(location);
        checkOperation(uniform != null, "the program has no uniform at that location");
        return uniform;
    }
}
