package org.rastrum.glsl.internal.source;

import java.util.Set;
import org.rastrum.glsl.internal.GlslLimits;

/** Cuts text into tokens, and drops comments and escaped ends of lines. A line may end in CR, LF or both. */
final class Lexer {
    private static final String SIGNS = "+-*/%<>[](){}^|&~=!:;,.?#";
    private static final Set<String> LONG_SIGNS = Set.of(
            "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=", "%=", "&=", "|=",
            "^=", "<<=", ">>=", "##");
    private static final char END = '\uFFFF';

    /** It counts as a space, since programs put definitions before a file's text, or join several files. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Whether a backslash joins a line to the next, which in ES 1.00 it does not. */
    boolean joinsLines = true;

    /** The number of the line that is being read. */
    int line = 1;

    private final String text;
    private int next;
    private int lineStart;

    Lexer(String text) {
        this.text = text;
        if (text.length() > GlslLimits.SOURCE_LENGTH) {
            throw Position.NOWHERE.error(
                    "the shader has " + text.length() + " characters, but the limit is " + GlslLimits.SOURCE_LENGTH);
        }
        next = charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        lineStart = next;
    }

    Token next() {
        boolean spaced = skipSpace();
        Position at = position();
        if (next == text.length()) {
            return new Token(Token.Kind.END, "", at, spaced);
        }
        char first = take();
        if (first == '\n') {
            return new Token(Token.Kind.NEW_LINE, "\n", at, spaced);
        }
        StringBuilder token = new StringBuilder().append(first);
        Token.Kind kind = Token.Kind.STRAY;
        if (isDigit(first) || (first == '.' && isDigit(peek()))) {
            kind = Token.Kind.NUMBER;
            while (isLetter(peek()) || isDigit(peek()) || peek() == '.' || isExponentSign(token, peek())) {
                token.append(take());
            }
        } else if (isLetter(first)) {
            kind = Token.Kind.WORD;
            while (isLetter(peek()) || isDigit(peek())) {
                token.append(take());
            }
        } else if (SIGNS.indexOf(first) >= 0) {
            kind = Token.Kind.SIGN;
            while (SIGNS.indexOf(peek()) >= 0 && LONG_SIGNS.contains(token.toString() + peek())) {
                token.append(take());
            }
        } else if (Character.isHighSurrogate(first) && Character.isLowSurrogate(peek())) {
            token.append(take());
        }
        if (token.length() > GlslLimits.NAME_LENGTH) {
            throw at.error("a name or number has more than " + GlslLimits.NAME_LENGTH + " characters");
        }
        return new Token(kind, token.toString(), at, spaced);
    }

    private boolean skipSpace() {
        for (boolean skipped = false; ; skipped = true) {
            char c = peek();
            if (c == ' ' || c == '\t' || c == '\f' || c == 0x0B || c == BYTE_ORDER_MARK) {
                take();
            } else if (c != '/' || !skipComment()) {
                return skipped;
            }
        }
    }

    private boolean skipComment() {
        Position start = position();
        int startOfLine = lineStart;
        take();
        if (peek() == '/') {
            while (next < text.length() && peek() != '\n') {
                take();
            }
        } else if (peek() == '*') {
            take();
            while (take() != '*' || peek() != '/') {
                if (next == text.length()) {
                    throw start.error("this comment is never closed");
                }
            }
            take();
        } else {
            next = start.offset();
            line = start.line();
            lineStart = startOfLine;
            return false;
        }
        return true;
    }

    private Position position() {
        return new Position(line, next - lineStart + 1, next);
    }

    /** Returns the next character, with any end of a line as LF. */
    private char peek() {
        while (joinsLines && charAt(next) == '\\' && isLineEnd(charAt(next + 1))) {
            next++;
            passLineEnd();
        }
        return isLineEnd(charAt(next)) ? '\n' : charAt(next);
    }

    private char take() {
        char c = peek();
        if (c == '\n') {
            passLineEnd();
        } else if (next < text.length()) {
            next++;
        }
        return c;
    }

    private void passLineEnd() {
        next += text.startsWith("\r\n", next) ? 2 : 1;
        line++;
        lineStart = next;
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : END;
    }

    private static boolean isExponentSign(CharSequence number, char c) {
        boolean hexadecimal = number.length() > 1 && (number.charAt(1) == 'x' || number.charAt(1) == 'X');
        char last = number.charAt(number.length() - 1);
        return (c == '+' || c == '-') && (last == 'e' || last == 'E') && !hexadecimal;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
}
