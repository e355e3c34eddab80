package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Routine;
import org.rastrum.glsl.internal.tree.Type;

/** Checks constructors and calls, and chooses among overloads. */
final class Calls {
    private final Context context;
    private final Operators operators;

    Calls(Context context, Operators operators) {
        this.context = context;
        this.operators = operators;
    }

    Expr construct(Type named, List<Expr> arguments, Position at) {
        Type type = named instanceof Type.Array array && array.length() == 0
                ? new Type.Array(array.element(), arguments.size())
                : named;
        if (arguments.isEmpty() || type.equals(Type.VOID) || type.containsSampler()) {
            throw at.error(
                    arguments.isEmpty() ? "a constructor needs arguments" : "there is no constructor for " + type);
        }
        List<Expr> given = arguments;
        if (type instanceof Type.Numeric numeric) {
            checkNumbers(numeric, arguments, at);
        } else {
            List<Type> parts = new ArrayList<>();
            if (type instanceof Type.Array array) {
                Types.checkSlots((long) array.length() * array.element().slots(), at);
                parts.addAll(Collections.nCopies(array.length(), array.element()));
            } else {
                ((Type.Struct) type).fields().forEach(field -> parts.add(field.type()));
            }
            if (parts.size() != arguments.size()) {
                throw at.error(type + " is made from " + parts.size() + " arguments, not " + arguments.size());
            }
            given = convert(arguments, parts);
        }
        return operators.fold(new Expr.Construct(type, given, at), given.toArray(new Expr[0]));
    }

    Expr call(Token name, List<Expr> arguments) {
        Scope.Meaning meaning = context.scope.find(name.text());
        if (meaning != null && !(meaning instanceof Scope.OfRoutines)) {
            throw name.at().error("'" + name.text() + "' is not a function here");
        }
        List<Routine> declared = meaning instanceof Scope.OfRoutines routines ? routines.overloads() : List.of();
        List<Signature> candidates = new ArrayList<>();
        declared.forEach(routine -> candidates.add(new Signature(routine.result, routine.parameterTypes())));
        candidates.addAll(builtIns(
                name.text(), arguments.isEmpty() ? Type.VOID : arguments.get(0).type()));
        int chosen = choose(name, candidates, arguments);
        Signature signature = candidates.get(chosen);
        List<Expr> given = convert(arguments, signature.parameters());
        if (chosen < declared.size()) {
            Routine routine = declared.get(chosen);
            for (int i = 0; i < given.size(); i++) {
                if (routine.parameters.get(i).storage.isPassedOut()) {
                    operators.noteWrite(given.get(i));
                }
            }
            context.effects.calls.add(routine);
            return new Expr.Call(routine.result, routine, given, name.at());
        }
        Expr call = new Expr.BuiltIn(signature.result(), name.text(), given, name.at());
        if (name.is("modf")) {
            operators.noteWrite(given.get(1));
        }
        TextureSignatures.checkOffset(name.text(), given);
        return operators.fold(call, given.toArray(new Expr[0]));
    }

    /** Returns the built-in functions of a name that this shader has. Those of textures depend on the sampler. */
    List<Signature> builtIns(String name, Type first) {
        return first instanceof Type.Sampler sampler
                ? TextureSignatures.of(name, sampler, context)
                : Signature.of(name, context);
    }

    /** Returns the candidate that needs the fewest conversions. */
    private int choose(Token name, List<Signature> candidates, List<Expr> arguments) {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < candidates.size(); i++) {
            List<Type> parameters = candidates.get(i).parameters();
            int conversions = parameters.size() == arguments.size() ? 0 : Integer.MAX_VALUE;
            for (int k = 0; k < arguments.size() && conversions < fewest; k++) {
                Type given = arguments.get(k).type();
                if (!given.equals(parameters.get(k))) {
                    conversions = operators.converts(given, parameters.get(k)) ? conversions + 1 : Integer.MAX_VALUE;
                }
            }
            if (conversions < fewest) {
                best = i;
                fewest = conversions;
            }
        }
        if (best < 0) {
            StringJoiner given = new StringJoiner(", ", name.text() + "(", ")");
            arguments.forEach(argument -> given.add(argument.type().toString()));
            throw name.at()
                    .error(
                            candidates.isEmpty()
                                    ? "a " + context.stage + " in " + context.dialect + " has no function " + given
                                    : "no overload of '" + name.text() + "' fits " + given);
        }
        return best;
    }

    private List<Expr> convert(List<Expr> arguments, List<Type> types) {
        List<Expr> converted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            converted.add(operators.as(types.get(i), arguments.get(i), "this argument"));
        }
        return converted;
    }

    private static void checkNumbers(Type.Numeric type, List<Expr> arguments, Position at) {
        int slots = 0;
        for (Expr argument : arguments) {
            if (!(argument.type() instanceof Type.Numeric given)) {
                throw argument.at().error(type + " cannot be made from " + argument.type());
            }
            if (slots >= type.slots()) {
                throw argument.at().error("this argument is one too many for " + type);
            }
            if (type.isMatrix() && given.isMatrix()) {
                if (arguments.size() > 1) {
                    throw argument.at().error("a matrix that is made from a matrix takes no other argument");
                }
                return;
            }
            slots += given.slots();
        }
        if (slots > 1 && slots < type.slots()) {
            throw at.error(type + " needs " + type.slots() + " numbers, but is given " + slots);
        }
    }
}
