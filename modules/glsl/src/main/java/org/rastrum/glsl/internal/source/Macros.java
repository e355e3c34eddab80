package org.rastrum.glsl.internal.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;

/** The macros that are defined, and their expansion. */
final class Macros {
    private static final Set<String> COMPUTED = Set.of("__LINE__", "__FILE__");

    int fileNumber;
    Dialect dialect = Dialect.UNVERSIONED;

    private final Map<String, Macro> macros = new HashMap<>();
    private final Set<String> predefined = new HashSet<>(COMPUTED);

    /** The macros whose expansions are being read. */
    private final Set<String> expanding = new HashSet<>();

    private int tokensMade;
    private int depth;

    private record Macro(@Nullable List<String> parameters, List<Token> body) {
        boolean isSameAs(Macro other) {
            boolean same = Objects.equals(parameters, other.parameters) && body.size() == other.body.size();
            for (int i = 0; same && i < body.size(); i++) {
                same = body.get(i).is(other.body.get(i).text())
                        && (i == 0 || body.get(i).spaced() == other.body.get(i).spaced());
            }
            return same;
        }
    }

    void predefine(String name, int value) {
        macros.put(name, new Macro(null, List.of(number(value, Position.NOWHERE))));
        predefined.add(name);
    }

    boolean isDefined(String name) {
        return macros.containsKey(name) || COMPUTED.contains(name);
    }

    /** Takes the rest of a {@code #define}, with the token that ends its line. */
    void define(Deque<Token> line) {
        Token name = changeableName(line.pop());
        List<String> parameters = null;
        if (line.getFirst().is("(") && !line.getFirst().spaced()) {
            line.pop();
            parameters = parameters(line);
        }
        line.removeLast();
        Macro macro = new Macro(parameters, List.copyOf(line));
        Macro earlier = macros.put(name.text(), macro);
        if (earlier != null && dialect.es() && !earlier.isSameAs(macro)) {
            throw name.at().error("the macro '" + name.text() + "' is already defined differently");
        }
    }

    void undefine(Token name) {
        macros.remove(changeableName(name).text());
    }

    /**
     * Expands all macros in some tokens.
     *
     * @param inCondition whether {@code defined} is an operator
     */
    void expand(Deque<Token> input, boolean inCondition, Collection<Token> output) {
        for (Token token = next(input); token != null; token = next(input)) {
            Macro macro = token.kind() == Token.Kind.WORD ? macros.get(token.text()) : null;
            if (inCondition && token.is("defined")) {
                output.add(number(testDefined(token, input) ? 1 : 0, token.at()));
            } else if (macro == null) {
                output.add(token.isWord() && COMPUTED.contains(token.text()) ? compute(token) : token);
            } else if (expanding.contains(token.text())) {
                output.add(new Token(Token.Kind.FINAL_WORD, token.text(), token.at(), token.spaced()));
            } else if (macro.parameters == null) {
                push(token, token.at(), paste(macro.body), input);
            } else if (takeBracket(input)) {
                List<List<Token>> arguments = new ArrayList<>();
                Position end = readArguments(token, input, arguments);
                // __LINE__ in the body of a call over several lines is the line where that ends.
                Position at = end.line() == token.at().line() ? token.at() : end;
                push(token, at, substitute(token, macro.parameters, macro.body, arguments), input);
            } else {
                output.add(token);
            }
        }
    }

    private Token changeableName(Token name) {
        if (!name.isWord() || name.is("defined")) {
            throw name.unexpected("the name of a macro");
        }
        if (predefined.contains(name.text()) || (dialect.es() && name.text().startsWith("GL_"))) {
            throw name.at().error("the name '" + name.text() + "' is reserved");
        }
        return name;
    }

    private static List<String> parameters(Deque<Token> line) {
        Set<String> names = new LinkedHashSet<>();
        for (Token token = line.pop(); !token.is(")"); token = line.pop()) {
            if (!names.isEmpty() && !token.is(",")) {
                throw token.unexpected("',' or ')'");
            }
            Token name = names.isEmpty() ? token : line.pop();
            if (!name.isWord()) {
                throw name.unexpected("the name of a parameter");
            }
            if (!names.add(name.text()) || names.size() > GlslLimits.NESTING) {
                throw name.at().error("the parameter '" + name.text() + "' comes twice, or is one too many");
            }
        }
        return List.copyOf(names);
    }

    private Token compute(Token name) {
        return number(name.is("__LINE__") ? name.at().line() : fileNumber, name.at());
    }

    private boolean testDefined(Token operator, Deque<Token> input) {
        boolean bracketed = takeBracket(input);
        Token name = next(input);
        if (name == null || !name.isWord()) {
            throw operator.at().error("'defined' needs the name of a macro");
        }
        Token closer = bracketed ? next(input) : null;
        if (bracketed && (closer == null || !closer.is(")"))) {
            throw name.at().error("expected ')' after '" + name.text() + "'");
        }
        return isDefined(name.text());
    }

    private @Nullable Token next(Deque<Token> input) {
        Token token = input.poll();
        for (; token != null && token.kind() == Token.Kind.MACRO_END; token = input.poll()) {
            expanding.remove(token.text());
        }
        return token;
    }

    private boolean takeBracket(Deque<Token> input) {
        Token token = next(input);
        if (token != null && !token.is("(")) {
            input.push(token);
        }
        return token != null && token.is("(");
    }

    private List<Token> substitute(Token name, List<String> parameters, List<Token> body, List<List<Token>> arguments) {
        boolean none = parameters.isEmpty()
                && arguments.size() == 1
                && arguments.get(0).isEmpty();
        if (!none && arguments.size() != parameters.size()) {
            throw name.at()
                    .error("the macro '" + name.text() + "' takes " + parameters.size() + " arguments, not "
                            + arguments.size());
        }
        if (++depth > GlslLimits.NESTING) {
            throw name.at().error("macros are nested more than " + GlslLimits.NESTING + " deep");
        }
        List<Token> result = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            int parameter =
                    body.get(i).isWord() ? parameters.indexOf(body.get(i).text()) : -1;
            boolean pasted = (i > 0 && body.get(i - 1).is("##"))
                    || (i + 1 < body.size() && body.get(i + 1).is("##"));
            charge(name, parameter < 0 ? 1 : arguments.get(parameter).size());
            if (parameter < 0) {
                result.add(body.get(i));
            } else if (pasted) {
                result.addAll(arguments.get(parameter));
            } else {
                expand(new ArrayDeque<>(arguments.get(parameter)), false, result);
            }
        }
        depth--;
        return paste(result);
    }

    /** Returns where the closing bracket is. */
    private Position readArguments(Token name, Deque<Token> input, List<List<Token>> arguments) {
        Position end = name.at();
        List<Token> argument = new ArrayList<>();
        for (int open = 1; open > 0; ) {
            Token token = next(input);
            if (token == null || token.endsLine()) {
                throw name.at().error("the arguments of the macro '" + name.text() + "' are never closed");
            }
            charge(name, 1);
            end = token.at();
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (open == 0 || (open == 1 && token.is(","))) {
                arguments.add(argument);
                argument = new ArrayList<>();
            } else {
                argument.add(token);
            }
        }
        return end;
    }

    /** Joins the tokens around each {@code ##}. ES has no such operator, so there the parser will refuse it. */
    private List<Token> paste(List<Token> tokens) {
        List<Token> result = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            if (!dialect.es() && tokens.get(i).is("##") && !result.isEmpty() && i + 1 < tokens.size()) {
                Token left = result.remove(result.size() - 1);
                String text = left.text() + tokens.get(++i).text();
                if (text.length() > GlslLimits.NAME_LENGTH) {
                    throw left.at().error("a name has more than " + GlslLimits.NAME_LENGTH + " characters");
                }
                result.add(new Token(left.isWord() ? Token.Kind.WORD : left.kind(), text, left.at(), left.spaced()));
            } else {
                result.add(tokens.get(i));
            }
        }
        return result;
    }

    /** Puts an expansion back to be read again. Its tokens stand where the macro was used. */
    private void push(Token name, Position at, List<Token> expansion, Deque<Token> input) {
        charge(name, expansion.size() + 1);
        expanding.add(name.text());
        input.push(new Token(Token.Kind.MACRO_END, name.text(), name.at(), false));
        for (int i = expansion.size() - 1; i >= 0; i--) {
            Token token = expansion.get(i);
            input.push(new Token(token.kind(), token.text(), at, token.spaced()));
        }
    }

    private void charge(Token name, int tokens) {
        tokensMade += tokens;
        if (tokensMade > GlslLimits.EXPANDED_TOKENS) {
            throw name.at().error("macros expand to more than " + GlslLimits.EXPANDED_TOKENS + " tokens");
        }
    }

    private static Token number(int value, Position at) {
        return new Token(Token.Kind.NUMBER, Integer.toString(value), at, true);
    }
}
