package org.rastrum.glsl.internal.parse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.lower.Constants;
import org.rastrum.glsl.internal.source.Dialect;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.Preprocessor;
import org.rastrum.glsl.internal.tree.Effects;
import org.rastrum.glsl.internal.tree.Routine;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Variable;

/** What the parts of the parser share. */
final class Context {
    final Stage stage;
    final Dialect dialect;
    final Set<String> extensions;
    final Tokens tokens;
    final Constants constants = new Constants();
    final Map<String, Variable> globals = new LinkedHashMap<>();

    Scope scope = new Scope(null);

    /** The function that is being read, if any. */
    @Nullable
    Routine routine;

    /** Those of the innermost loop, or else of the function. */
    Effects effects = new Effects();

    Context(Stage stage, Preprocessor.Result source) {
        this.stage = stage;
        dialect = source.dialect();
        extensions = source.extensions();
        tokens = new Tokens(source.tokens(), new Keywords(dialect, extensions));
    }

    void openScope() {
        scope = new Scope(scope);
    }

    void closeScope() {
        scope = Objects.requireNonNull(scope.outer);
    }

    void declare(Variable variable) {
        scope.declare(variable.name, variable.at, new Scope.OfVariable(variable));
        if (routine == null) {
            globals.put(variable.name, variable);
        }
    }

    /** Refuses something that ES 1.00 does not have. */
    void needsMoreThanEs100(Position at, String what) {
        if (dialect.isEs100()) {
            throw at.error(dialect + " has no " + what + "; that needs #version 300 es");
        }
    }
}
