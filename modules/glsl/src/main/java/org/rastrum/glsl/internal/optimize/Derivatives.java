package org.rastrum.glsl.internal.optimize;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Loop;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;

/**
 * Replaces each derivative along one axis with arithmetic. Batches have no 2x2 quads to take differences in. So what is
 * linear in the varyings gets its slope from theirs, which are exact, and anything else is worked out again at the
 * other pixel of the quad's row or column, as a GPU would see it: a jump between two quads leaves no seam. That pixel
 * follows this one's branches.
 */
@SuppressWarnings("ReferenceEquality")
final class Derivatives extends Copier {
    private final int axis;
    private final boolean[] needsSlope;
    private final boolean[] needsNeighbour;
    private final Value[] slopes;
    private final Value[] neighbours;
    private final Deque<Value> waiting = new ArrayDeque<>();

    Derivatives(Code code, int axis) {
        super(code);
        this.axis = axis;
        needsSlope = new boolean[code.size()];
        needsNeighbour = new boolean[code.size()];
        slopes = new Value[code.size()];
        neighbours = new Value[code.size()];
        code.root().forEachValue(value -> {
            if (isReplaced(value) && analysis.isLive(value)) {
                need(needsSlope, value.operands[0]);
            }
        });
        while (!waiting.isEmpty()) {
            spreadNeeds(waiting.pop());
        }
    }

    private boolean isReplaced(Value value) {
        return value.op == Op.DERIVATIVE && value.immediate == axis;
    }

    private void need(boolean[] needs, Value value) {
        if (analysis.varies(value) && !needs[value.id]) {
            needs[value.id] = true;
            waiting.push(value);
        }
    }

    private void spreadNeeds(Value value) {
        if (needsSlope[value.id] && !isLinear(value)) {
            needsNeighbour[value.id] = true;
        }
        for (int i = isMerge(value) ? 1 : 0; i < value.operands.length && value.op != Op.DERIVATIVE; i++) {
            if (needsSlope[value.id] && isLinear(value)) {
                need(needsSlope, value.operands[i]);
            }
            if (needsNeighbour[value.id]) {
                need(needsNeighbour, value.operands[i]);
            }
        }
    }

    private static boolean isMerge(Value value) {
        return value.op == Op.SELECT && value.immediate == Op.MERGE;
    }

    private boolean isLinear(Value value) {
        return switch (value.op) {
            case ADD, NEG, DERIVATIVE -> true;
            case SUB -> value.immediate != Op.ROUNDS;
            case MUL -> !analysis.varies(value.operands[0]) || !analysis.varies(value.operands[1]);
            case DIV -> !analysis.varies(value.operands[1]);
            default -> isMerge(value) || value.op.kind == Op.Kind.INPUT;
        };
    }

    @Override
    void value(Value value) {
        if (isReplaced(value)) {
            setCopy(value, slope(value.operands[0]));
        } else {
            super.value(value);
        }
        if (needsNeighbour[value.id]) {
            neighbours[value.id] = neighbourOf(value);
        }
        if (needsSlope[value.id] && isLinear(value)) {
            slopes[value.id] = linearSlope(value);
        }
    }

    private Value slope(Value value) {
        if (!analysis.varies(value)) {
            return builder.constant(0);
        }
        return isLinear(value)
                ? slopes[value.id]
                : builder.op(Op.MUL, builder.op(Op.SUB, neighbours[value.id], copyOf(value)), side());
    }

    /** Returns where the neighbour is: at 1 from an even pixel, and at -1 from an odd one. */
    private Value side() {
        // The sum is whole, so its last bit is the pixel's. That becomes the sign of a 1.
        Value whole = builder.op(Op.ADD, builder.make(Op.PIXEL, false, axis), builder.constant(0x1p23f - 0.5f));
        Value sign = builder.op(Op.SHL, builder.op(Op.TO_BITS, whole), builder.integer(31));
        return builder.op(Op.FROM_BITS, builder.op(Op.IOR, sign, builder.integer(Op.TRUE_BITS)));
    }

    private Value neighbour(Value value) {
        return analysis.varies(value) ? neighbours[value.id] : copyOf(value);
    }

    private Value linearSlope(Value value) {
        Value[] in = value.operands;
        return switch (value.op) {
            case VARYING -> builder.make(axis == 0 ? Op.VARYING_DX : Op.VARYING_DY, false, value.immediate);
            case PIXEL -> builder.constant(value.immediate == axis ? 1 : 0);
            case POINT ->
                value.immediate == axis
                        ? builder.op(Op.DIV, builder.constant(1), builder.make(Op.POINT_SIZE, false, 0))
                        : builder.constant(0);
            case ADD, SUB -> builder.op(value.op, slope(in[0]), slope(in[1]));
            case NEG -> builder.op(Op.NEG, slope(in[0]));
            case MUL, DIV ->
                analysis.varies(in[0])
                        ? builder.op(value.op, slope(in[0]), copyOf(in[1]))
                        : builder.op(Op.MUL, copyOf(in[0]), slope(in[1]));
            case SELECT -> builder.make(Op.SELECT, false, Op.MERGE, copyOf(in[0]), slope(in[1]), slope(in[2]));
            default -> builder.constant(0);
        };
    }

    private Value neighbourOf(Value value) {
        if (value.op.kind == Op.Kind.INPUT || value.op == Op.DERIVATIVE) {
            return builder.op(Op.ADD, copyOf(value), builder.op(Op.MUL, linearSlope(value), side()));
        }
        Value[] operands = new Value[value.operands.length];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = i == 0 && isMerge(value) ? copyOf(value.operands[i]) : neighbour(value.operands[i]);
        }
        return builder.make(value.op, value.isInt, value.immediate, operands);
    }

    @Override
    void enter(Loop loop, Loop copy) {
        for (Value phi : loop.phis) {
            if (needsNeighbour[phi.id]) {
                neighbours[phi.id] = builder.phi(copy, neighbour(phi.operands[0]));
            }
        }
    }

    @Override
    List<Value> leave(Loop loop, Loop copy, List<Value> results) {
        for (Value phi : loop.phis) {
            if (needsNeighbour[phi.id]) {
                builder.carry(neighbours[phi.id], neighbour(phi.operands[1]));
            }
        }
        return super.leave(loop, copy, results);
    }

    @Override
    void after(Loop loop, Loop copy) {
        for (Value result : loop.results) {
            if (needsNeighbour[result.id]) {
                neighbours[result.id] = builder.result(copy, neighbour(result.operands[0]));
            }
        }
    }
}
