package org.rastrum.glsl.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.rastrum.glsl.internal.ir.Block;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Loop;
import org.rastrum.glsl.internal.ir.Node;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Skip;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.optimize.Analysis;
import org.rastrum.glsl.internal.source.Position;

/** Turns code into a {@link Plan}: it gives each value a register or a scalar, and groups instructions into steps. */
final class Scheduler {
    /** The operand of a scalar that is always zero. */
    private static final int ZERO = ~0;

    private final Code code;
    private final Analysis analysis;
    private final Timeline timeline;
    private final IntUnaryOperator varyings;
    private final int[] table;
    private final int[] operands;
    private final List<Integer> scalars = new ArrayList<>(List.of(0));
    private final Registers floats;
    private final Registers ints = new Registers(0);

    /** The values that have been given a place, in order. */
    private final List<Value> placed = new ArrayList<>();

    private int inputs;
    private int now;

    Scheduler(Code code, Analysis analysis, IntUnaryOperator varyings) {
        this.code = code;
        this.analysis = analysis;
        this.varyings = varyings;
        timeline = new Timeline(code, analysis);
        table = new int[code.shared().table().size()];
        Arrays.setAll(table, code.shared().table()::get);
        operands = new int[code.size()];
        // Constants and inputs have no operands, and so are all in the root.
        for (Node node : code.root().nodes) {
            if (node instanceof Value value && value.isConstant()) {
                operands[value.id] = scalar(value.immediate);
            } else if (node instanceof Value value && isPipelines(value)) {
                operands[value.id] = inputs++;
            }
        }
        floats = new Registers(inputs);
    }

    Plan plan() {
        Step[] steps = block(code.root());
        int[] outputs = new int[code.outputs().size()];
        Arrays.setAll(outputs, i -> operands[code.outputs().get(i).id]);
        int[] constants = new int[scalars.size()];
        Arrays.setAll(constants, scalars::get);
        return new Plan(steps, outputs, constants, inputs, floats.count(), ints.count());
    }

    /** Tells whether a value stays in the array that the pipeline gives it in. */
    private static boolean isPipelines(Value value) {
        return value.op.kind == Op.Kind.INPUT && !value.isInt;
    }

    private int scalar(int bits) {
        scalars.add(bits);
        return ~(scalars.size() - 1);
    }

    private int room(Value like, int until) {
        return !analysis.varies(like) ? scalar(0) : (like.isInt ? ints : floats).take(now, until);
    }

    private void place(Value value) {
        if (!isPipelines(value)) {
            operands[value.id] = room(value, timeline.lastUse(value));
        }
        placed.add(value);
    }

    private Step[] block(Block block) {
        List<Step> steps = new ArrayList<>();
        List<Node> order = timeline.order(block);
        for (int next = 0; next < order.size(); ) {
            Node node = order.get(next);
            boolean fusible = timeline.isFusible(node);
            List<Instruction> run = new ArrayList<>();
            while (next < order.size()
                    && order.get(next) instanceof Value value
                    && (fusible ? timeline.isFusible(value) : !analysis.varies(value))) {
                run.add(instruction(value));
                next++;
            }
            if (run.isEmpty()) {
                steps.add(single(order.get(next++)));
            } else if (fusible) {
                addSegments(run, steps);
            } else {
                steps.add(new ScalarStep(run.toArray(new Instruction[0]), table));
            }
        }
        return steps.toArray(new Step[0]);
    }

    private static void addSegments(List<Instruction> run, List<Step> steps) {
        for (int first = 0, end; first < run.size(); first = end) {
            end = first + Formula.fitting(run.subList(first, run.size()));
            steps.add(new Segment(run.subList(first, end)));
        }
    }

    private Step single(Node node) {
        if (node instanceof Value value) {
            return LaneStep.of(instruction(value), table);
        }
        now++;
        return node instanceof Skip skip ? skip(skip) : loop((Loop) node);
    }

    private Instruction instruction(Value value) {
        now++;
        if (value.op == Op.LACKING) {
            throw code.shared().lacks().get(value.immediate);
        }
        if ((value.op.kind == Op.Kind.TEXTURE || value.op == Op.SIZE) && analysis.varies(value.operands[0])) {
            throw Position.NOWHERE.error("an index into an array of samplers must be the same for every pixel");
        }
        int[] in = new int[value.operands.length];
        Arrays.setAll(in, i -> operands[value.operands[i].id]);
        place(value);
        boolean isVarying = value.op == Op.VARYING || value.op == Op.VARYING_DX || value.op == Op.VARYING_DY;
        int immediate = isVarying ? varyings.applyAsInt(value.immediate) : value.immediate;
        return new Instruction(value.op, value.isInt, immediate, operands[value.id], in, now, timeline.lastUse(value));
    }

    private Step skip(Skip skip) {
        int first = placed.size();
        Step[] body = block(skip.body());
        now++;
        List<Value> inside = placed.subList(first, placed.size());
        inside.removeIf(value -> timeline.lastUse(value) <= timeline.end(skip));
        Move[] outputs = new Move[inside.size()];
        Arrays.setAll(outputs, i -> new Move(inside.get(i).isInt, ZERO, operands[inside.get(i).id]));
        return new SkipStep(operands[skip.path().id], operands[skip.within().id], body, outputs);
    }

    private Step loop(Loop loop) {
        int start = now;
        int end = timeline.end(loop);
        List<Value> phis = loop.phis.stream().filter(analysis::isLive).toList();
        List<Value> results = loop.results.stream().filter(analysis::isLive).toList();
        phis.forEach(this::place);
        results.forEach(this::place);
        int origins = analysis.diverges(loop) ? ints.take(now, end) : 0;
        int survivors = analysis.diverges(loop) ? ints.take(now, end) : 0;
        Step[] body = block(loop.body);
        now++;
        // A phi that takes another's value must get it before that one moves on, so it goes by way of a spare.
        List<Move> next = new ArrayList<>();
        for (Value phi : phis) {
            Value source = phi.operands[1];
            int from = operands[source.id];
            if (source.op == Op.PHI && !source.equals(phi)) {
                next.add(0, new Move(phi.isInt, from, room(source, end)));
                from = next.get(0).to();
            }
            if (!source.equals(phi)) {
                next.add(new Move(phi.isInt, from, operands[phi.id]));
            }
        }
        return new LoopStep(new LoopStep.Parts(
                moves(phis),
                body,
                next.toArray(new Move[0]),
                moves(results),
                operands[timeline.again(loop).id],
                origins,
                survivors,
                end - start,
                loop.at));
    }

    /** Returns the moves that give some phis or results their first operands. */
    private Move[] moves(List<Value> values) {
        Move[] moves = new Move[values.size()];
        Arrays.setAll(
                moves,
                i -> new Move(values.get(i).isInt, operands[values.get(i).operands[0].id], operands[values.get(i).id]));
        return moves;
    }
}
