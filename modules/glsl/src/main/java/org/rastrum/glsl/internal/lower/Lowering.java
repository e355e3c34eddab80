package org.rastrum.glsl.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Loop;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.tree.Effects;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Routine;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Stmt;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.glsl.internal.tree.Variable;

/** Turns a shader's tree into IR, by running it on symbolic values. Every function is inlined. */
public final class Lowering {
    /** Loops are unrolled only while the code is smaller than this. */
    private static final int ROOM_TO_UNROLL = GlslLimits.OPERATIONS / 8;

    private final Builder builder = new Builder(new Code.Shared());
    private final Operations math = new Operations(builder);
    private final Flow flow = new Flow(builder);
    private final Memory memory;
    private final Evaluator evaluator;
    private final Variable discarded = hidden(Type.BOOL);

    private Frame frame = new Frame(Type.VOID);

    /** Where the jumps of the function that is being inlined lead. */
    private static final class Frame {
        final Variable result;

        /** Set by a return in a loop, which must first leave that as a break does. */
        final Variable returning = hidden(Type.BOOL);

        final List<Flow.Branch> returns = new ArrayList<>();
        List<Flow.Branch> breaks = new ArrayList<>();
        List<Flow.Branch> continues = new ArrayList<>();

        /** The ways out of the innermost loop that is not unrolled. */
        @Nullable
        List<Flow.Branch> exits;

        Frame(Type type) {
            result = hidden(type);
        }
    }

    public Lowering(Stage stage, Surroundings surroundings) {
        memory = new Memory(math, flow, surroundings);
        evaluator = new Evaluator(math, flow, memory, new Textures(builder, surroundings, stage), this::inline);
    }

    public Arithmetic math() {
        return math;
    }

    /** Runs a shader from its start. */
    public void run(Unit unit) {
        Routine main = unit.main();
        if (main == null) {
            throw Position.NOWHERE.error("the shader has no function 'main'");
        }
        declare(discarded, null);
        for (Variable global : unit.globals().values()) {
            if (global.storage == Storage.OUTPUT && global.mentioned) {
                declare(global, null);
            }
        }
        unit.start().forEach(this::statement);
        inline(new Expr.Call(Type.VOID, main, List.of(), main.at), List.of());
    }

    /** Returns what an output holds at the end. */
    public Value[] valueOf(Variable output) {
        return memory.read(memory.placeOf(output));
    }

    public Value discarded() {
        return valueOf(discarded)[0];
    }

    Value[] valueOf(Expr expression) {
        return evaluator.value(expression);
    }

    private static Variable hidden(Type type) {
        return new Variable("", type, Storage.PLAIN, Position.NOWHERE);
    }

    private void declare(Variable variable, @Nullable Expr value) {
        // This comes first, as a branch or a call in the value replaces the map of variables.
        Value[] values = value == null ? memory.zeros(variable.type) : evaluator.value(value);
        flow.variables.put(variable, values);
    }

    private List<Value[]> inline(Expr.Call call, List<Value[]> arguments) {
        Routine routine = call.routine();
        if (routine.body == null) {
            throw call.at().error("'" + routine.name + "' is declared but never defined");
        }
        Frame caller = frame;
        Value path = flow.path;
        Value within = flow.within;
        frame = new Frame(routine.result);
        flow.within = math.and(within, path);
        flow.path = math.of(1);
        List<Variable> own = new ArrayList<>(routine.parameters);
        for (int i = 0; i < own.size(); i++) {
            flow.variables.put(own.get(i), arguments.get(i));
        }
        for (Variable variable : List.of(frame.result, frame.returning)) {
            declare(variable, null);
            own.add(variable);
        }
        statement(routine.body);
        flow.join(frame.returns);
        List<Value[]> results = new ArrayList<>();
        own.forEach(variable -> results.add(flow.variables.remove(variable)));
        frame = caller;
        flow.path = path;
        flow.within = within;
        return results;
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            flow.descend(Position.NOWHERE);
            sequence(block.statements());
            if (block.scoped()) {
                forEachDeclared(block.statements(), variable -> flow.variables.remove(variable));
            }
            flow.ascend();
        } else if (statement instanceof Stmt.Declare declare) {
            declare(declare.variable(), declare.value());
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            evaluator.value(evaluate.expression());
        } else if (statement instanceof Stmt.If choice) {
            flow.branch(
                    evaluator.value(choice.condition())[0],
                    () -> statement(choice.ifTrue()),
                    () -> statement(choice.ifFalse()));
        } else if (statement instanceof Stmt.Loop loop) {
            loop(loop);
        } else if (statement instanceof Stmt.Switch choice) {
            select(choice);
        } else if (statement instanceof Stmt.Return exit) {
            declare(frame.result, exit.value());
            leaveFunction();
        } else if (statement == Stmt.Jump.DISCARD) {
            // The lane goes on, since nothing that it does can show. It only has to leave its loops.
            flow.variables.put(discarded, new Value[] {math.of(1)});
        } else {
            flow.jump(statement == Stmt.Jump.BREAK ? frame.breaks : frame.continues);
        }
    }

    private void sequence(List<Stmt> statements) {
        Flow.Guard guard = flow.new Guard();
        for (int i = 0; i < statements.size() && flow.isLive(); i++) {
            guard.check();
            statement(statements.get(i));
        }
        guard.close();
    }

    private static void forEachDeclared(List<Stmt> statements, Consumer<Variable> action) {
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Declare declare) {
                action.accept(declare.variable());
            } else if (statement instanceof Stmt.Block block && !block.scoped()) {
                forEachDeclared(block.statements(), action);
            }
        }
    }

    private void leaveFunction() {
        if (frame.exits != null) {
            flow.variables.put(frame.returning, new Value[] {math.of(1)});
        }
        flow.jump(frame.exits != null ? frame.exits : frame.returns);
    }

    private void select(Stmt.Switch choice) {
        Value selector = evaluator.value(choice.selector())[0];
        List<Value> matches = new ArrayList<>();
        Value unmatched = math.of(1);
        for (Stmt.Case group : choice.cases()) {
            forEachDeclared(group.statements(), variable -> declare(variable, null));
            Value match = math.of(0);
            for (int value : group.values()) {
                match = math.or(match, math.with(Op.IEQUAL, selector, value));
            }
            matches.add(match);
            unmatched = math.and(unmatched, math.not(match));
        }
        List<Flow.Branch> outerBreaks = frame.breaks;
        frame.breaks = new ArrayList<>();
        Flow.Branch start = new Flow.Branch(flow.path, flow.copyOfVariables());
        int jumpsOut = jumpsOut();
        flow.path = math.of(0);
        for (int i = 0; i < matches.size(); i++) {
            Stmt.Case group = choice.cases().get(i);
            enter(start, group.isDefault() ? math.or(matches.get(i), unmatched) : matches.get(i));
            unmatched = group.isDefault() ? math.of(0) : unmatched;
            flow.narrowed(flow.path, () -> sequence(group.statements()));
        }
        enter(start, unmatched);
        flow.join(frame.breaks);
        frame.breaks = outerBreaks;
        flow.path = jumpsOut() == jumpsOut ? start.path() : flow.path;
    }

    private int jumpsOut() {
        return frame.returns.size() + frame.continues.size() + (frame.exits == null ? 0 : frame.exits.size());
    }

    private void enter(Flow.Branch start, Value match) {
        flow.join(List.of(new Flow.Branch(math.and(start.path(), match), new LinkedHashMap<>(start.variables()))));
    }

    /** A loop stays a loop, which makes less code to compile, unless unrolling it makes its indices constant. */
    private void loop(Stmt.Loop loop) {
        Effects effects = loop.effects().withCalls();
        flow.charge(effects.writes.size() + effects.calls.size());
        List<Flow.Branch> outerBreaks = frame.breaks;
        frame.breaks = new ArrayList<>();
        Flow.Guard guard = flow.new Guard();
        for (int i = 0; i < GlslLimits.UNROLLED_ITERATIONS && effects.indexesRegisters && isDecided(loop.test()); i++) {
            guard.check();
            iterate(loop);
        }
        if (flow.isLive()) {
            guard.check();
            repeat(loop, effects);
        }
        guard.close();
        flow.join(frame.breaks);
        frame.breaks = outerBreaks;
    }

    /** Tells whether a loop's test, which is no mere constant, has a known result this time. */
    private boolean isDecided(Stmt test) {
        if (!flow.isLive()
                || builder.size() > ROOM_TO_UNROLL
                || !(test instanceof Stmt.If choice)
                || choice.condition() instanceof Expr.Constant) {
            return false;
        }
        Map<Variable, Value[]> before = flow.copyOfVariables();
        boolean decided = evaluator.value(choice.condition())[0].isConstant();
        flow.variables = before;
        return decided;
    }

    private void iterate(Stmt.Loop loop) {
        List<Flow.Branch> outerContinues = frame.continues;
        frame.continues = new ArrayList<>();
        sequence(List.of(loop.test(), loop.body()));
        flow.join(frame.continues);
        frame.continues = outerContinues;
        flow.narrowed(flow.path, () -> statement(loop.step()));
    }

    private void repeat(Stmt.Loop source, Effects effects) {
        Value path = flow.path;
        Value within = flow.within;
        List<Flow.Branch> outerBreaks = frame.breaks;
        List<Flow.Branch> outerExits = frame.exits;
        Loop loop = builder.openLoop(math.and(math.and(within, path), math.not(discarded())), source.at());
        Map<Variable, Value[]> phis = new LinkedHashMap<>();
        flow.copyOfVariables().forEach((variable, values) -> {
            if (effects.writes.contains(variable) || (effects.discards && variable.equals(discarded))) {
                phis.put(variable, Arithmetic.each(values.length, i -> builder.phi(loop, values[i])));
            }
        });
        flow.variables.putAll(phis);
        flow.path = math.of(1);
        flow.within = loop.active();
        frame.breaks = new ArrayList<>();
        frame.exits = frame.breaks;
        iterate(source);
        if (effects.discards && flow.isLive()) {
            flow.branch(discarded(), () -> flow.jump(frame.breaks), () -> {});
        }
        phis.forEach((variable, carried) -> {
            Value[] next = flow.variables.getOrDefault(variable, carried);
            for (int i = 0; i < next.length; i++) {
                builder.carry(carried[i], next[i]);
            }
        });
        Value again = flow.path;
        flow.path = math.of(0);
        flow.join(frame.breaks);
        builder.closeLoop(loop, again);
        flow.variables.replaceAll((variable, last) -> leave(loop, last));
        flow.path = path;
        flow.within = within;
        frame.breaks = outerBreaks;
        frame.exits = outerExits;
        flow.branch(valueOf(frame.returning)[0], this::leaveFunction, () -> declare(frame.returning, null));
    }

    private Value[] leave(Loop loop, Value[] values) {
        flow.charge(values.length);
        Value[] results = Arithmetic.each(values.length, i -> builder.result(loop, values[i]));
        return Arrays.equals(results, values) ? values : results;
    }
}
