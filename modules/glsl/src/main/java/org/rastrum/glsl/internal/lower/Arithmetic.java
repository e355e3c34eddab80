package org.rastrum.glsl.internal.lower;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Scalar;

/** Short names for the operations of the IR, and the roundings and conversions that are made of them. */
public class Arithmetic {
    /** Adding 1.5 * 2^23 leaves a float below 2^22 no room for a fraction, and its whole part in the low bits. */
    static final float ROUNDER = 0x1.8p23f;

    static final int ROUNDER_BITS = 0x4B40_0000;

    /** From here on every float is whole. */
    private static final float WHOLE = 0x1p23f;

    public final Builder builder;

    Arithmetic(Builder builder) {
        this.builder = builder;
    }

    public final Value of(double constant) {
        return builder.constant((float) constant);
    }

    public final Value add(Value a, Value b) {
        return builder.op(Op.ADD, a, b);
    }

    public final Value sub(Value a, Value b) {
        return builder.op(Op.SUB, a, b);
    }

    public final Value mul(Value a, Value b) {
        return builder.op(Op.MUL, a, b);
    }

    public final Value div(Value a, Value b) {
        return builder.op(Op.DIV, a, b);
    }

    final Value neg(Value a) {
        return builder.op(Op.NEG, a);
    }

    final Value abs(Value a) {
        return builder.op(Op.ABS, a);
    }

    final Value sqrt(Value a) {
        return builder.op(Op.SQRT, a);
    }

    final Value min(Value a, Value b) {
        return builder.op(Op.MIN, a, b);
    }

    final Value max(Value a, Value b) {
        return builder.op(Op.MAX, a, b);
    }

    /** NaN gives the lower limit. */
    final Value clamp(Value x, Value low, Value high) {
        return min(max(low, x), high);
    }

    public final Value less(Value a, Value b) {
        return builder.op(Op.LESS, a, b);
    }

    final Value and(Value a, Value b) {
        return builder.op(Op.AND, a, b);
    }

    final Value or(Value a, Value b) {
        return builder.op(Op.OR, a, b);
    }

    final Value not(Value a) {
        return builder.op(Op.NOT, a);
    }

    final Value select(Value condition, Value ifTrue, Value ifFalse) {
        return builder.op(Op.SELECT, condition, ifTrue, ifFalse);
    }

    /** Makes an operation on an int and a constant. */
    public final Value with(Op op, Value a, int b) {
        return builder.op(op, a, builder.integer(b));
    }

    final Value toBits(Value a) {
        return builder.op(Op.TO_BITS, a);
    }

    final Value fromBits(Value a) {
        return builder.op(Op.FROM_BITS, a);
    }

    final Value less(Scalar scalar, Value a, Value b) {
        if (scalar == Scalar.UINT) {
            return builder.op(Op.ILESS, with(Op.IXOR, a, Integer.MIN_VALUE), with(Op.IXOR, b, Integer.MIN_VALUE));
        }
        return builder.op(a.isInt ? Op.ILESS : Op.LESS, a, b);
    }

    final Value lessOrEqual(Scalar scalar, Value a, Value b) {
        return a.isInt ? not(less(scalar, b, a)) : builder.op(Op.LESS_EQUAL, a, b);
    }

    final Value equal(Value a, Value b) {
        return builder.op(a.isInt ? Op.IEQUAL : Op.EQUAL, a, b);
    }

    /** Rounds to the nearest whole number, and ties to even. JDK 17 has no vector rounding. */
    final Value round(Value x) {
        Value rounder = select(less(abs(x), of(WHOLE)), select(less(x, of(0)), of(-WHOLE), of(WHOLE)), of(0));
        return builder.make(Op.SUB, false, Op.ROUNDS, add(x, rounder), rounder);
    }

    final Value floor(Value x) {
        Value nearest = round(x);
        return sub(nearest, less(x, nearest));
    }

    final Value trunc(Value x) {
        Value size = floor(abs(x));
        return select(less(x, of(0)), neg(size), size);
    }

    /** Converts an int within 2^22 of zero. */
    public final Value smallToFloat(Value x) {
        return sub(fromBits(with(Op.IADD, x, ROUNDER_BITS)), of(ROUNDER));
    }

    /** Rounds a float within 2^22 of zero to an int. */
    public final Value smallToInt(Value x) {
        return with(Op.ISUB, toBits(add(x, of(ROUNDER))), ROUNDER_BITS);
    }

    /** Converts in two halves, since JDK 17 has no quick vector conversion. Ints wrap, and NaN and the huge give 0. */
    public final Value convert(Value x, Scalar from, Scalar to) {
        if (from == to || (from.isInteger() && to.isInteger()) || (from == Scalar.BOOL && to == Scalar.FLOAT)) {
            return x;
        }
        if (to == Scalar.BOOL) {
            return not(equal(x, builder.bits(0, x.isInt)));
        }
        if (from == Scalar.BOOL) {
            return select(x, builder.integer(1), builder.integer(0));
        }
        if (to == Scalar.FLOAT) {
            Value high = smallToFloat(with(from == Scalar.INT ? Op.SHR : Op.USHR, x, 16));
            return add(mul(high, of(1 << 16)), smallToFloat(with(Op.IAND, x, 0xFFFF)));
        }
        Value whole = select(less(abs(x), of(0x1p33)), trunc(x), of(0));
        Value high = add(mul(whole, of(0x1p-16)), of(ROUNDER));
        Value low = sub(whole, mul(sub(high, of(ROUNDER)), of(1 << 16)));
        return builder.op(Op.IADD, with(Op.SHL, toBits(high), 16), smallToInt(low));
    }

    final Value dot(Value[] a, Value[] b) {
        Value sum = mul(a[0], b[0]);
        for (int i = 1; i < a.length; i++) {
            sum = add(sum, mul(a[i], b[i]));
        }
        return sum;
    }

    static Value[] each(int count, IntFunction<Value> component) {
        Value[] values = new Value[count];
        Arrays.setAll(values, component);
        return values;
    }

    /** Returns a component of a vector, or a scalar that stands for all of them. */
    static Value at(Value[] values, int component) {
        return values[values.length == 1 ? 0 : component];
    }
}
