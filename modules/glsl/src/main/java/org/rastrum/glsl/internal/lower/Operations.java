package org.rastrum.glsl.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Type;

/** GLSL's operators and constructors, on the slots of their operands. */
final class Operations extends Arithmetic {
    Operations(Builder builder) {
        super(builder);
    }

    Value[] unary(String operator, Value[] a) {
        return each(a.length, i -> switch (operator) {
            case "-" -> a[i].isInt ? builder.op(Op.ISUB, builder.integer(0), a[i]) : neg(a[i]);
            case "!" -> not(a[i]);
            case "~" -> with(Op.IXOR, a[i], -1);
            default -> a[i];
        });
    }

    Value[] binary(String operator, Type leftType, Type rightType, Value[] a, Value[] b) {
        if (operator.equals("==") || operator.equals("!=") || operator.equals("^^")) {
            Value same = of(1);
            for (int i = 0; i < a.length; i++) {
                same = and(same, equal(a[i], b[i]));
            }
            return new Value[] {operator.equals("==") ? same : not(same)};
        }
        Type.Numeric left = (Type.Numeric) leftType;
        Type.Numeric right = (Type.Numeric) rightType;
        if (operator.equals("*") && !left.isScalar() && !right.isScalar() && (left.isMatrix() || right.isMatrix())) {
            return product(a, b, right.rows());
        }
        return each(Math.max(a.length, b.length), i -> scalar(operator, left.scalar(), at(a, i), at(b, i)));
    }

    Value[] construct(Type type, List<Expr> arguments, Value[][] values) {
        List<Value> slots = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            for (Value value : values[i]) {
                slots.add(
                        type instanceof Type.Numeric numeric
                                ? convert(value, arguments.get(i).type().scalarAt(0), numeric.scalar())
                                : value);
            }
        }
        if (type instanceof Type.Numeric matrix
                && matrix.isMatrix()
                && arguments.get(0).type() instanceof Type.Numeric source
                && (source.isMatrix() || slots.size() == 1)) {
            return each(matrix.slots(), i -> {
                int column = i / matrix.rows();
                int row = i % matrix.rows();
                if (column < source.columns() && row < source.rows()) {
                    return slots.get(column * source.rows() + row);
                }
                return row != column ? of(0) : source.isMatrix() ? of(1) : slots.get(0);
            });
        }
        return each(type.slots(), i -> slots.get(slots.size() == 1 ? 0 : i));
    }

    /** A vector on the left is a matrix of one row, and on the right, of one column. */
    private Value[] product(Value[] a, Value[] b, int inner) {
        int rows = a.length / inner;
        return each(
                rows * (b.length / inner),
                i -> dot(each(inner, k -> a[k * rows + i % rows]), each(inner, k -> b[i / rows * inner + k])));
    }

    private Value scalar(String operator, Scalar scalar, Value x, Value y) {
        boolean unsigned = scalar == Scalar.UINT;
        return switch (operator) {
            case "+" -> builder.op(x.isInt ? Op.IADD : Op.ADD, x, y);
            case "-" -> builder.op(x.isInt ? Op.ISUB : Op.SUB, x, y);
            case "*" -> builder.op(x.isInt ? Op.IMUL : Op.MUL, x, y);
            case "/" -> builder.op(unsigned ? Op.UDIV : x.isInt ? Op.IDIV : Op.DIV, x, y);
            case "%" -> builder.op(unsigned ? Op.UREM : Op.IREM, x, y);
            case "&" -> builder.op(Op.IAND, x, y);
            case "|" -> builder.op(Op.IOR, x, y);
            case "^" -> builder.op(Op.IXOR, x, y);
            case "<<" -> builder.op(Op.SHL, x, y);
            case ">>" -> builder.op(unsigned ? Op.USHR : Op.SHR, x, y);
            case "<" -> less(scalar, x, y);
            case ">" -> less(scalar, y, x);
            case "<=" -> lessOrEqual(scalar, x, y);
            case ">=" -> lessOrEqual(scalar, y, x);
            default -> throw new AssertionError(operator);
        };
    }
}
