package org.rastrum.glsl.internal.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.tree.Precision;
import org.rastrum.glsl.internal.tree.Routine;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/** The names and default precisions of one block. */
final class Scope {
    final @Nullable Scope outer;

    private final Map<String, Meaning> names = new HashMap<>();
    private final Map<String, Precision> precisions = new HashMap<>();

    /** What a name can stand for. */
    sealed interface Meaning {}

    record OfVariable(Variable variable) implements Meaning {}

    record OfStruct(Type.Struct type) implements Meaning {}

    record OfRoutines(List<Routine> overloads) implements Meaning {}

    /** The name of a uniform block, which nothing else may have and nothing can use. */
    record OfBlock() implements Meaning {}

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    void declare(String name, Position at, Meaning meaning) {
        if (names.putIfAbsent(name, meaning) != null) {
            throw at.error("'" + name + "' is already declared in this scope");
        }
    }

    @Nullable
    Meaning find(String name) {
        Meaning meaning = names.get(name);
        return meaning != null || outer == null ? meaning : outer.find(name);
    }

    void setDefault(String type, Precision precision) {
        precisions.put(type, precision);
    }

    Precision defaultFor(String type) {
        Precision precision = precisions.get(type);
        return precision != null ? precision : outer == null ? Precision.NONE : outer.defaultFor(type);
    }
}
