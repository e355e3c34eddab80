package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.source.Numbers;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.Precedence;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/** Reads expressions, by recursive descent with precedence climbing. */
final class Expressions {
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "^=", "|=");
    private static final Set<String> PREFIXES = Set.of("+", "-", "!", "~", "++", "--");

    final Types types;
    final Operators operators;
    final Calls calls;

    private final Context context;
    private final Tokens tokens;

    Expressions(Context context) {
        this.context = context;
        tokens = context.tokens;
        operators = new Operators(context);
        calls = new Calls(context, operators);
        types = new Types(context, this);
    }

    Expr expression() {
        Expr left = assignment();
        while (tokens.at(",")) {
            left = operators.sequence(tokens.take().at(), left, assignment());
        }
        return left;
    }

    Expr assignment() {
        tokens.descend();
        Expr left = conditional();
        if (ASSIGNMENTS.contains(tokens.peek().text())) {
            left = operators.assign(tokens.take(), left, assignment());
        }
        tokens.ascend();
        return left;
    }

    Expr conditional() {
        Expr condition = binary(1);
        if (!tokens.at("?")) {
            return condition;
        }
        Position at = tokens.take().at();
        Expr ifTrue = expression();
        tokens.expect(":");
        return operators.choice(at, condition, ifTrue, assignment());
    }

    private Expr binary(int loosest) {
        Expr left = unary();
        while (Precedence.of(tokens.peek()) >= loosest) {
            Token operator = tokens.take();
            tokens.descend();
            left = operators.binary(operator.text(), operator.at(), left, binary(Precedence.of(operator) + 1));
            tokens.ascend();
        }
        return left;
    }

    private Expr unary() {
        if (!PREFIXES.contains(tokens.peek().text())) {
            return postfix(primary());
        }
        Token operator = tokens.take();
        tokens.descend();
        Expr operand = unary();
        tokens.ascend();
        return operator.text().length() == 2
                ? operators.step(operator, operand, false)
                : operators.unary(operator, operand);
    }

    private Expr postfix(Expr first) {
        Expr value = first;
        for (int count = 0; count <= GlslLimits.NESTING; count++) {
            if (tokens.accept("[")) {
                value = operators.index(first.at(), value, expression());
                tokens.expect("]");
            } else if (tokens.accept(".")) {
                Token name = tokens.name();
                value = name.is("length") && tokens.accept("(") ? length(name, value) : operators.select(value, name);
            } else if (tokens.at("++") || tokens.at("--")) {
                value = operators.step(tokens.take(), value, true);
            } else {
                return value;
            }
        }
        throw first.at().error("more than " + GlslLimits.NESTING + " selections follow each other");
    }

    private Expr length(Token name, Expr whole) {
        tokens.expect(")");
        context.needsMoreThanEs100(name.at(), "method 'length'");
        if (!(whole.type() instanceof Type.Array array)) {
            throw name.at().error("only an array has a length(), and not " + whole.type());
        }
        Expr length = new Expr.Constant(Type.INT, new int[] {array.length()}, name.at());
        boolean acts = whole instanceof Expr.Call || whole instanceof Expr.Assign;
        return acts ? new Expr.Binary(Type.INT, ",", whole, length, name.at()) : length;
    }

    private Expr primary() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return number(tokens.take());
        }
        if (tokens.accept("true") || tokens.accept("false")) {
            return new Expr.Constant(
                    Type.BOOL, new int[] {Float.floatToRawIntBits(token.is("true") ? 1 : 0)}, token.at());
        }
        if (tokens.accept("(")) {
            Expr inner = expression();
            tokens.expect(")");
            return inner;
        }
        if (types.named(token) != null) {
            tokens.descend();
            Type type = types.read();
            tokens.ascend();
            return calls.construct(type, arguments(), token.at());
        }
        if (!tokens.atName()) {
            throw token.unexpected("an expression");
        }
        tokens.name();
        return tokens.at("(") ? calls.call(token, arguments()) : variable(token);
    }

    private Expr variable(Token name) {
        if (!(context.scope.find(name.text()) instanceof Scope.OfVariable found)) {
            String where = name.text().startsWith("gl_") ? " in a " + context.stage + " of " + context.dialect : "";
            throw name.at().error("'" + name.text() + "' is not declared as a variable" + where);
        }
        Variable variable = found.variable();
        variable.mentioned = true;
        return variable.storage == Storage.CONST && variable.value != null
                ? new Expr.Constant(variable.type, variable.value.bits(), name.at())
                : new Expr.Name(variable.type, variable, name.at());
    }

    private List<Expr> arguments() {
        tokens.expect("(");
        List<Expr> arguments = new ArrayList<>();
        if (tokens.peek(1).is(")")) {
            tokens.accept("void");
        }
        if (!tokens.at(")")) {
            do {
                arguments.add(assignment());
            } while (tokens.accept(","));
        }
        tokens.expect(")");
        return arguments;
    }

    private Expr number(Token token) {
        String text = token.text();
        char last = Character.toLowerCase(text.charAt(text.length() - 1));
        if (Numbers.isInteger(text)) {
            if (last == 'u') {
                context.needsMoreThanEs100(token.at(), "unsigned integers");
            }
            Type type = Type.vector(last == 'u' ? Scalar.UINT : Scalar.INT, 1);
            return new Expr.Constant(type, new int[] {Numbers.integer(token)}, token.at());
        }
        boolean lenient =
                !context.dialect.es() && last == 'f' && Numbers.isFloat(text.substring(0, text.length() - 1) + ".");
        if (!Numbers.isFloat(text) && !lenient) {
            throw token.at().error("'" + text + "' is not a number");
        }
        if (last == 'f') {
            context.needsMoreThanEs100(token.at(), "suffix 'f'");
        }
        return new Expr.Constant(Type.FLOAT, new int[] {Float.floatToRawIntBits(Float.parseFloat(text))}, token.at());
    }
}
