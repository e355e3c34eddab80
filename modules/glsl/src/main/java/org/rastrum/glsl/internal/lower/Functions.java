package org.rastrum.glsl.internal.lower;

import java.util.Arrays;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Type;

/** GLSL's built-in functions, but for those of textures and derivatives. */
final class Functions extends Curves {
    private static final int NAN_BITS = 0x7FC0_0000;

    Functions(Builder builder) {
        super(builder);
    }

    /** Takes the type of the first argument, and that of the result. */
    Value[] call(String name, Type.Numeric first, Type.Numeric result, Value[][] arguments) {
        Value[] a = arguments[0];
        Value[] b = arguments[Math.min(1, arguments.length - 1)];
        Value[] c = arguments[arguments.length - 1];
        int rows = result.rows();
        return switch (name) {
            case "length" -> new Value[] {length(a)};
            case "distance" -> new Value[] {length(each(a.length, i -> sub(a[i], b[i])))};
            case "dot" -> new Value[] {dot(a, b)};
            case "normalize" -> scaled(a, div(of(1), length(a)));
            case "cross" -> each(3, i -> sub(mul(a[(i + 1) % 3], b[(i + 2) % 3]), mul(b[(i + 1) % 3], a[(i + 2) % 3])));
            case "faceforward" -> each(rows, i -> select(less(dot(c, b), of(0)), a[i], neg(a[i])));
            case "reflect" -> each(rows, i -> sub(a[i], mul(mul(of(2), dot(b, a)), b[i])));
            case "refract" -> refract(a, b, c[0]);
            case "outerProduct" -> each(result.slots(), i -> mul(a[i % rows], b[i / rows]));
            case "transpose" -> each(result.slots(), i -> a[i % rows * first.rows() + i / rows]);
            case "determinant" -> new Value[] {determinant(a, first.rows())};
            case "inverse" ->
                scaled(each(a.length, i -> cofactor(a, rows, i % rows, i / rows)), div(of(1), determinant(a, rows)));
            case "any", "all" ->
                new Value[] {
                    Arrays.stream(a)
                            .reduce(name.equals("any") ? this::or : this::and)
                            .orElseThrow()
                };
            case "packSnorm2x16", "packUnorm2x16", "packHalf2x16" -> new Value[] {new Packing(this).pack(name, a)};
            case "unpackSnorm2x16", "unpackUnorm2x16", "unpackHalf2x16" -> new Packing(this).unpack(name, a[0]);
            default ->
                each(
                        result.slots(),
                        i -> arguments.length == 1
                                ? ofOne(name, a[i])
                                : ofSeveral(name, first.scalar(), at(a, i), at(b, i), at(c, i)));
        };
    }

    private Value ofOne(String name, Value x) {
        return switch (name) {
            case "radians" -> mul(x, of(Math.PI / 180));
            case "degrees" -> mul(x, of(180 / Math.PI));
            case "sin" -> sin(x);
            case "cos" -> cos(x);
            case "tan" -> div(sin(x), cos(x));
            case "asin" -> atan(x, otherLeg(x));
            case "acos" -> atan(otherLeg(x), x);
            case "atan" -> atan(x, of(1));
            case "sinh" -> sinh(x);
            case "cosh" -> cosh(x);
            case "tanh" -> tanh(x);
            case "asinh" -> asinh(x);
            case "acosh" -> log(add(x, sqrt(mul(sub(x, of(1)), add(x, of(1))))));
            case "atanh" -> mul(log(div(add(of(1), x), sub(of(1), x))), of(0.5));
            case "exp" -> exp(x);
            case "log" -> log(x);
            case "exp2" -> exp2(x);
            case "log2" -> log2(x);
            case "sqrt" -> sqrt(x);
            case "inversesqrt" -> div(of(1), sqrt(x));
            case "abs" -> x.isInt ? builder.op(Op.IMAX, x, builder.op(Op.ISUB, builder.integer(0), x)) : abs(x);
            case "sign" -> x.isInt ? with(Op.IMIN, with(Op.IMAX, x, -1), 1) : sub(less(of(0), x), less(x, of(0)));
            case "floor" -> floor(x);
            case "ceil" -> add(round(x), less(round(x), x));
            case "trunc" -> trunc(x);
            case "round", "roundEven" -> round(x);
            case "fract" -> sub(x, floor(x));
            case "isnan" -> not(equal(x, x));
            case "isinf" -> equal(abs(x), of(Float.POSITIVE_INFINITY));
            // The bits of a NaN that arithmetic makes differ between processors.
            case "floatBitsToInt", "floatBitsToUint" -> select(equal(x, x), toBits(x), builder.integer(NAN_BITS));
            case "intBitsToFloat", "uintBitsToFloat" -> fromBits(x);
            case "not" -> not(x);
            default -> throw new AssertionError(name);
        };
    }

    private Value ofSeveral(String name, Scalar scalar, Value x, Value y, Value z) {
        return switch (name) {
            case "atan" -> atan(x, y);
            case "pow" -> pow(x, y);
            case "mod" -> sub(x, mul(y, floor(div(x, y))));
            case "min" -> least(scalar, x, y);
            case "max" -> greatest(scalar, x, y);
            case "clamp" -> least(scalar, greatest(scalar, x, y), z);
            case "mix" -> add(x, mul(sub(y, x), z));
            case "step" -> not(less(y, x));
            case "smoothstep" -> {
                Value t = clamp(div(sub(z, x), sub(y, x)), of(0), of(1));
                yield mul(mul(t, t), sub(of(3), add(t, t)));
            }
            case "matrixCompMult" -> mul(x, y);
            case "lessThan" -> less(scalar, x, y);
            case "greaterThan" -> less(scalar, y, x);
            case "lessThanEqual" -> lessOrEqual(scalar, x, y);
            case "greaterThanEqual" -> lessOrEqual(scalar, y, x);
            case "equal" -> equal(x, y);
            case "notEqual" -> not(equal(x, y));
            default -> throw new AssertionError(name);
        };
    }

    private Value least(Scalar scalar, Value x, Value limit) {
        return scalar == Scalar.FLOAT
                ? ignoringNaN(Op.MIN, x, limit)
                : scalar == Scalar.INT ? builder.op(Op.IMIN, x, limit) : select(less(scalar, limit, x), limit, x);
    }

    private Value greatest(Scalar scalar, Value x, Value limit) {
        return scalar == Scalar.FLOAT
                ? ignoringNaN(Op.MAX, x, limit)
                : scalar == Scalar.INT ? builder.op(Op.IMAX, x, limit) : select(less(scalar, x, limit), limit, x);
    }

    /** Where one operand is NaN, GPUs give the other, and shaders have come to depend on that. */
    private Value ignoringNaN(Op op, Value x, Value y) {
        // The operation passes over a NaN in its second operand. The test of the first folds away for a constant.
        Value first = x.isConstant() ? x : y;
        Value second = x.isConstant() ? y : x;
        return select(equal(first, first), builder.op(op, first, second), second);
    }

    private Value length(Value[] v) {
        return v.length == 1 ? abs(v[0]) : sqrt(dot(v, v));
    }

    private Value[] scaled(Value[] v, Value factor) {
        return each(v.length, i -> mul(v[i], factor));
    }

    private Value[] refract(Value[] incident, Value[] normal, Value eta) {
        Value cosine = dot(normal, incident);
        Value k = sub(of(1), mul(mul(eta, eta), sub(of(1), mul(cosine, cosine))));
        Value along = add(mul(eta, cosine), sqrt(k));
        return each(
                incident.length, i -> select(less(k, of(0)), of(0), sub(mul(eta, incident[i]), mul(along, normal[i]))));
    }

    /** Expands along the first column. The builder shares the minors that come up again. */
    private Value determinant(Value[] m, int size) {
        return size == 1 ? m[0] : dot(Arrays.copyOf(m, size), each(size, row -> cofactor(m, size, 0, row)));
    }

    private Value cofactor(Value[] m, int size, int column, int row) {
        int smaller = size - 1;
        Value minor = determinant(
                each(smaller * smaller, i -> {
                    int c = i / smaller;
                    int r = i % smaller;
                    return m[(c < column ? c : c + 1) * size + (r < row ? r : r + 1)];
                }),
                smaller);
        return (column + row) % 2 == 0 ? minor : neg(minor);
    }
}
