package org.rastrum.glsl;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.link.Uniforms;
import org.rastrum.glsl.internal.run.Arguments;
import org.rastrum.glsl.internal.run.Attributes;
import org.rastrum.glsl.internal.run.Binding;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Type;

/** The values of a program's uniforms. Draws share them until one changes. */
final class UniformValues {
    private final Uniforms layout;
    private int[] memory;
    private Binding[] samplers;

    /** What the last draw was given, while that still has these arrays. */
    private @Nullable Arguments shared;

    UniformValues(Uniforms layout) {
        this.layout = layout;
        memory = layout.newMemory();
        samplers = new Binding[layout.samplers().size()];
        Arrays.fill(samplers, Binding.NOTHING);
    }

    UniformValues(UniformValues other) {
        layout = other.layout;
        memory = other.memory.clone();
        samplers = other.samplers.clone();
    }

    static String typeOf(Uniforms.Uniform uniform) {
        return uniform.type() + (uniform.isArray() ? "[" + uniform.length() + "]" : "");
    }

    Arguments arguments() {
        if (shared == null) {
            shared = new Arguments(memory, samplers, Attributes.OF_MESH);
        }
        return shared;
    }

    void set(String name, int count, IntToDoubleFunction numbers, boolean whole) {
        Uniforms.Uniform uniform = find(name);
        int size = uniform.type().slots();
        Scalar scalar = uniform.type().scalarAt(0);
        if (scalar == Scalar.SAMPLER
                || (!whole && scalar != Scalar.FLOAT)
                || count == 0
                || count % size != 0
                || count / size > uniform.length()) {
            throw new IllegalArgumentException("the uniform '" + name + "' is " + typeOf(uniform) + ", and cannot take "
                    + count + (whole ? " int" : " float") + (count == 1 ? "" : "s"));
        }
        unshare();
        for (int i = 0; i < count; i++) {
            double number = scalar == Scalar.BOOL && numbers.applyAsDouble(i) != 0 ? 1 : numbers.applyAsDouble(i);
            memory[uniform.slot() + i] = scalar.isInteger() ? (int) number : Float.floatToIntBits((float) number);
        }
    }

    void bind(String name, Binding binding) {
        Uniforms.Uniform uniform = find(name);
        if (!(uniform.type() instanceof Type.Sampler type)
                || type.isCube() != (binding.cube() != null)
                || (type.shadow() && binding.depth() == null)) {
            throw new IllegalArgumentException(
                    "the uniform '" + name + "' is " + typeOf(uniform) + ", and cannot take that kind of texture");
        }
        if (uniform.used()) {
            unshare();
            samplers[layout.samplerAt(uniform.slot())] = binding;
        }
    }

    void setHeight(float height) {
        if (memory[Uniforms.HEIGHT] != Float.floatToIntBits(height)) {
            unshare();
            memory[Uniforms.HEIGHT] = Float.floatToIntBits(height);
        }
    }

    private Uniforms.Uniform find(String name) {
        Uniforms.Uniform uniform = layout.find(name);
        if (uniform == null) {
            throw new IllegalArgumentException("the program has no uniform '" + name + "'; it has "
                    + layout.all().stream()
                            .limit(20)
                            .map(Uniforms.Uniform::name)
                            .toList());
        }
        return uniform;
    }

    private void unshare() {
        if (shared != null) {
            shared = null;
            memory = memory.clone();
            samplers = samplers.clone();
        }
    }
}
