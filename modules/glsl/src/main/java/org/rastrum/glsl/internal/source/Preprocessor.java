package org.rastrum.glsl.internal.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The first stage: follows a shader's directives, and leaves the tokens that the parser reads. */
public final class Preprocessor {
    public static final String DERIVATIVES = "GL_OES_standard_derivatives";
    public static final String TEXTURE_LOD = "GL_EXT_shader_texture_lod";
    public static final String SHADOW_SAMPLERS = "GL_EXT_shadow_samplers";

    private static final List<String> ES_EXTENSIONS = List.of(DERIVATIVES, TEXTURE_LOD, SHADOW_SAMPLERS);
    private static final Set<Integer> DESKTOP_VERSIONS = Set.of(110, 120, 130, 140, 150, 330);

    private final Lexer lexer;
    private final Macros macros = new Macros();
    private final List<Token> output = new ArrayList<>();
    private final Set<String> enabled = new HashSet<>();
    private boolean allInvariant;
    private final Deque<Branch> branches = new ArrayDeque<>();

    /** Lines of code that wait to be expanded together, since a macro's arguments may span them. */
    private final Deque<Token> pending = new ArrayDeque<>();

    private Dialect dialect;
    private boolean started;

    /** The tokens of a shader, of which the last is its end, the extensions that it has enabled, and its one pragma. */
    public record Result(List<Token> tokens, Dialect dialect, Set<String> extensions, boolean allInvariant) {}

    /** An open {@code #if}. */
    private static final class Branch {
        final Token opener;
        boolean active;
        boolean settled;
        boolean inElse;

        Branch(Token opener) {
            this.opener = opener;
        }
    }

    private Preprocessor(String text, Dialect unversioned) {
        lexer = new Lexer(text);
        dialect = unversioned;
    }

    /** Reads a shader, in the given dialect if it has no {@code #version}. */
    public static Result run(String text, Dialect unversioned) {
        return new Preprocessor(text, unversioned).run();
    }

    /** The same, with {@code GL_ES} defined whatever the dialect. */
    public static Result runAsEmbedded(String text, Dialect unversioned) {
        Preprocessor preprocessor = new Preprocessor(text, unversioned);
        preprocessor.macros.predefine("GL_ES", 1);
        return preprocessor.run();
    }

    private Result run() {
        Token last;
        do {
            Deque<Token> line = readLine();
            last = line.getLast();
            if (line.getFirst().is("#")) {
                macros.expand(pending, false, output);
                line.pop();
                directive(line);
            } else if (line.size() > 1) {
                start();
                line.removeLast();
                pending.addAll(isActive() ? line : List.of());
            }
        } while (last.kind() != Token.Kind.END);
        if (!branches.isEmpty()) {
            throw branches.getFirst()
                    .opener
                    .at()
                    .error("this #" + branches.getFirst().opener.text() + " has no #endif");
        }
        macros.expand(pending, false, output);
        output.add(last);
        return new Result(output, dialect, enabled, allInvariant);
    }

    private Deque<Token> readLine() {
        Deque<Token> line = new ArrayDeque<>();
        do {
            line.add(lexer.next());
        } while (!line.getLast().endsLine());
        return line;
    }

    private boolean isActive() {
        return branches.isEmpty() || branches.getFirst().active;
    }

    /** Settles the dialect, once it is too late for a {@code #version}. */
    private void start() {
        if (started) {
            return;
        }
        started = true;
        macros.dialect = dialect;
        lexer.joinsLines = !dialect.isEs100();
        macros.predefine("__VERSION__", dialect.version());
        if (dialect.es()) {
            macros.predefine("GL_ES", 1);
            macros.predefine("GL_FRAGMENT_PRECISION_HIGH", 1);
        }
        for (String extension : dialect.isEs100() ? ES_EXTENSIONS : List.<String>of()) {
            macros.predefine(extension, 1);
        }
        if (!dialect.es()) {
            macros.predefine("GL_ARB_shader_texture_lod", 1);
        }
    }

    private void directive(Deque<Token> line) {
        Token name = line.pop();
        if (name.is("version") && !started) {
            version(name, line);
            start();
            return;
        }
        start();
        switch (name.text()) {
            case "if", "ifdef", "ifndef" -> open(name, line);
            case "elif", "else", "endif" -> carryOn(name, line);
            default -> {
                if (isActive() && !name.endsLine()) {
                    command(name, line);
                }
            }
        }
    }

    private void command(Token name, Deque<Token> line) {
        switch (name.text()) {
            case "define" -> macros.define(line);
            case "undef" -> {
                macros.undefine(line.pop());
                expectEnd(line);
            }
            case "extension" -> extension(line);
            case "line" -> renumber(expanded(line, false));
            case "pragma" ->
                allInvariant |= line.stream()
                        .map(Token::text)
                        .collect(Collectors.joining())
                        .strip()
                        .equals("STDGLinvariant(all)");
            case "error" -> {
                StringBuilder message = new StringBuilder("#error");
                line.forEach(token -> message.append(token.spaced() ? " " : "").append(token.text()));
                throw name.at().error(message.toString().strip());
            }
            case "version" -> throw name.at().error("#version must come before everything else");
            default -> throw name.unexpected("a directive");
        }
    }

    private void version(Token name, Deque<Token> line) {
        Token number = line.pop();
        int version = Numbers.integer(number);
        boolean profiled = line.getFirst().isWord();
        String profile = profiled ? line.pop().text() : "";
        boolean es = (version == 100 && !profiled) || (version == 300 && profile.equals("es"));
        if (!es
                && !(DESKTOP_VERSIONS.contains(version)
                        && List.of("", "core", "compatibility").contains(profile))) {
            throw number.at()
                    .error("#version " + (version + " " + profile).strip()
                            + " is not supported; use 100, 300 es, or 110 to 330");
        }
        dialect = new Dialect(version, es);
        if (dialect.isEs300() && name.at().line() > 1) {
            throw name.at().error("#version 300 es must be on the first line");
        }
        expectEnd(line);
    }

    private void open(Token name, Deque<Token> line) {
        Branch branch = new Branch(name);
        branch.settled = true;
        if (isActive()) {
            branch.active = name.is("if") ? test(line) : testDefined(line) == name.is("ifdef");
            branch.settled = branch.active;
        }
        branches.push(branch);
    }

    private void carryOn(Token name, Deque<Token> line) {
        Branch branch = branches.poll();
        if (branch == null || (branch.inElse && !name.is("endif"))) {
            throw name.at().error("this #" + name.text() + (branch == null ? " has no #if" : " comes after #else"));
        }
        if (name.is("elif")) {
            branch.active = !branch.settled && test(line);
        } else {
            branch.active = !branch.settled;
            branch.inElse = true;
            if (isActive()) {
                expectEnd(line);
            }
        }
        branch.settled |= branch.active;
        if (!name.is("endif")) {
            branches.push(branch);
        }
    }

    private boolean test(Deque<Token> line) {
        Deque<Token> tokens = expanded(line, true);
        int value = new Condition(tokens, dialect.es()).evaluate();
        expectEnd(tokens);
        return value != 0;
    }

    private boolean testDefined(Deque<Token> line) {
        Token name = line.pop();
        if (!name.isWord()) {
            throw name.unexpected("the name of a macro");
        }
        expectEnd(line);
        return macros.isDefined(name.text());
    }

    private void renumber(Deque<Token> tokens) {
        int line = new Condition(tokens, true).evaluate();
        if (!tokens.getFirst().endsLine()) {
            macros.fileNumber = new Condition(tokens, true).evaluate();
        }
        expectEnd(tokens);
        lexer.line = line;
    }

    private void extension(Deque<Token> line) {
        Token name = line.pop();
        if (!name.isWord() || !line.pop().is(":")) {
            throw name.at().error("expected '#extension NAME : BEHAVIOUR'");
        }
        Token behaviour = line.pop();
        boolean demands = behaviour.is("require") || behaviour.is("enable");
        if ((!demands && !behaviour.is("warn") && !behaviour.is("disable")) || (demands && name.is("all"))) {
            throw behaviour.unexpected(
                    name.is("all") ? "'warn' or 'disable'" : "'require', 'enable', 'warn' or 'disable'");
        }
        expectEnd(line);
        if (dialect.es() && !output.isEmpty()) {
            throw name.at().error("#extension must come before the shader's code");
        }
        // A desktop shader has every function without asking, and is refused later if it uses anything more.
        if (dialect.es() && behaviour.is("require") && !ES_EXTENSIONS.contains(name.text())) {
            throw name.at().error("the extension " + name.text() + " is not supported");
        }
        List<String> named = name.is("all") ? ES_EXTENSIONS : List.of(name.text());
        if (behaviour.is("disable")) {
            enabled.removeAll(named);
        } else {
            enabled.addAll(named);
        }
    }

    private Deque<Token> expanded(Deque<Token> line, boolean inCondition) {
        Deque<Token> tokens = new ArrayDeque<>();
        macros.expand(line, inCondition, tokens);
        return tokens;
    }

    private void expectEnd(Deque<Token> line) {
        if (dialect.es() && !line.getFirst().endsLine()) {
            throw line.getFirst().unexpected("the end of the line");
        }
    }
}
