package org.rastrum.glsl.internal.tree;

import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Position;

/** A declared variable. The parser fills in what it learns as it goes. */
public final class Variable {
    public final String name;
    public final Type type;
    public final Storage storage;
    public final Position at;

    public Precision precision = Precision.NONE;
    public boolean flat;
    public boolean invariant;

    /** What {@code layout(location = ...)} says, or -1. */
    public int location = -1;

    /** The value of a constant, or the first value of a uniform. */
    public Expr.@Nullable Constant value;

    /** What the pipeline would need for this variable and lacks, such as "uniform blocks". */
    public @Nullable String lacking;

    /** Whether the text names it anywhere, even in code that never runs. */
    public boolean mentioned;

    public boolean assigned;

    public Variable(String name, Type type, Storage storage, Position at) {
        this.name = name;
        this.type = type;
        this.storage = storage;
        this.at = at;
    }

    public boolean isBuiltIn() {
        return name.startsWith("gl_");
    }
}
