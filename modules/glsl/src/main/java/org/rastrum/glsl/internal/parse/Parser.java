package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.glsl.internal.source.Preprocessor;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Stmt;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.glsl.internal.tree.Variable;

/** Parses and checks a shader in one pass, since what a word means depends on the declarations before it. */
public final class Parser {
    private final Context context;
    private final Tokens tokens;
    private final Types types;
    private final Declarations declarations;
    private final Routines routines;
    private final UniformBlocks blocks;
    private final List<Stmt> start = new ArrayList<>();

    private Parser(Context context) {
        this.context = context;
        tokens = context.tokens;
        Expressions expressions = new Expressions(context);
        types = expressions.types;
        declarations = new Declarations(context, expressions);
        routines = new Routines(context, expressions, new Statements(context, expressions, declarations));
        blocks = new UniformBlocks(context, types);
    }

    /**
     * Reads the tokens that have been made of a text.
     *
     * @throws SourceError for the first fault
     */
    public static Unit parse(Stage stage, String text, Preprocessor.Result source) {
        Unit unit = new Parser(new Context(stage, source)).unit(text);
        unit.declared(Storage.OUTPUT).forEach(output -> output.invariant |= source.allInvariant());
        return unit;
    }

    private Unit unit(String text) {
        BuiltInVariables.declare(context);
        while (tokens.peek().kind() != Token.Kind.END) {
            global();
        }
        routines.checkRecursion();
        Variable color = context.globals.get("gl_FragColor");
        Variable data = context.globals.get("gl_FragData");
        if (color != null && data != null && color.assigned && data.assigned) {
            throw tokens.peek().at().error("a shader cannot write both gl_FragColor and gl_FragData");
        }
        return new Unit(context.stage, context.dialect, text, context.globals, blocks.layouts, start, routines.all);
    }

    private void global() {
        if (tokens.accept(";")) {
            return;
        }
        if (tokens.accept("precision")) {
            types.defaultPrecision();
            return;
        }
        if (tokens.at("invariant") && context.scope.find(tokens.peek(1).text()) instanceof Scope.OfVariable) {
            tokens.take();
            declarations.makeInvariant();
            return;
        }
        Qualifiers qualifiers = Qualifiers.read(context);
        if (blocks.read(qualifiers)) {
            return;
        }
        Type type = types.read();
        if (tokens.peek(1).is("(")) {
            routines.read(qualifiers, type);
        } else {
            start.add(declarations.variables(qualifiers, type));
        }
    }
}
