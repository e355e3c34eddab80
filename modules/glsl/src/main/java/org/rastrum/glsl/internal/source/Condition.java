package org.rastrum.glsl.internal.source;

import java.util.Deque;
import org.rastrum.glsl.internal.GlslLimits;

/** Works out an integer expression of a directive, whose macros have been expanded. */
final class Condition {
    private final Deque<Token> tokens;
    private final boolean strict;
    private int depth;

    /** Takes tokens up to and with the end of a line. If strict, a name that is not a macro is a fault and not 0. */
    Condition(Deque<Token> tokens, boolean strict) {
        this.tokens = tokens;
        this.strict = strict;
    }

    int evaluate() {
        return binary(1, true);
    }

    /** An operand that {@code &&} or {@code ||} has made idle is read, but cannot go wrong. */
    private int binary(int loosest, boolean needed) {
        int value = unary(needed);
        while (Precedence.of(tokens.getFirst()) >= loosest) {
            Token operator = tokens.pop();
            boolean decided = operator.is(value == 0 ? "&&" : "||");
            int right = binary(Precedence.of(operator) + 1, needed && !decided);
            if (right == 0 && (operator.is("/") || operator.is("%"))) {
                if (needed) {
                    throw operator.at().error("division by zero");
                }
                right = 1;
            }
            value = apply(operator, value, right);
        }
        return value;
    }

    private int unary(boolean needed) {
        Token token = tokens.pop();
        if (++depth > GlslLimits.NESTING) {
            throw token.at().error("the expression is nested more than " + GlslLimits.NESTING + " deep");
        }
        int value = switch (token.text()) {
            case "+" -> unary(needed);
            case "-" -> -unary(needed);
            case "~" -> ~unary(needed);
            case "!" -> unary(needed) == 0 ? 1 : 0;
            case "(" -> bracketed(needed);
            default -> token.isWord() ? undefined(token, needed) : Numbers.integer(token);
        };
        depth--;
        return value;
    }

    private int bracketed(boolean needed) {
        int value = binary(1, needed);
        if (!tokens.getFirst().is(")")) {
            throw tokens.getFirst().unexpected("')'");
        }
        tokens.pop();
        return value;
    }

    private int undefined(Token name, boolean needed) {
        if (strict && needed) {
            throw name.at().error("'" + name.text() + "' is not a macro; test it with 'defined' first");
        }
        return 0;
    }

    private static int apply(Token operator, int a, int b) {
        return switch (operator.text()) {
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            case "+" -> a + b;
            case "-" -> a - b;
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "&" -> a & b;
            case "^" -> a ^ b;
            case "|" -> a | b;
            default -> holds(operator, a, b) ? 1 : 0;
        };
    }

    private static boolean holds(Token operator, int a, int b) {
        return switch (operator.text()) {
            case "<" -> a < b;
            case ">" -> a > b;
            case "<=" -> a <= b;
            case ">=" -> a >= b;
            case "==" -> a == b;
            case "!=" -> a != b;
            case "&&" -> a != 0 && b != 0;
            case "||" -> a != 0 || b != 0;
            default -> throw operator.at().error("a directive cannot use '" + operator.text() + "'");
        };
    }
}
