package org.rastrum.glsl.internal.link;

import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.glsl.internal.tree.Variable;

/** Checks that two stages agree on what they share. */
final class Matching {
    private Matching() {}

    static void check(Unit vertex, Unit fragment) {
        if ((vertex.dialect().es() || fragment.dialect().es())
                && vertex.dialect().isModern() != fragment.dialect().isModern()) {
            throw Fault.in(
                    fragment,
                    Position.NOWHERE,
                    "this is " + fragment.dialect() + ", but the vertex shader is " + vertex.dialect());
        }
        for (Variable input : fragment.declared(Storage.INPUT)) {
            checkVarying(fragment, input, vertex.globals().get(input.name));
        }
        for (Variable uniform : fragment.declared(Storage.UNIFORM)) {
            Variable other = vertex.globals().get(uniform.name);
            if (other != null && other.storage == Storage.UNIFORM && uniform.lacking == null) {
                boolean strict = vertex.dialect().es() && fragment.dialect().es();
                boolean bothUsed = uniform.mentioned && other.mentioned;
                if (!areSame(uniform.type, other.type, strict)
                        || (strict
                                && uniform.precision != other.precision
                                && (bothUsed || fragment.dialect().isEs300()))) {
                    throw Fault.in(
                            fragment,
                            uniform.at,
                            "the uniform '" + uniform.name + "' has another type or precision in the vertex shader");
                }
            }
        }
        fragment.blocks().forEach((name, layout) -> {
            if (!vertex.blocks().getOrDefault(name, layout).equals(layout)) {
                throw Fault.in(
                        fragment, Position.NOWHERE, "the uniform block '" + name + "' differs in the vertex shader");
            }
        });
    }

    private static void checkVarying(Unit fragment, Variable input, @Nullable Variable output) {
        String wrong = "";
        if (output == null || output.storage != Storage.OUTPUT) {
            wrong = input.mentioned ? "is not declared" : "";
        } else if (!areSame(input.type, output.type, false)) {
            wrong = "has the type " + output.type;
        } else if (input.flat != output.flat || (fragment.dialect().isEs100() && input.invariant != output.invariant)) {
            wrong = "has other qualifiers";
        }
        if (!wrong.isEmpty()) {
            throw Fault.in(fragment, input.at, "the varying '" + input.name + "' " + wrong + " in the vertex shader");
        }
    }

    /** Each stage has its own structs, which match by their names and members. */
    private static boolean areSame(Type a, Type b, boolean inPrecision) {
        if (a instanceof Type.Array first && b instanceof Type.Array second) {
            return first.length() == second.length() && areSame(first.element(), second.element(), inPrecision);
        }
        if (!(a instanceof Type.Struct first && b instanceof Type.Struct second)) {
            return a.equals(b);
        }
        boolean same = first.toString().equals(second.toString())
                && first.fields().size() == second.fields().size();
        for (int i = 0; same && i < first.fields().size(); i++) {
            Type.Field one = first.fields().get(i);
            Type.Field other = second.fields().get(i);
            same = one.name().equals(other.name())
                    && areSame(one.type(), other.type(), inPrecision)
                    && (!inPrecision || one.precision() == other.precision());
        }
        return same;
    }
}
