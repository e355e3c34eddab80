package org.rastrum.glsl.internal.lower;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Variable;

/**
 * Some slots of a variable or of a value.
 *
 * @param variable whose they are, or null if they are those of {@code values}
 * @param slots where they are if every index that is not constant is zero
 * @param shift what those indices add, which is always in range
 * @param shifts all that it can be
 */
@SuppressWarnings("ArrayRecordComponent")
record Place(@Nullable Variable variable, Value[] values, int[] slots, Value shift, int[] shifts) {
    /** Returns {@code count} of the slots, from the one at {@code first} on. */
    Place part(int first, int count) {
        return new Place(variable, values, Arrays.copyOfRange(slots, first, first + count), shift, shifts);
    }

    Place swizzle(List<Integer> components) {
        int[] chosen = new int[components.size()];
        Arrays.setAll(chosen, i -> slots[components.get(i)]);
        return new Place(variable, values, chosen, shift, shifts);
    }

    /** Picks one of the parts of a size. An index out of range picks the nearest, and so stays in its own value. */
    Place index(Value index, int size, Arithmetic math) {
        int count = slots.length / size;
        Value clamped = math.with(Op.IMIN, math.with(Op.IMAX, index, 0), count - 1);
        if (clamped.isConstant() || count == 1) {
            return part(count == 1 ? 0 : clamped.immediate * size, size);
        }
        int[] all = new int[shifts.length * count];
        Arrays.setAll(all, i -> shifts[i / count] + slots[i % count * size] - slots[0]);
        Value added = math.with(Op.IMUL, clamped, size);
        for (int part = 1; part < count; part++) {
            if (slots[part * size] - slots[0] != part * size) { // Only after a swizzle.
                added = math.select(
                        math.with(Op.IEQUAL, clamped, part), math.builder.integer(slots[part] - slots[0]), added);
            }
        }
        return new Place(variable, values, Arrays.copyOf(slots, size), math.builder.op(Op.IADD, shift, added), all);
    }
}
