package org.rastrum.glsl.internal.lower;

import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;

/**
 * The curved functions, as polynomials: the JDK's own differ between machines. Each is good to a few units in the last
 * place, or to about 2e-7 where its result is near zero.
 */
class Curves extends Arithmetic {
    private static final double LN2 = 0.6931471805599453;
    private static final int SQRT_HALF_BITS = 0x3F35_04F3;

    /** Pi in three parts, of which the first two are so short that their products with a count of turns are exact. */
    private static final double[] PI_PARTS = {3.140625, 9.675025939941406e-4, 1.5099579909783765e-7};

    private static final int MOST_SQUARED_POWER = 128;

    Curves(Builder builder) {
        super(builder);
    }

    final Value sin(Value x) {
        Value counted = add(mul(x, of(1 / Math.PI)), of(ROUNDER));
        return wave(x, sub(counted, of(ROUNDER)), counted);
    }

    /** The cosine is the sine a quarter turn later. That is taken off the count of half turns, where it is exact. */
    final Value cos(Value x) {
        Value counted = add(add(mul(x, of(1 / Math.PI)), of(0.5)), of(ROUNDER));
        return wave(x, sub(sub(counted, of(ROUNDER)), of(0.5)), counted);
    }

    /** Returns the sine of what is left of x after some half turns, negated if the low bit of the count is set. */
    private Value wave(Value x, Value halfTurns, Value counted) {
        Value rest = x;
        for (double part : PI_PARTS) {
            rest = sub(rest, mul(halfTurns, of(part)));
        }
        // Only an angle in the millions is left outside, and its result must still be a sine.
        rest = clamp(rest, of(-1.6), of(1.6));
        Value square = mul(rest, rest);
        Value curve = polynomial(square, -0.166666597, 0.00833307859, -0.000198106907, 2.60831598e-6);
        Value sine = add(rest, mul(mul(rest, square), curve));
        return fromBits(builder.op(Op.IXOR, toBits(sine), with(Op.SHL, toBits(counted), 31)));
    }

    final Value atan(Value y, Value x) {
        Value steep = less(abs(x), abs(y));
        Value ratio = div(select(steep, abs(x), abs(y)), max(select(steep, abs(y), abs(x)), of(Float.MIN_NORMAL)));
        Value square = mul(ratio, ratio);
        Value curve = polynomial(
                square,
                -0.333331019,
                0.199926957,
                -0.142027363,
                0.106347933,
                -0.074890092,
                0.0425049886,
                -0.0159569029,
                0.00282363896);
        Value angle = add(ratio, mul(mul(ratio, square), curve));
        angle = select(steep, sub(of(Math.PI / 2), angle), angle);
        angle = select(less(x, of(0)), sub(of(Math.PI), angle), angle);
        return select(less(y, of(0)), neg(angle), angle);
    }

    /** Returns the cosine of the angle that has a sine, or the other way about. */
    final Value otherLeg(Value x) {
        return sqrt(max(of(0), mul(sub(of(1), x), add(of(1), x))));
    }

    /** Gives 0 from -126.5 down, and infinity from 127.5 up. */
    final Value exp2(Value x) {
        Value power = clamp(x, of(-127), of(128));
        Value counted = add(power, of(ROUNDER));
        Value fraction = sub(power, sub(counted, of(ROUNDER)));
        Value curve = polynomial(
                fraction, 1, 0.693147203, 0.240226479, 0.0555033247, 0.00961843736, 0.00133988744, 0.000153533619);
        return mul(curve, fromBits(with(Op.IADD, with(Op.SHL, toBits(counted), 23), Op.TRUE_BITS)));
    }

    /** Gives -127 for zero and below, so that a power of those is about zero. */
    final Value log2(Value x) {
        Value bits = toBits(max(of(0), x));
        Value whole = with(Op.SHR, with(Op.ISUB, bits, SQRT_HALF_BITS), 23);
        Value near1 = fromBits(builder.op(Op.ISUB, bits, with(Op.SHL, whole, 23)));
        Value z = div(sub(near1, of(1)), add(near1, of(1)));
        return add(
                mul(z, polynomial(mul(z, z), 2.88539008, 0.961798839, 0.576715186, 0.431717697)), smallToFloat(whole));
    }

    final Value exp(Value x) {
        return exp2(mul(x, of(1 / LN2)));
    }

    final Value log(Value x) {
        return mul(log2(x), of(LN2));
    }

    /** A small whole power is worked out by squaring, which is quicker and more exact. */
    final Value pow(Value x, Value y) {
        float power = y.isConstant() ? Float.intBitsToFloat(y.immediate) : Float.NaN;
        if (power == 0.5f) {
            return sqrt(max(of(0), x));
        }
        if (!(power >= 0 && power <= MOST_SQUARED_POWER && power == (int) power)) {
            return exp2(mul(y, log2(x)));
        }
        Value result = of(1);
        Value square = x;
        for (int rest = (int) power; rest != 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : mul(result, square);
            square = mul(square, square);
        }
        return result;
    }

    final Value sinh(Value x) {
        Value large = mul(sub(exp(x), exp(neg(x))), of(0.5));
        return select(less(abs(x), of(0.25)), mul(x, polynomial(mul(x, x), 1, 1.0 / 6, 1.0 / 120)), large);
    }

    final Value cosh(Value x) {
        return mul(add(exp(x), exp(neg(x))), of(0.5));
    }

    final Value tanh(Value x) {
        return sub(of(1), div(of(2), add(exp(add(x, x)), of(1))));
    }

    final Value asinh(Value x) {
        Value size = log(add(abs(x), sqrt(add(mul(x, x), of(1)))));
        return select(less(x, of(0)), neg(size), size);
    }

    /** Takes the coefficients from the lowest power up. */
    private Value polynomial(Value x, double... coefficients) {
        Value sum = of(coefficients[coefficients.length - 1]);
        for (int i = coefficients.length - 2; i >= 0; i--) {
            sum = add(mul(sum, x), of(coefficients[i]));
        }
        return sum;
    }
}
