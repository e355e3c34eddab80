package org.rastrum.glsl.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.glsl.internal.tree.Variable;

/** The uniforms of a program: their names, and their slots in one array of words. */
public final class Uniforms {
    /** The first slots are the pipeline's: {@code gl_DepthRange}, and then the two below. */
    public static final int DEPTH_RANGE = 0;

    /** The height of the framebuffer. */
    public static final int HEIGHT = 3;

    /** The {@code gl_VertexID} of a mesh's vertex 0. */
    public static final int FIRST_VERTEX = 4;

    private final Map<String, Uniform> byName = new LinkedHashMap<>();
    private final Map<String, Integer> firstSlots = new HashMap<>(Map.of("gl_DepthRange", DEPTH_RANGE));
    private final List<Uniform> samplers = new ArrayList<>();
    private int[] initial = {0, Op.TRUE_BITS, Op.TRUE_BITS, 0, 0};
    private int nameCharacters;

    /**
     * A uniform of a basic type, or an array of those. A member of a struct is one of its own, such as
     * {@code lights[1].color}.
     *
     * @param length the number of elements, which is 1 if it is no array
     * @param used whether a shader names it
     */
    public record Uniform(String name, Type type, boolean isArray, int length, int slot, boolean used) {
        /** Returns the array from one of its elements on. */
        public Uniform from(int element) {
            return new Uniform(name, type, isArray, length - element, slot + element * type.slots(), used);
        }
    }

    Uniforms(List<Unit> stages) {
        Map<String, Variable> first = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        for (Unit unit : stages) {
            unit.declared(Storage.UNIFORM).stream()
                    .filter(uniform -> uniform.mentioned)
                    .forEach(uniform -> used.add(uniform.name));
        }
        for (Unit unit : stages) {
            for (Variable uniform : unit.declared(Storage.UNIFORM)) {
                if (uniform.lacking == null && first.putIfAbsent(uniform.name, uniform) == null) {
                    add(unit, uniform, used.contains(uniform.name));
                }
            }
        }
    }

    public Collection<Uniform> all() {
        return byName.values();
    }

    /** Finds a uniform, or an array from one of its elements on, such as {@code weights[2]}. */
    public @Nullable Uniform find(String name) {
        Uniform whole = byName.get(name);
        int bracket = name.lastIndexOf('[');
        if (whole != null || bracket < 0 || !name.substring(bracket).matches("\\[[0-9]{1,8}]")) {
            return whole;
        }
        Uniform array = byName.get(name.substring(0, bracket));
        int element = Integer.parseInt(name, bracket + 1, name.length() - 1, 10);
        return array != null && array.isArray && element < array.length ? array.from(element) : null;
    }

    /** Returns each sampler that a shader names, by its number. */
    public List<Uniform> samplers() {
        return samplers;
    }

    /** Returns new memory. A bool is a float there, and a sampler's slot always holds its number. */
    public int[] newMemory() {
        return initial.clone();
    }

    int slotOf(Variable uniform) {
        return Objects.requireNonNull(firstSlots.get(uniform.name));
    }

    public int samplerAt(int slot) {
        return initial[slot];
    }

    private void add(Unit unit, Variable uniform, boolean used) {
        int slot = initial.length;
        if (slot + uniform.type.slots() > GlslLimits.COMPONENTS) {
            throw Fault.in(unit, uniform.at, "the uniforms hold more than " + GlslLimits.COMPONENTS + " numbers");
        }
        initial = Arrays.copyOf(initial, slot + uniform.type.slots());
        if (uniform.value != null) {
            System.arraycopy(uniform.value.bits(), 0, initial, slot, uniform.type.slots());
        }
        firstSlots.put(uniform.name, slot);
        if (!list(uniform.name, uniform.type, slot, used)) {
            throw Fault.in(unit, uniform.at, "the names of the uniforms' members are too many and too long");
        }
        if (samplers.size() > GlslLimits.SAMPLERS) {
            throw Fault.in(unit, uniform.at, "the program uses more than " + GlslLimits.SAMPLERS + " samplers");
        }
    }

    /** Lists the parts of a uniform, unless their names take too much room. */
    private boolean list(String name, Type type, int slot, boolean used) {
        nameCharacters += name.length();
        boolean fits = nameCharacters <= 4 * GlslLimits.SOURCE_LENGTH;
        if (type instanceof Type.Struct struct) {
            for (Type.Field field : struct.fields()) {
                fits = fits && list(name + "." + field.name(), field.type(), slot + field.offset(), used);
            }
        } else if (type instanceof Type.Array array && array.element() instanceof Type.Struct element) {
            for (int i = 0; i < array.length(); i++) {
                fits = fits && list(name + "[" + i + "]", element, slot + i * element.slots(), used);
            }
        } else {
            Uniform uniform = type instanceof Type.Array array
                    ? new Uniform(name, array.element(), true, array.length(), slot, used)
                    : new Uniform(name, type, false, 1, slot, used);
            byName.put(name, uniform);
            for (int i = 0; used && uniform.type instanceof Type.Sampler && i < uniform.length; i++) {
                initial[slot + i] = samplers.size();
                samplers.add(uniform.from(i));
            }
        }
        return fits;
    }
}
