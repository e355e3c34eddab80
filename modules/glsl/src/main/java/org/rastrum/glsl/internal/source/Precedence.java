package org.rastrum.glsl.internal.source;

/** How tightly the binary operators bind, in a shader and in its {@code #if} lines. */
public final class Precedence {
    private Precedence() {}

    /** Returns a higher number for a tighter operator, and 0 for a token that is none. */
    public static int of(Token token) {
        return switch (token.kind() == Token.Kind.SIGN ? token.text() : "") {
            case "||" -> 1;
            case "^^" -> 2;
            case "&&" -> 3;
            case "|" -> 4;
            case "^" -> 5;
            case "&" -> 6;
            case "==", "!=" -> 7;
            case "<", ">", "<=", ">=" -> 8;
            case "<<", ">>" -> 9;
            case "+", "-" -> 10;
            case "*", "/", "%" -> 11;
            default -> 0;
        };
    }
}
