package org.rastrum.glsl.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Position;

/** A statement that has been checked. */
public sealed interface Stmt {
    Stmt NOTHING = new Block(List.of(), false);

    /** Statements in order. If it is scoped, the variables that they declare end with it. */
    record Block(List<Stmt> statements, boolean scoped) implements Stmt {}

    /** A variable without a first value starts as zeros. */
    record Declare(Variable variable, @Nullable Expr value) implements Stmt {}

    record Evaluate(Expr expression) implements Stmt {}

    record If(Expr condition, Stmt ifTrue, Stmt ifFalse) implements Stmt {}

    /** Every kind of loop: it runs its test, its body and its step in turn, until one of them breaks out. */
    record Loop(Stmt test, Stmt body, Stmt step, Effects effects, Position at) implements Stmt {}

    record Switch(Expr selector, List<Case> cases) implements Stmt {}

    /** Statements that a switch enters for some values, or if it is the default, for all that no case lists. */
    record Case(List<Integer> values, boolean isDefault, List<Stmt> statements) {}

    record Return(@Nullable Expr value) implements Stmt {}

    /** The statements that are one keyword. */
    enum Jump implements Stmt {
        BREAK,
        CONTINUE,
        DISCARD
    }
}
