package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Effects;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Routine;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Stmt;
import org.rastrum.glsl.internal.tree.Type;

/** Reads the statements of a function. */
final class Statements {
    private final Context context;
    private final Tokens tokens;
    private final Expressions expressions;
    private final Declarations declarations;

    private int loops;
    private int switches;

    Statements(Context context, Expressions expressions, Declarations declarations) {
        this.context = context;
        this.expressions = expressions;
        this.declarations = declarations;
        tokens = context.tokens;
    }

    /** Reads statements between braces, into the scope that is open. */
    Stmt block() {
        tokens.expect("{");
        List<Stmt> statements = new ArrayList<>();
        while (!tokens.accept("}")) {
            statements.add(statement());
        }
        return new Stmt.Block(statements, true);
    }

    private Stmt statement() {
        tokens.descend();
        Token first = tokens.peek();
        Stmt statement = switch (tokens.at(first.text()) ? first.text() : "") {
            case "{" -> scoped();
            case "if" -> conditional();
            case "for", "while", "do" -> loop();
            case "switch" -> selection();
            case "break", "continue", "discard" -> jump();
            case "return" -> exit();
            case "precision" -> {
                tokens.take();
                expressions.types.defaultPrecision();
                yield Stmt.NOTHING;
            }
            default -> simple();
        };
        tokens.ascend();
        return statement;
    }

    private Stmt simple() {
        if (declarations.isNext()) {
            return declarations.local();
        }
        Stmt statement = tokens.at(";") ? Stmt.NOTHING : new Stmt.Evaluate(expressions.expression());
        tokens.expect(";");
        return statement;
    }

    private Stmt scoped() {
        context.openScope();
        Stmt statement = unscoped();
        context.closeScope();
        return statement;
    }

    private Stmt unscoped() {
        return tokens.at("{") ? block() : new Stmt.Block(List.of(statement()), true);
    }

    private Stmt conditional() {
        tokens.take();
        tokens.expect("(");
        Expr condition = condition();
        tokens.expect(")");
        return new Stmt.If(condition, scoped(), tokens.accept("else") ? scoped() : Stmt.NOTHING);
    }

    private Expr condition() {
        return expressions.operators.as(Type.BOOL, expressions.expression(), "a condition");
    }

    private Stmt loop() {
        Token keyword = tokens.take();
        context.openScope();
        if (!keyword.is("do")) {
            tokens.expect("(");
        }
        Stmt start = keyword.is("for") ? simple() : Stmt.NOTHING;
        Effects outer = context.effects;
        Effects effects = new Effects();
        context.effects = effects;
        loops++;
        Stmt loop = keyword.is("do") ? testedLast(keyword, effects) : testedFirst(keyword, effects);
        loops--;
        outer.include(effects);
        context.effects = outer;
        context.closeScope();
        return new Stmt.Block(List.of(start, loop), true);
    }

    private Stmt testedFirst(Token keyword, Effects effects) {
        Stmt test = keyword.is("for") && tokens.at(";") ? Stmt.NOTHING : test();
        Stmt step = Stmt.NOTHING;
        if (keyword.is("for")) {
            tokens.expect(";");
            step = tokens.at(")") ? step : new Stmt.Evaluate(expressions.expression());
        }
        tokens.expect(")");
        // In ES the body shares the scope of what the loop declares.
        Stmt body = context.dialect.es() ? unscoped() : scoped();
        return new Stmt.Loop(test, body, step, effects, keyword.at());
    }

    private Stmt testedLast(Token keyword, Effects effects) {
        Stmt body = scoped();
        tokens.expect("while");
        tokens.expect("(");
        Stmt test = new Stmt.If(condition(), Stmt.NOTHING, Stmt.Jump.BREAK);
        tokens.expect(")");
        tokens.expect(";");
        return new Stmt.Loop(Stmt.NOTHING, body, test, effects, keyword.at());
    }

    /** Reads a loop's condition, which may declare a variable, as a statement that breaks out if it fails. */
    private Stmt test() {
        if (!declarations.isNext()) {
            return new Stmt.If(condition(), Stmt.NOTHING, Stmt.Jump.BREAK);
        }
        Qualifiers qualifiers = Qualifiers.read(context);
        qualifiers.refuseFor("a condition");
        Type type = expressions.types.read();
        Token name = tokens.newName();
        tokens.expect("=");
        Stmt.Declare declared = (Stmt.Declare) declarations.declare(qualifiers, name, type, expressions.assignment());
        Expr value =
                expressions.operators.as(Type.BOOL, new Expr.Name(type, declared.variable(), name.at()), "a condition");
        return new Stmt.Block(List.of(declared, new Stmt.If(value, Stmt.NOTHING, Stmt.Jump.BREAK)), false);
    }

    private Stmt selection() {
        tokens.take();
        tokens.expect("(");
        Expr selector = expressions.expression();
        if (!Operators.isIntegerScalar(selector.type())) {
            throw selector.at().error("a switch needs an integer, not " + selector.type());
        }
        tokens.expect(")");
        tokens.expect("{");
        context.openScope();
        switches++;
        List<Stmt.Case> cases = new ArrayList<>();
        Set<@Nullable Integer> seen = new HashSet<>();
        while (!tokens.accept("}")) {
            cases.add(group(selector.type(), seen));
        }
        switches--;
        context.closeScope();
        return new Stmt.Switch(selector, cases);
    }

    /** Reads some labels and the statements after them. Among those that have been seen, null is the default. */
    private Stmt.Case group(Type type, Set<@Nullable Integer> seen) {
        List<Integer> values = new ArrayList<>();
        boolean isDefault = false;
        do {
            Token label = tokens.at("default") ? tokens.take() : tokens.expect("case");
            Integer value = null;
            if (label.is("case")) {
                if (!(expressions.operators.as(type, expressions.expression(), "a case")
                        instanceof Expr.Constant constant)) {
                    throw label.at().error("a case must be a constant expression");
                }
                value = constant.bits()[0];
                values.add(value);
            }
            if (!seen.add(value)) {
                throw label.at().error("this switch already has that " + label.text());
            }
            isDefault |= value == null;
            tokens.expect(":");
        } while (atLabel());
        List<Stmt> statements = new ArrayList<>();
        do {
            statements.add(statement());
        } while (!atLabel() && !tokens.at("}"));
        return new Stmt.Case(values, isDefault, statements);
    }

    private boolean atLabel() {
        return tokens.at("case") || tokens.at("default");
    }

    private Stmt jump() {
        Token keyword = tokens.take();
        tokens.expect(";");
        if (keyword.is("discard")) {
            if (context.stage != Stage.FRAGMENT) {
                throw keyword.at().error("only a fragment shader can discard");
            }
            context.effects.discards = true;
            return Stmt.Jump.DISCARD;
        }
        if (loops + (keyword.is("break") ? switches : 0) == 0) {
            throw keyword.at().error("this '" + keyword.text() + "' is not in a loop");
        }
        return keyword.is("break") ? Stmt.Jump.BREAK : Stmt.Jump.CONTINUE;
    }

    private Stmt exit() {
        Token keyword = tokens.take();
        Routine routine = Objects.requireNonNull(context.routine);
        Expr value = tokens.at(";") ? null : expressions.expression();
        tokens.expect(";");
        if ((value == null) != routine.result.equals(Type.VOID)) {
            throw keyword.at()
                    .error("'" + routine.name + "' must return " + (value == null ? routine.result : "nothing"));
        }
        return new Stmt.Return(
                value == null
                        ? null
                        : expressions.operators.as(routine.result, value, "what '" + routine.name + "' returns"));
    }
}
