package org.rastrum.glsl.internal.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Effects;
import org.rastrum.glsl.internal.tree.Routine;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/** Reads the prototypes and definitions of functions. */
final class Routines {
    final List<Routine> all = new ArrayList<>();

    private final Context context;
    private final Tokens tokens;
    private final Expressions expressions;
    private final Statements statements;
    private final Set<Routine> prototyped = new HashSet<>();

    Routines(Context context, Expressions expressions, Statements statements) {
        this.context = context;
        this.expressions = expressions;
        this.statements = statements;
        tokens = context.tokens;
    }

    /** Reads what follows a function's result. */
    void read(Qualifiers qualifiers, Type result) {
        Token name = tokens.newName();
        qualifiers.refuseFor("a function's result");
        expressions.types.precision(qualifiers, result.equals(Type.VOID) ? result : Types.complete(result, name));
        if (result.containsArray()) {
            context.needsMoreThanEs100(name.at(), "functions that return arrays");
        }
        if (result.containsSampler()) {
            throw name.at().error("a function cannot return a sampler");
        }
        Routine written = new Routine(name.text(), result, parameters(), name.at());
        if (name.is("main") && !(result.equals(Type.VOID) && written.parameters.isEmpty())) {
            throw name.at().error("'main' must be 'void main()'");
        }
        Routine routine = declare(written);
        if (tokens.accept(";")) {
            if (!prototyped.add(routine) && context.dialect.isEs100()) {
                throw name.at().error("'" + name.text() + "' already has this prototype");
            }
        } else if (routine.body != null) {
            throw name.at().error("'" + name.text() + "' is already defined with these parameters");
        } else {
            routine.parameters = written.parameters;
            define(routine);
        }
    }

    /** Refuses a function that calls itself, however indirectly. What is left once callers follow callees does. */
    void checkRecursion() {
        Map<Routine, Integer> waitingFor = new LinkedHashMap<>();
        Map<Routine, List<Routine>> callers = new HashMap<>();
        Deque<Routine> settled = new ArrayDeque<>();
        for (Routine routine : all) {
            waitingFor.put(routine, routine.effects.calls.size());
            routine.effects.calls.forEach(callee ->
                    callers.computeIfAbsent(callee, key -> new ArrayList<>()).add(routine));
            if (routine.effects.calls.isEmpty()) {
                settled.add(routine);
            }
        }
        while (!settled.isEmpty()) {
            waitingFor.remove(settled.getFirst());
            for (Routine caller : callers.getOrDefault(settled.pop(), List.of())) {
                if (Objects.equals(waitingFor.merge(caller, -1, Integer::sum), 0)) {
                    settled.add(caller);
                }
            }
        }
        if (!waitingFor.isEmpty()) {
            Routine first = waitingFor.keySet().iterator().next();
            throw first.at.error("'" + first.name + "' leads to recursion, which GLSL does not have");
        }
    }

    private List<Variable> parameters() {
        tokens.expect("(");
        if (tokens.peek(1).is(")")) {
            tokens.accept("void");
        }
        List<Variable> parameters = new ArrayList<>();
        if (!tokens.at(")")) {
            do {
                parameters.add(parameter());
            } while (tokens.accept(","));
        }
        tokens.expect(")");
        return parameters;
    }

    private Variable parameter() {
        Qualifiers qualifiers = Qualifiers.read(context);
        Token first = tokens.peek();
        Type base = expressions.types.read();
        Token name = tokens.atName() ? tokens.newName() : null;
        Type type = Types.complete(expressions.types.withSize(base), name == null ? first : name);
        Storage storage = switch (qualifiers.storage) {
            case "", "in" -> qualifiers.constant ? Storage.CONST : Storage.PLAIN;
            case "out" -> Storage.OUT_PARAMETER;
            case "inout" -> Storage.INOUT_PARAMETER;
            default -> throw qualifiers.at.error("a parameter cannot be '" + qualifiers.storage + "'");
        };
        if (qualifiers.hasGlobalOnly() || (storage.isPassedOut() && (qualifiers.constant || type.containsSampler()))) {
            throw qualifiers.at.error("these qualifiers do not suit a parameter of type " + type);
        }
        Variable parameter =
                new Variable(name == null ? "" : name.text(), type, storage, name == null ? first.at() : name.at());
        parameter.precision = expressions.types.precision(qualifiers, type);
        return parameter;
    }

    /** Returns the function with these parameters that was declared earlier, or else declares this one. */
    private Routine declare(Routine written) {
        List<Type> types = written.parameterTypes();
        checkNotBuiltIn(written, types);
        if (!(context.scope.find(written.name) instanceof Scope.OfRoutines)) {
            context.scope.declare(written.name, written.at, new Scope.OfRoutines(new ArrayList<>()));
        }
        List<Routine> overloads =
                ((Scope.OfRoutines) Objects.requireNonNull(context.scope.find(written.name))).overloads();
        for (Routine earlier : overloads) {
            if (earlier.parameterTypes().equals(types)) {
                boolean agrees = earlier.result.equals(written.result);
                for (int i = 0; i < types.size(); i++) {
                    agrees &= earlier.parameters.get(i).storage == written.parameters.get(i).storage;
                }
                if (!agrees) {
                    throw written.at.error(
                            "'" + written.name + "' was declared with another result or other qualifiers");
                }
                return earlier;
            }
        }
        if (overloads.size() == GlslLimits.NESTING) {
            throw written.at.error("'" + written.name + "' has more than " + GlslLimits.NESTING + " overloads");
        }
        overloads.add(written);
        all.add(written);
        return written;
    }

    private void checkNotBuiltIn(Routine written, List<Type> types) {
        for (Signature builtIn : expressions.calls.builtIns(written.name, types.isEmpty() ? Type.VOID : types.get(0))) {
            if (context.dialect.isEs300()
                    || (context.dialect.es() && builtIn.parameters().equals(types))) {
                throw written.at.error("'" + written.name + "' is a built-in function, and cannot be declared again");
            }
        }
    }

    private void define(Routine routine) {
        Scope global = context.scope;
        Effects outer = context.effects;
        context.routine = routine;
        context.effects = routine.effects;
        context.openScope();
        for (Variable parameter : routine.parameters) {
            if (!parameter.name.isEmpty()) {
                context.declare(parameter);
            }
        }
        // Only ES 3.00 puts the body in the scope of the parameters.
        if (!context.dialect.isEs300()) {
            context.openScope();
        }
        routine.body = statements.block();
        context.scope = global;
        context.effects = outer;
        context.routine = null;
    }
}
