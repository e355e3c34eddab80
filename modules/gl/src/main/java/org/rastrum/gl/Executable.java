package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_BOOL;
import static org.rastrum.gl.Gl.GL_FLOAT;
import static org.rastrum.gl.Gl.GL_FLOAT_MAT2;
import static org.rastrum.gl.Gl.GL_FLOAT_VEC2;
import static org.rastrum.gl.Gl.GL_INT;
import static org.rastrum.gl.Gl.GL_INT_VEC2;
import static org.rastrum.gl.Gl.GL_SAMPLER_2D;
import static org.rastrum.gl.Gl.GL_SAMPLER_2D_SHADOW_EXT;
import static org.rastrum.gl.Gl.GL_SAMPLER_CUBE;
import static org.rastrum.gl.Gl.GL_UNSIGNED_INT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.link.Linked;
import org.rastrum.glsl.internal.link.Uniforms;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Type;

/** A linked program and its uniforms' values. A uniform's location is its slot in their memory. */
final class Executable {
    final Linked linked;
    final List<Linked.Attribute> attributes;
    final List<Uniforms.Uniform> active;

    /** The texture unit of each sampler. */
    final int[] units;

    /** One bit for each attribute location that it reads. */
    final int locations;

    private final Uniforms.@Nullable Uniform[] bySlot;
    private final boolean readsVertexId;
    private int[] memory;
    private boolean sharedWithDraw;

    Executable(Linked linked) {
        this.linked = linked;
        readsVertexId = linked.readsVertexId();
        attributes = List.copyOf(linked.attributes());
        active = linked.uniforms.all().stream().filter(Uniforms.Uniform::used).toList();
        units = new int[linked.uniforms.samplers().size()];
        memory = linked.uniforms.newMemory();
        bySlot = new Uniforms.Uniform[memory.length];
        for (Uniforms.Uniform uniform : active) {
            for (int element = 0; element < uniform.length(); element++) {
                bySlot[uniform.slot() + element * uniform.type().slots()] = uniform.from(element);
            }
        }
        int read = 0;
        for (Linked.Attribute attribute : attributes) {
            read |= ((1 << attribute.type().columns()) - 1) << attribute.location();
        }
        locations = read;
    }

    /** Returns OpenGL's number for a type. Those that ES 2.0 lacks have the ones of ES 3.0. */
    static int codeOf(Type type) {
        if (type instanceof Type.Sampler sampler) {
            return sampler.isCube() ? GL_SAMPLER_CUBE : sampler.shadow() ? GL_SAMPLER_2D_SHADOW_EXT : GL_SAMPLER_2D;
        }
        Type.Numeric numeric = (Type.Numeric) type;
        int rows = numeric.rows();
        int columns = numeric.columns();
        if (numeric.isMatrix()) {
            int mat2x3 = 0x8B65;
            return rows == columns
                    ? GL_FLOAT_MAT2 + rows - 2
                    : mat2x3 + 2 * (columns - 2) + rows - (rows > columns ? 3 : 2);
        }
        int uvec2 = 0x8DC6;
        return switch (numeric.scalar()) {
            case FLOAT -> rows == 1 ? GL_FLOAT : GL_FLOAT_VEC2 + rows - 2;
            case INT -> rows == 1 ? GL_INT : GL_INT_VEC2 + rows - 2;
            case BOOL -> GL_BOOL + rows - 1;
            default -> rows == 1 ? GL_UNSIGNED_INT : uvec2 + rows - 2;
        };
    }

    /** Returns the uniform at a location; an array from that element on. */
    Uniforms.@Nullable Uniform at(int location) {
        return location >= 0 && location < bySlot.length ? bySlot[location] : null;
    }

    void set(int slot, Scalar scalar, double value) {
        if (scalar == Scalar.SAMPLER) {
            units[linked.uniforms.samplerAt(slot)] = (int) value;
            return;
        }
        int bits = scalar.isInteger()
                ? (int) value
                : Float.floatToIntBits(scalar == Scalar.BOOL && value != 0 ? 1 : (float) value);
        if (memory[slot] != bits) {
            memory = sharedWithDraw ? memory.clone() : memory;
            sharedWithDraw = false;
            memory[slot] = bits;
        }
    }

    double get(int slot, Scalar scalar) {
        if (scalar == Scalar.SAMPLER) {
            return units[linked.uniforms.samplerAt(slot)];
        }
        return scalar.isInteger() ? memory[slot] : (double) Float.intBitsToFloat(memory[slot]);
    }

    /** Returns the values for a draw to keep. */
    int[] share(double[] depthRange, long firstVertex, Passes passes) {
        set(Uniforms.FIRST_VERTEX, Scalar.INT, readsVertexId ? (int) firstVertex : 0);
        set(Uniforms.DEPTH_RANGE, Scalar.FLOAT, depthRange[0]);
        set(Uniforms.DEPTH_RANGE + 1, Scalar.FLOAT, depthRange[1]);
        set(Uniforms.DEPTH_RANGE + 2, Scalar.FLOAT, depthRange[1] - depthRange[0]);
        passes.hold(sharedWithDraw ? 0 : 4L * memory.length);
        sharedWithDraw = true;
        return memory;
    }

    boolean isCube(int sampler) {
        return ((Type.Sampler) linked.uniforms.samplers().get(sampler).type()).isCube();
    }

    /** Tells whether no texture unit is read by samplers of two kinds. Those in dead code read nothing. */
    boolean hasOneKindPerUnit() {
        int flat = 0;
        int cube = 0;
        for (int sampler = 0; sampler < units.length; sampler++) {
            int unit = (linked.samplersRead >>> sampler & 1) << units[sampler];
            flat |= isCube(sampler) ? 0 : unit;
            cube |= isCube(sampler) ? unit : 0;
        }
        return (flat & cube) == 0;
    }
}
