package org.rastrum.glsl.internal.lower;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/** Reads and writes {@link Place}s. Variables live in registers, so an index that is not constant becomes selects. */
final class Memory {
    private static final Value[] NONE = {};
    private static final int[] UNSHIFTED = {0};

    /** With no more choices than this, selects are quicker than loading from a table. */
    private static final int FEW_CHOICES = 4;

    private final Arithmetic math;
    private final Builder builder;
    private final Flow flow;
    private final Surroundings surroundings;
    private final Map<Variable, Value[]> inputs = new HashMap<>();
    private final IdentityHashMap<int[], Value[]> constants = new IdentityHashMap<>();

    /** Where each array of constants starts in the code's table, or -1 for an array that is not constant. */
    private final IdentityHashMap<Value[], Integer> tables = new IdentityHashMap<>();

    Memory(Arithmetic math, Flow flow, Surroundings surroundings) {
        this.math = math;
        this.flow = flow;
        this.surroundings = surroundings;
        builder = math.builder;
    }

    Value[] zeros(Type type) {
        flow.charge(type.slots());
        return Arithmetic.each(
                type.slots(), i -> builder.bits(0, type.scalarAt(i).isKeptAsInt()));
    }

    Value[] constant(Expr.Constant constant) {
        return constants.computeIfAbsent(
                constant.bits(),
                bits -> Arithmetic.each(
                        bits.length,
                        i -> builder.bits(bits[i], constant.type().scalarAt(i).isKeptAsInt())));
    }

    Place placeOf(Variable variable) {
        return new Place(variable, NONE, counting(variable.type.slots()), builder.integer(0), UNSHIFTED);
    }

    Place placeOf(Value[] values) {
        return new Place(null, values, counting(values.length), builder.integer(0), UNSHIFTED);
    }

    Value[] read(Place place) {
        Variable variable = place.variable();
        int[] slots = place.slots();
        flow.charge(slots.length + place.shifts().length);
        if (variable != null && variable.storage == Storage.UNIFORM) {
            return Arithmetic.each(slots.length, i -> uniform(variable, slots[i], place.shift()));
        }
        Value[] all = variable == null ? place.values() : valuesOf(variable);
        int table = place.shifts().length > FEW_CHOICES ? tables.computeIfAbsent(all, this::tabulate) : -1;
        return Arithmetic.each(slots.length, i -> {
            Value value = all[slots[i]];
            if (table >= 0) {
                return builder.make(Op.TABLE, value.isInt, table + slots[i], place.shift());
            }
            flow.charge(place.shifts().length);
            for (int shift : place.shifts()) {
                value = shift == 0
                        ? value
                        : math.select(math.with(Op.IEQUAL, place.shift(), shift), all[slots[i] + shift], value);
            }
            return value;
        });
    }

    void write(Place place, Value[] values) {
        Variable variable = Objects.requireNonNull(place.variable());
        Value[] all = valuesOf(variable).clone();
        flow.charge(all.length);
        for (int shift : place.shifts()) {
            Value chosen = math.with(Op.IEQUAL, place.shift(), shift);
            for (int i = 0; i < values.length; i++) {
                all[place.slots()[i] + shift] = math.select(chosen, values[i], all[place.slots()[i] + shift]);
            }
        }
        flow.variables.put(variable, all);
    }

    private Value[] valuesOf(Variable variable) {
        if (variable.storage == Storage.INPUT) {
            return inputs.computeIfAbsent(variable, surroundings::input);
        }
        Value[] values = flow.variables.get(variable);
        return values != null ? values : zeros(variable.type);
    }

    private Value uniform(Variable variable, int slot, Value shift) {
        Scalar scalar = variable.type.scalarAt(slot);
        if (variable.lacking != null) {
            return builder.lacking(variable.lacking, variable.at, scalar.isKeptAsInt());
        }
        int at = surroundings.slotOf(variable) + slot;
        if (!shift.isConstant()) {
            return builder.make(Op.LOAD, scalar.isKeptAsInt(), at, shift);
        }
        return scalar == Scalar.SAMPLER
                ? builder.integer(surroundings.samplerAt(at))
                : builder.make(Op.UNIFORM, scalar.isKeptAsInt(), at);
    }

    private int tabulate(Value[] values) {
        List<Integer> table = builder.shared.table();
        if (!Arrays.stream(values).allMatch(Value::isConstant) || table.size() > GlslLimits.OPERATIONS) {
            return -1;
        }
        Arrays.stream(values).forEach(value -> table.add(value.immediate));
        return table.size() - values.length;
    }

    private int[] counting(int count) {
        flow.charge(count / 16);
        int[] slots = new int[count];
        for (int i = 0; i < count; i++) {
            slots[i] = i;
        }
        return slots;
    }
}
