package org.rastrum.glsl.internal.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;

/** Lowers expressions to the values of their slots, from left to right. */
final class Evaluator {
    private final Flow flow;
    private final Memory memory;
    private final Operations operations;
    private final Functions functions;
    private final Textures textures;
    private final BiFunction<Expr.Call, List<Value[]>, List<Value[]>> inliner;

    /** The inliner takes the values that go in, and gives the parameters' last values and then the result. */
    Evaluator(
            Operations operations,
            Flow flow,
            Memory memory,
            Textures textures,
            BiFunction<Expr.Call, List<Value[]>, List<Value[]>> inliner) {
        this.operations = operations;
        this.flow = flow;
        this.memory = memory;
        this.textures = textures;
        this.inliner = inliner;
        functions = new Functions(operations.builder);
    }

    Value[] value(Expr expression) {
        flow.descend(expression.at());
        Value[] value = compute(expression);
        flow.ascend();
        return value;
    }

    private Value[] compute(Expr expression) {
        if (expression instanceof Expr.Constant constant) {
            return memory.constant(constant);
        } else if (expression instanceof Expr.Unary unary) {
            return operations.unary(unary.operator(), value(unary.operand()));
        } else if (expression instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expr.Assign assign) {
            return assign(assign);
        } else if (expression instanceof Expr.Choice choice) {
            return choose(value(choice.condition())[0], () -> value(choice.ifTrue()), () -> value(choice.ifFalse()));
        } else if (expression instanceof Expr.Construct construct) {
            flow.charge(construct.type().slots());
            return operations.construct(construct.type(), construct.arguments(), values(construct.arguments()));
        } else if (expression instanceof Expr.Call call) {
            return call(call);
        } else if (expression instanceof Expr.BuiltIn call) {
            return builtIn(call);
        }
        return memory.read(place(expression));
    }

    private Place place(Expr expression) {
        if (expression instanceof Expr.Name name) {
            return memory.placeOf(name.variable());
        } else if (expression instanceof Expr.Member member) {
            return place(member.whole()).part(member.offset(), member.type().slots());
        } else if (expression instanceof Expr.Swizzle swizzle) {
            return place(swizzle.whole()).swizzle(swizzle.components());
        } else if (expression instanceof Expr.Index index) {
            return place(index.whole())
                    .index(value(index.index())[0], index.type().slots(), operations);
        }
        return memory.placeOf(value(expression));
    }

    private Value[][] values(List<Expr> expressions) {
        Value[][] values = new Value[expressions.size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(expressions.get(i));
        }
        return values;
    }

    private Value[] binary(Expr.Binary binary) {
        Value[] left = value(binary.left());
        if (binary.operator().equals(",")) {
            return value(binary.right());
        }
        boolean both = binary.operator().equals("&&");
        if (both || binary.operator().equals("||")) {
            Value[] idle = {operations.of(both ? 1 : 0)};
            Value[][] right = {idle};
            flow.branch(both ? left[0] : operations.not(left[0]), () -> right[0] = value(binary.right()), () -> {});
            return flow.merge(
                    left[0],
                    both ? right[0] : new Value[] {operations.of(1)},
                    both ? new Value[] {operations.of(0)} : right[0]);
        }
        flow.charge(left.length);
        return operations.binary(
                binary.operator(), binary.left().type(), binary.right().type(), left, value(binary.right()));
    }

    private Value[] choose(Value condition, Supplier<Value[]> ifTrue, Supplier<Value[]> ifFalse) {
        List<Value[]> sides = new ArrayList<>();
        flow.branch(condition, () -> sides.add(ifTrue.get()), () -> sides.add(ifFalse.get()));
        return flow.merge(condition, sides.get(0), sides.get(sides.size() - 1));
    }

    private Value[] assign(Expr.Assign assign) {
        Place target = place(assign.target());
        Value[] given = value(assign.value());
        if (assign.operator().isEmpty()) {
            memory.write(target, given);
            return given;
        }
        Value[] old = memory.read(target);
        Value[] combined = operations.binary(
                assign.operator(), assign.type(), assign.value().type(), old, given);
        memory.write(target, combined);
        return assign.givesOld() ? old : combined;
    }

    private Value[] call(Expr.Call call) {
        List<Value[]> given = new ArrayList<>();
        Map<Integer, Place> targets = new LinkedHashMap<>();
        for (Expr argument : call.arguments()) {
            Storage storage = call.routine().parameters.get(given.size()).storage;
            if (storage.isPassedOut()) {
                Place place = place(argument);
                targets.put(given.size(), place);
                given.add(storage == Storage.OUT_PARAMETER ? memory.zeros(argument.type()) : memory.read(place));
            } else {
                given.add(value(argument));
            }
        }
        List<Value[]> results = inliner.apply(call, given);
        targets.forEach((parameter, place) -> memory.write(place, results.get(parameter)));
        return results.get(given.size());
    }

    private Value[] builtIn(Expr.BuiltIn call) {
        List<Expr> arguments = call.arguments();
        if (call.name().equals("modf")) {
            Value[] x = value(arguments.get(0));
            Value[] whole = Arithmetic.each(x.length, i -> operations.trunc(x[i]));
            memory.write(place(arguments.get(1)), whole);
            return Arithmetic.each(x.length, i -> operations.sub(x[i], whole[i]));
        }
        Value[][] values = values(arguments);
        if (arguments.get(0).type() instanceof Type.Sampler sampler) {
            return textures.call(call, sampler, values);
        }
        if (call.name().startsWith("dFd") || call.name().equals("fwidth")) {
            return textures.derivatives(call.name(), values[0]);
        }
        if (call.name().equals("mix") && arguments.get(2).type().scalarAt(0) == Scalar.BOOL) {
            return Arithmetic.each(values[0].length, i -> operations.select(values[2][i], values[1][i], values[0][i]));
        }
        return functions.call(call.name(), (Type.Numeric) arguments.get(0).type(), (Type.Numeric) call.type(), values);
    }
}
