package org.rastrum.glsl.internal.tree;

import java.util.List;
import org.rastrum.glsl.internal.source.Position;

/** An expression whose types have been checked. Operators go by their signs, and conversions are written out. */
public sealed interface Expr {
    Type type();

    Position at();

    /** A literal, or any constant expression, as the bits of its slots. */
    @SuppressWarnings("ArrayRecordComponent")
    record Constant(Type type, int[] bits, Position at) implements Expr {}

    record Name(Type type, Variable variable, Position at) implements Expr {}

    /** A member of a struct, which starts at a slot of it. */
    record Member(Type type, Expr whole, int offset, Position at) implements Expr {}

    /** An element of an array, a column of a matrix, or a component of a vector. */
    record Index(Type type, Expr whole, Expr index, Position at) implements Expr {}

    record Swizzle(Type type, Expr whole, List<Integer> components, Position at) implements Expr {}

    record Unary(Type type, String operator, Expr operand, Position at) implements Expr {}

    /** Any operator with two operands but an assignment, the comma included. */
    record Binary(Type type, String operator, Expr left, Expr right, Position at) implements Expr {}

    /**
     * An assignment, or a step by one.
     *
     * @param operator what combines the old value with the new, or nothing
     * @param givesOld whether its own value is the old one, as after {@code i++}
     */
    record Assign(Type type, String operator, Expr target, Expr value, boolean givesOld, Position at) implements Expr {}

    record Choice(Type type, Expr condition, Expr ifTrue, Expr ifFalse, Position at) implements Expr {}

    record Construct(Type type, List<Expr> arguments, Position at) implements Expr {}

    record Call(Type type, Routine routine, List<Expr> arguments, Position at) implements Expr {}

    record BuiltIn(Type type, String name, List<Expr> arguments, Position at) implements Expr {}
}
