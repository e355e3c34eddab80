package org.rastrum.glsl.internal.ir;

import org.jspecify.annotations.Nullable;

/**
 * Finds something simpler than a new operation. Nothing here rounds differently from the operation itself. But as on a
 * GPU, zero times anything is zero, and the sign of a zero may be lost.
 */
@SuppressWarnings("ReferenceEquality")
final class Identities {
    private Identities() {}

    static @Nullable Value simplify(Builder builder, Op op, boolean isInt, int immediate, Value[] operands) {
        Value a = operands[0];
        Value b = operands[Math.min(1, operands.length - 1)];
        Value c = operands[operands.length - 1];
        if (a.isConstant() && b.isConstant() && c.isConstant()) {
            return builder.bits(op.apply(a.immediate, b.immediate, c.immediate), isInt);
        }
        return switch (op) {
            case ADD -> a.is(0) ? b : b.is(0) ? a : b.op == Op.NEG ? builder.op(Op.SUB, a, b.operands[0]) : null;
            case SUB -> b.is(0) ? a : b.op == Op.NEG ? builder.op(Op.ADD, a, b.operands[0]) : null;
            case MUL, AND -> a.is(1) || b.is(0) ? b : b.is(1) || a.is(0) || (op == Op.AND && a == b) ? a : null;
            case DIV ->
                isPowerOfTwo(b) ? builder.op(Op.MUL, a, builder.constant(1 / Float.intBitsToFloat(b.immediate))) : null;
            case NEG, NOT -> a.op == op ? a.operands[0] : null;
            case ABS -> a.op == Op.ABS ? a : null;
            case OR -> or(builder, a, b);
            case SELECT -> select(builder, immediate, a, b, c);
            case TO_BITS -> a.op == Op.FROM_BITS ? a.operands[0] : null;
            case FROM_BITS -> a.op == Op.TO_BITS ? a.operands[0] : null;
            case IADD, IOR, IXOR -> a.isInteger(0) ? b : b.isInteger(0) ? a : null;
            case ISUB, SHL, SHR, USHR -> b.isInteger(0) ? a : null;
            case IMUL -> a.isInteger(1) || b.isInteger(0) ? b : b.isInteger(1) || a.isInteger(0) ? a : null;
            case UDIV ->
                hasOneBit(b)
                        ? builder.op(Op.USHR, a, builder.integer(Integer.numberOfTrailingZeros(b.immediate)))
                        : null;
            case UREM -> hasOneBit(b) ? builder.op(Op.IAND, a, builder.integer(b.immediate - 1)) : null;
            default -> null;
        };
    }

    /** Joining the two ways out of a branch gives the way into it, which keeps a loop with a branch in it uniform. */
    private static @Nullable Value or(Builder builder, Value a, Value b) {
        if (a.is(0) || b.is(1) || a == b) {
            return b;
        }
        if (b.is(0) || a.is(1)) {
            return a;
        }
        if (areOpposite(a, b)) {
            return builder.constant(1);
        }
        boolean forked = a.op == Op.AND
                && b.op == Op.AND
                && a.operands[0] == b.operands[0]
                && areOpposite(a.operands[1], b.operands[1]);
        return forked ? a.operands[0] : null;
    }

    private static @Nullable Value select(
            Builder builder, int immediate, Value condition, Value ifTrue, Value ifFalse) {
        if (condition.isConstant() || ifTrue == ifFalse) {
            return condition.is(1) ? ifTrue : ifFalse;
        }
        if (condition.op == Op.NOT) {
            return builder.make(Op.SELECT, ifTrue.isInt, immediate, condition.operands[0], ifFalse, ifTrue);
        }
        return ifTrue.is(1) && ifFalse.is(0) ? condition : null;
    }

    private static boolean areOpposite(Value a, Value b) {
        return (a.op == Op.NOT && a.operands[0] == b) || (b.op == Op.NOT && b.operands[0] == a);
    }

    private static boolean isPowerOfTwo(Value value) {
        return value.isConstant()
                && value.immediate << 9 == 0
                && Math.abs(Math.getExponent(Float.intBitsToFloat(value.immediate))) < 100;
    }

    private static boolean hasOneBit(Value value) {
        return value.isConstant() && Integer.bitCount(value.immediate) == 1;
    }
}
