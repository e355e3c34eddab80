package org.rastrum.glsl.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Position;

/** A function that a shader declares. It has a body, and the final names of its parameters, once it is defined. */
public final class Routine {
    public final String name;
    public final Type result;
    public final Position at;
    public final Effects effects = new Effects();

    public List<Variable> parameters;
    public @Nullable Stmt body;

    public Routine(String name, Type result, List<Variable> parameters, Position at) {
        this.name = name;
        this.result = result;
        this.parameters = parameters;
        this.at = at;
    }

    public List<Type> parameterTypes() {
        List<Type> types = new ArrayList<>();
        for (Variable parameter : parameters) {
            types.add(parameter.type);
        }
        return types;
    }
}
