package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Stmt;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/** Reads the declarations of variables, and checks their qualifiers. */
final class Declarations {
    private final Context context;
    private final Tokens tokens;
    private final Expressions expressions;
    private final Types types;

    Declarations(Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
        tokens = context.tokens;
        types = expressions.types;
    }

    /** Tells whether a declaration is next, and not an expression that starts with a constructor. */
    boolean isNext() {
        if (Qualifiers.rankOfNext(context) > 0 || tokens.at("struct")) {
            return true;
        }
        if (types.named(tokens.peek()) == null) {
            return false;
        }
        int ahead = 1;
        for (int open = 0;
                (open > 0 || tokens.peek(ahead).is("[")) && tokens.peek(ahead).kind() != Token.Kind.END;
                ahead++) {
            open += tokens.peek(ahead).is("[") ? 1 : tokens.peek(ahead).is("]") ? -1 : 0;
        }
        return !tokens.peek(ahead).is("(");
    }

    /** Reads a local declaration, up to its semicolon. */
    Stmt local() {
        Qualifiers qualifiers = Qualifiers.read(context);
        return variables(qualifiers, types.read());
    }

    /** Reads the names that follow a type, and the semicolon. */
    Stmt variables(Qualifiers qualifiers, Type base) {
        List<Stmt> statements = new ArrayList<>();
        if (tokens.at(";") && base instanceof Type.Array) {
            Types.complete(base, tokens.peek());
        }
        if (!tokens.at(";")) {
            do {
                Token name = tokens.newName();
                Type type = types.withSize(base);
                statements.add(declare(qualifiers, name, type, tokens.accept("=") ? expressions.assignment() : null));
            } while (tokens.accept(","));
        }
        tokens.expect(";");
        return statements.size() == 1 ? statements.get(0) : new Stmt.Block(statements, false);
    }

    /** Declares one variable, whose name comes into scope after its first value. */
    Stmt declare(Qualifiers qualifiers, Token name, Type written, @Nullable Expr given) {
        Type type = Types.complete(sized(written, name, given), name);
        Variable variable = new Variable(name.text(), type, storage(qualifiers), name.at());
        variable.precision = types.precision(qualifiers, type);
        variable.flat = qualifiers.interpolation.equals("flat");
        variable.invariant = qualifiers.invariant;
        variable.location = qualifiers.location;
        checkType(variable);
        checkQualifiers(variable, qualifiers);
        Expr value = given == null
                ? null
                : expressions.operators.as(type, given, "the first value of '" + name.text() + "'");
        checkValue(variable, value);
        context.declare(variable);
        if (variable.storage == Storage.PLAIN
                || (variable.storage == Storage.CONST && !(value instanceof Expr.Constant))) {
            return new Stmt.Declare(variable, value);
        }
        variable.value = (Expr.Constant) value;
        return Stmt.NOTHING;
    }

    /** Reads the names after an {@code invariant} that stands alone. */
    void makeInvariant() {
        do {
            Token name = tokens.name();
            Variable variable = context.globals.get(name.text());
            if (variable == null || !canBeInvariant(variable) || (variable.mentioned && context.dialect.es())) {
                throw name.at().error("'" + name.text() + "' is not an output that is declared and not yet used");
            }
            variable.invariant = true;
        } while (tokens.accept(","));
        tokens.expect(";");
    }

    /** An array without a size takes that of its first value. Desktop GLSL also sizes it by its indices. */
    private Type sized(Type written, Token name, @Nullable Expr given) {
        if (!(written instanceof Type.Array array) || array.length() > 0) {
            return written;
        }
        if (given != null) {
            return given.type() instanceof Type.Array other && other.element().equals(array.element()) ? other : array;
        }
        int length = context.dialect.es() ? 0 : tokens.lengthUsed(name.text());
        Types.checkSlots((long) length * array.element().slots(), name.at());
        return new Type.Array(array.element(), length);
    }

    private Storage storage(Qualifiers qualifiers) {
        String word = qualifiers.storage;
        if (word.isEmpty()) {
            return qualifiers.constant ? Storage.CONST : Storage.PLAIN;
        }
        boolean vertex = context.stage == Stage.VERTEX;
        if (context.routine != null
                || word.equals("inout")
                || (word.equals("attribute") && !vertex)
                || qualifiers.constant) {
            String what = context.routine != null
                    ? "a local variable"
                    : qualifiers.constant ? "a constant" : "a global of a " + context.stage;
            throw qualifiers.at.error(what + " cannot be '" + word + "'");
        }
        if (word.equals("in") || word.equals("out")) {
            context.needsMoreThanEs100(qualifiers.at, "globals that are '" + word + "'");
        }
        return switch (word) {
            case "uniform" -> Storage.UNIFORM;
            case "attribute", "in" -> Storage.INPUT;
            case "varying" -> vertex ? Storage.OUTPUT : Storage.INPUT;
            default -> Storage.OUTPUT;
        };
    }

    private boolean isVarying(Variable variable) {
        return variable.storage == (context.stage == Stage.VERTEX ? Storage.OUTPUT : Storage.INPUT);
    }

    private boolean canBeInvariant(Variable variable) {
        return variable.storage == Storage.OUTPUT || (isVarying(variable) && !context.dialect.isEs300());
    }

    private void checkQualifiers(Variable variable, Qualifiers qualifiers) {
        boolean located =
                !isVarying(variable) && (variable.storage == Storage.INPUT || variable.storage == Storage.OUTPUT);
        String wrong = "";
        if (qualifiers.invariant && !canBeInvariant(variable)) {
            wrong = "invariant";
        } else if (!qualifiers.interpolation.isEmpty() && !isVarying(variable)) {
            wrong = qualifiers.interpolation;
        } else if (!qualifiers.blockLayouts.isEmpty()
                || (qualifiers.location >= 0 && !located && context.dialect.es())) {
            wrong = "layout";
        }
        if (!wrong.isEmpty()) {
            throw qualifiers.at.error("'" + variable.name + "' cannot have the qualifier '" + wrong + "'");
        }
    }

    private void checkType(Variable variable) {
        Type type = variable.type;
        if (type.containsSampler() && variable.storage != Storage.UNIFORM) {
            throw variable.at.error("a sampler must be a uniform or a parameter");
        }
        if (variable.storage != Storage.INPUT && variable.storage != Storage.OUTPUT) {
            return;
        }
        Type element = type instanceof Type.Array array ? array.element() : type;
        boolean integers = holds(type, Scalar.INT) || holds(type, Scalar.UINT);
        boolean fits = !holds(type, Scalar.BOOL)
                && (context.dialect.isModern() || (!integers && element instanceof Type.Numeric));
        String role = "a varying";
        if (isVarying(variable)) {
            fits &= element instanceof Type.Numeric
                    || (type instanceof Type.Struct struct && struct.depth() == 1 && !type.containsArray());
        } else if (context.stage == Stage.VERTEX) {
            role = "an attribute";
            fits &= type instanceof Type.Numeric;
        } else {
            role = "an output";
            fits &= element instanceof Type.Numeric numeric && !numeric.isMatrix();
        }
        if (!fits) {
            throw variable.at.error(role + " cannot have the type " + type + " in " + context.dialect);
        }
        if (isVarying(variable) && integers && !variable.flat) {
            throw variable.at.error("a varying that holds integers must be 'flat'");
        }
    }

    private void checkValue(Variable variable, @Nullable Expr value) {
        Storage storage = variable.storage;
        if (value == null) {
            if (storage == Storage.CONST) {
                throw variable.at.error("the constant '" + variable.name + "' needs a value");
            }
            return;
        }
        boolean es = context.dialect.es();
        if (storage == Storage.INPUT || storage == Storage.OUTPUT || (storage == Storage.UNIFORM && es)) {
            throw variable.at.error("'" + variable.name + "' cannot have a first value");
        }
        if (variable.type.containsArray()) {
            context.needsMoreThanEs100(value.at(), "first values for arrays");
        }
        boolean mustBeConstant =
                storage == Storage.UNIFORM || (es && (storage == Storage.CONST || context.routine == null));
        if (mustBeConstant && !(value instanceof Expr.Constant)) {
            throw value.at().error("the first value of '" + variable.name + "' must be a constant expression");
        }
    }

    private static boolean holds(Type type, Scalar scalar) {
        return type.contains(part -> part instanceof Type.Numeric numeric && numeric.scalar() == scalar);
    }
}
