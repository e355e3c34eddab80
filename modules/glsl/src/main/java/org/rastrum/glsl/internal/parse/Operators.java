package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/** Checks the operands of each operator, and makes its node. Constant operands make a constant. */
final class Operators {
    private static final Set<String> ON_INTEGERS = Set.of("%", "&", "|", "^", "<<", ">>", "~");
    private static final List<String> COMPONENT_NAMES = List.of("xyzw", "rgba", "stpq");

    private final Context context;

    Operators(Context context) {
        this.context = context;
    }

    static boolean isIntegerScalar(Type type) {
        return type instanceof Type.Numeric numeric
                && numeric.isScalar()
                && numeric.scalar().isInteger();
    }

    /** Tells whether one type becomes another unasked, as ints become floats on the desktop. */
    boolean converts(Type from, Type to) {
        return !context.dialect.es()
                && from instanceof Type.Numeric source
                && to instanceof Type.Numeric target
                && source.with(target.scalar()).equals(target)
                && ((source.scalar().isInteger() && target.scalar() == Scalar.FLOAT)
                        || (source.scalar() == Scalar.INT && target.scalar() == Scalar.UINT));
    }

    /** Returns a value as a type, which {@code role} needs. */
    Expr as(Type type, Expr value, String role) {
        if (!value.type().equals(type) && !converts(value.type(), type)) {
            throw value.at().error(role + " must be " + type + ", not " + value.type());
        }
        return value.type().equals(type) ? value : fold(new Expr.Construct(type, List.of(value), value.at()), value);
    }

    Expr fold(Expr whole, Expr... operands) {
        for (Expr operand : operands) {
            if (!(operand instanceof Expr.Constant)) {
                return whole;
            }
        }
        return context.constants.evaluate(whole);
    }

    Expr unary(Token operator, Expr operand) {
        checkExists(operator.text(), operator.at());
        Scalar scalar = operand.type() instanceof Type.Numeric numeric ? numeric.scalar() : Scalar.SAMPLER;
        boolean fits = operator.is("!")
                ? operand.type().equals(Type.BOOL)
                : scalar.isInteger() || (scalar == Scalar.FLOAT && !operator.is("~"));
        if (!fits) {
            throw operator.at().error("there is no operator '" + operator.text() + "' for " + operand.type());
        }
        return fold(new Expr.Unary(operand.type(), operator.text(), operand, operator.at()), operand);
    }

    Expr binary(String operator, Position at, Expr first, Expr second) {
        checkExists(operator, at);
        boolean shifts = operator.equals("<<") || operator.equals(">>");
        Expr left = shifts ? first : towards(second.type(), first);
        Expr right = shifts ? second : towards(first.type(), second);
        Type type = switch (operator) {
            case "&&", "||", "^^" ->
                left.type().equals(Type.BOOL) && right.type().equals(Type.BOOL) ? Type.BOOL : null;
            case "==", "!=" -> left.type().equals(right.type()) && isWholeValue(left.type()) ? Type.BOOL : null;
            default ->
                left.type() instanceof Type.Numeric a && right.type() instanceof Type.Numeric b
                        ? numeric(operator, a, b)
                        : null;
        };
        if (type == null) {
            throw at.error("there is no operator '" + operator + "' for " + first.type() + " and " + second.type());
        }
        return fold(new Expr.Binary(type, operator, left, right, at), left, right);
    }

    Expr sequence(Position at, Expr left, Expr right) {
        Expr both = new Expr.Binary(right.type(), ",", left, right, at);
        return context.dialect.isEs300() ? both : fold(both, left, right);
    }

    Expr choice(Position at, Expr condition, Expr first, Expr second) {
        Expr test = as(Type.BOOL, condition, "a condition");
        Expr ifTrue = towards(second.type(), first);
        Expr ifFalse = as(ifTrue.type(), second, "the second choice");
        if (!isWholeValue(ifTrue.type()) && !ifTrue.type().equals(Type.VOID)) {
            throw at.error("there is no operator '?:' for " + ifTrue.type());
        }
        return fold(new Expr.Choice(ifTrue.type(), test, ifTrue, ifFalse, at), test, ifTrue, ifFalse);
    }

    /** Takes "=", or an operator such as "+=". */
    Expr assign(Token operator, Expr target, Expr value) {
        String combiner = operator.text().substring(0, operator.text().length() - 1);
        noteWrite(target);
        if (!isWholeValue(target.type())) {
            throw operator.at().error("a value of type " + target.type() + " cannot be assigned");
        }
        if (combiner.isEmpty()) {
            return new Expr.Assign(
                    target.type(),
                    "",
                    target,
                    as(target.type(), value, "the value that is assigned"),
                    false,
                    operator.at());
        }
        Expr.Binary combined = (Expr.Binary) binary(combiner, operator.at(), target, value);
        if (!combined.type().equals(target.type())) {
            throw operator.at()
                    .error("'" + operator.text() + "' gives " + combined.type() + ", which cannot be assigned to "
                            + target.type());
        }
        return new Expr.Assign(target.type(), combiner, target, combined.right(), false, operator.at());
    }

    /** Takes "++" or "--". */
    Expr step(Token operator, Expr target, boolean givesOld) {
        if (!(target.type() instanceof Type.Numeric numeric) || numeric.scalar() == Scalar.BOOL) {
            throw operator.at().error("there is no operator '" + operator.text() + "' for " + target.type());
        }
        noteWrite(target);
        int one = numeric.scalar() == Scalar.FLOAT ? Float.floatToRawIntBits(1) : 1;
        Expr value = new Expr.Constant(Type.vector(numeric.scalar(), 1), new int[] {one}, operator.at());
        return new Expr.Assign(numeric, operator.text().substring(1), target, value, givesOld, operator.at());
    }

    Expr index(Position at, Expr whole, Expr index) {
        Type element;
        if (whole.type() instanceof Type.Array array) {
            element = array.element();
        } else if (whole.type() instanceof Type.Numeric numeric && !numeric.isScalar()) {
            element = Type.vector(numeric.scalar(), numeric.isMatrix() ? numeric.rows() : 1);
        } else {
            throw at.error("a value of type " + whole.type() + " cannot be indexed");
        }
        if (!isIntegerScalar(index.type())) {
            throw index.at().error("an index must be an integer, not " + index.type());
        }
        if (index instanceof Expr.Constant constant) {
            if (Integer.compareUnsigned(constant.bits()[0], whole.type().slots() / element.slots()) >= 0) {
                throw index.at().error("the index " + constant.bits()[0] + " is outside " + whole.type());
            }
        } else if (element.containsSampler() && context.dialect.isEs300()) {
            throw index.at().error("an array of samplers needs a constant index");
        } else {
            boolean inMemory = root(whole) instanceof Expr.Constant
                    || (root(whole) instanceof Expr.Name name && name.variable().storage == Storage.UNIFORM);
            context.effects.indexesRegisters |= !inMemory || element.containsSampler();
        }
        return fold(new Expr.Index(element, whole, index, at), whole, index);
    }

    /** Takes what follows a dot: a member or a swizzle. */
    Expr select(Expr whole, Token name) {
        if (whole.type() instanceof Type.Struct struct) {
            for (Type.Field field : struct.fields()) {
                if (name.is(field.name())) {
                    return fold(new Expr.Member(field.type(), whole, field.offset(), whole.at()), whole);
                }
            }
        }
        if (whole.type() instanceof Type.Numeric vector
                && !vector.isMatrix()
                && !(vector.isScalar() && context.dialect.es())) {
            for (String letters : COMPONENT_NAMES) {
                List<Integer> components = new ArrayList<>();
                for (char letter : name.text().toCharArray()) {
                    components.add(letters.substring(0, vector.rows()).indexOf(letter));
                }
                if (components.size() <= 4 && !components.contains(-1)) {
                    return fold(
                            new Expr.Swizzle(
                                    Type.vector(vector.scalar(), components.size()), whole, components, whole.at()),
                            whole);
                }
            }
        }
        throw name.at().error("a value of type " + whole.type() + " has no '" + name.text() + "'");
    }

    /** Refuses what cannot be written, and notes the variable of what can. */
    void noteWrite(Expr target) {
        for (Expr part = target; part != null; part = wholeOf(part)) {
            if (part instanceof Expr.Swizzle swizzle
                    && new HashSet<>(swizzle.components()).size()
                            < swizzle.components().size()) {
                throw target.at().error("a swizzle that repeats a component cannot be written");
            }
        }
        if (!(root(target) instanceof Expr.Name name)) {
            throw target.at()
                    .error(
                            root(target) instanceof Expr.Constant
                                    ? "a constant cannot be written"
                                    : "only a variable can be written");
        }
        Variable variable = name.variable();
        if (!variable.storage.isWritable()) {
            throw target.at()
                    .error("'" + variable.name + "' is read-only: it is "
                            + (variable.storage == Storage.CONST
                                    ? "const"
                                    : variable.storage == Storage.UNIFORM ? "a uniform" : "an input"));
        }
        variable.assigned = true;
        context.effects.writes.add(variable);
    }

    private static Expr root(Expr place) {
        Expr root = place;
        for (Expr whole = wholeOf(root); whole != null; whole = wholeOf(root)) {
            root = whole;
        }
        return root;
    }

    private static @Nullable Expr wholeOf(Expr part) {
        if (part instanceof Expr.Member member) {
            return member.whole();
        }
        return part instanceof Expr.Index index
                ? index.whole()
                : part instanceof Expr.Swizzle swizzle ? swizzle.whole() : null;
    }

    /** Tells whether values of a type can be assigned and compared. */
    private boolean isWholeValue(Type type) {
        return !type.equals(Type.VOID)
                && !type.containsSampler()
                && !(context.dialect.isEs100() && type.containsArray());
    }

    private void checkExists(String operator, Position at) {
        if (ON_INTEGERS.contains(operator)) {
            context.needsMoreThanEs100(at, "operator '" + operator + "'");
        }
    }

    /** Gives an operand the other one's kind of number, where the dialect does that. */
    private Expr towards(Type other, Expr operand) {
        if (other instanceof Type.Numeric wanted
                && operand.type() instanceof Type.Numeric own
                && converts(own, own.with(wanted.scalar()))) {
            return as(own.with(wanted.scalar()), operand, "an operand");
        }
        return operand;
    }

    private static @Nullable Type numeric(String operator, Type.Numeric a, Type.Numeric b) {
        if (a.scalar() == Scalar.BOOL
                || (ON_INTEGERS.contains(operator)
                        && !(a.scalar().isInteger() && b.scalar().isInteger()))) {
            return null;
        }
        if (operator.equals("<<") || operator.equals(">>")) {
            return b.isScalar() || b.rows() == a.rows() ? a : null;
        }
        if (a.scalar() != b.scalar()) {
            return null;
        }
        if (operator.startsWith("<") || operator.startsWith(">")) {
            return a.isScalar() && b.isScalar() ? Type.BOOL : null;
        }
        if (a.isScalar() || b.isScalar()) {
            return a.isScalar() ? b : a;
        }
        if (operator.equals("*") && b.isMatrix() && !a.isMatrix()) {
            return a.rows() == b.rows() ? Type.vector(Scalar.FLOAT, b.columns()) : null;
        }
        if (operator.equals("*") && a.isMatrix()) {
            return a.columns() == b.rows() ? new Type.Numeric(Scalar.FLOAT, b.columns(), a.rows()) : null;
        }
        return a.equals(b) ? a : null;
    }
}
