package org.rastrum.glsl.internal.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.source.Numbers;
import org.rastrum.glsl.internal.source.Token;

/** The parser's place among a shader's tokens. */
final class Tokens {
    final Keywords keywords;

    private final List<Token> tokens;
    private int next;
    private int depth;
    private @Nullable Map<String, Integer> lengthsUsed;

    Tokens(List<Token> tokens, Keywords keywords) {
        this.tokens = tokens;
        this.keywords = keywords;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek();
        next++;
        return token;
    }

    /** Tells whether a sign is next, or a word that is a keyword in this dialect. */
    boolean at(String text) {
        return peek().is(text) && (!peek().isWord() || keywords.isKeyword(text));
    }

    boolean accept(String text) {
        boolean found = at(text);
        next += found ? 1 : 0;
        return found;
    }

    Token expect(String text) {
        if (!at(text)) {
            throw peek().unexpected("'" + text + "'");
        }
        return take();
    }

    boolean atName() {
        return peek().isWord() && !keywords.isKeyword(peek().text());
    }

    Token name() {
        if (!atName()) {
            throw peek().unexpected("a name");
        }
        if (keywords.isReserved(peek().text())) {
            throw peek().at().error("'" + peek().text() + "' is a reserved word");
        }
        return take();
    }

    /** Takes a name that is being declared. */
    Token newName() {
        if (peek().text().startsWith("gl_")) {
            throw peek().at().error("names that start with 'gl_' are reserved");
        }
        return name();
    }

    /** Returns one more than the highest number that a name is indexed with anywhere, or else 0. */
    int lengthUsed(String name) {
        if (lengthsUsed == null) {
            lengthsUsed = new HashMap<>();
            for (int i = 0; i + 3 < tokens.size(); i++) {
                Token index = tokens.get(i + 2);
                if (tokens.get(i + 1).is("[")
                        && tokens.get(i + 3).is("]")
                        && index.text().matches("[0-9]{1,8}")) {
                    lengthsUsed.merge(tokens.get(i).text(), Numbers.integer(index) + 1, Math::max);
                }
            }
        }
        return lengthsUsed.getOrDefault(name, 0);
    }

    /** Counts one more construct within the others, which keeps the parser off the end of its stack. */
    void descend() {
        if (++depth > GlslLimits.NESTING) {
            throw peek().at().error("the code is nested more than " + GlslLimits.NESTING + " deep");
        }
    }

    void ascend() {
        depth--;
    }
}
