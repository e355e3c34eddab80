package org.rastrum.glsl.internal.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.source.Position;

/**
 * Makes code. As it goes it folds constants and identities, reuses values that are sure to have been computed, and puts
 * each new one outside every loop that it does not depend on.
 */
@SuppressWarnings("ReferenceEquality")
public final class Builder {
    private static final Value[] NONE = {};

    public final Code.Shared shared;

    private final Block root = new Block(0);
    private final Deque<Block> blocks = new ArrayDeque<>(List.of(root));
    private final Deque<Skip> skips = new ArrayDeque<>();
    private final List<Loop> loops = new ArrayList<>();
    private final Map<Key, Value> known = new HashMap<>();
    private int size;

    private static final class Key {
        final Op op;
        final int immediate;
        final boolean isInt;
        final Value[] operands;

        Key(Op op, boolean isInt, int immediate, Value[] operands) {
            this.op = op;
            this.isInt = isInt;
            this.immediate = immediate;
            this.operands = operands;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && op == key.op
                    && immediate == key.immediate
                    && isInt == key.isInt
                    && Arrays.equals(operands, key.operands);
        }

        @Override
        public int hashCode() {
            int hash = op.hashCode() + immediate;
            for (Value operand : operands) {
                hash = hash * 0x9E37_79B9 + operand.id;
            }
            return hash;
        }
    }

    public Builder(Code.Shared shared) {
        this.shared = shared;
    }

    public Code finish(List<Value> outputs) {
        return new Code(root, outputs, size, shared);
    }

    public int size() {
        return size;
    }

    public Value constant(float value) {
        return bits(Float.floatToRawIntBits(value), false);
    }

    public Value integer(int value) {
        return bits(value, true);
    }

    public Value bits(int bits, boolean isInt) {
        return make(Op.CONSTANT, isInt, bits, NONE);
    }

    /** Makes arithmetic. */
    public Value op(Op op, Value... operands) {
        return make(op, op == Op.SELECT ? operands[1].isInt : op.givesInt(), 0, operands);
    }

    /** Stands in for a value that needs something the pipeline lacks. */
    public Value lacking(String what, Position at, boolean isInt) {
        shared.lacks().add(at.error("Rastrum does not support " + what));
        return make(Op.LACKING, isInt, shared.lacks().size() - 1, NONE);
    }

    public Value make(Op op, boolean isInt, int immediate, Value... operands) {
        Value simpler = op.isArithmetic() ? Identities.simplify(this, op, isInt, immediate, operands) : null;
        if (simpler != null) {
            return simpler;
        }
        Key key = new Key(op, isInt, immediate, operands);
        Value earlier = known.get(key);
        if (earlier != null && earlier.block.open) {
            return earlier;
        }
        boolean fixed = op.kind != Op.Kind.INPUT && op.kind != Op.Kind.TEXTURE && op.kind != Op.Kind.FLOW;
        int depth = 0;
        for (Value operand : operands) {
            fixed &= operand.fixed;
            depth = Math.max(depth, operand.loopDepth());
        }
        Block block = fixed || operands.length == 0
                ? root
                : depth < loops.size() ? loops.get(depth).parent : blocks.getFirst();
        Value value = add(op, isInt, immediate, operands, block, fixed);
        block.nodes.add(value);
        known.put(key, value);
        return value;
    }

    public void openSkip(Value path, Value within) {
        skips.push(new Skip(path, within, new Block(loops.size())));
        blocks.push(skips.getFirst().body());
    }

    public void closeSkip() {
        blocks.pop().open = false;
        blocks.getFirst().nodes.add(skips.pop());
    }

    public Loop openLoop(Value entered, Position at) {
        Loop loop = new Loop(blocks.getFirst(), at);
        loops.add(loop);
        blocks.push(loop.body);
        phi(loop, entered);
        return loop;
    }

    /** Makes a value that a loop carries. It keeps its first value until {@link #carry} says otherwise. */
    public Value phi(Loop loop, Value first) {
        Value phi = add(Op.PHI, first.isInt, 0, new Value[] {first, first}, loop.body, false);
        carry(phi, phi);
        loop.phis.add(phi);
        return phi;
    }

    public void carry(Value phi, Value next) {
        phi.operands[1] = next;
    }

    public void closeLoop(Loop loop, Value again) {
        loop.again = again;
        carry(loop.active(), op(Op.AND, loop.active(), again));
        blocks.pop().open = false;
        loops.remove(loops.size() - 1);
        blocks.getFirst().nodes.add(loop);
    }

    /** Returns what a value was when a lane left the loop that has just been closed. */
    public Value result(Loop loop, Value value) {
        if (value.loopDepth() < loop.body.loopDepth) {
            return value;
        }
        Value result = add(Op.RESULT, value.isInt, 0, new Value[] {value}, loop.parent, false);
        loop.results.add(result);
        return result;
    }

    private Value add(Op op, boolean isInt, int immediate, Value[] operands, Block block, boolean fixed) {
        if (size == GlslLimits.OPERATIONS) {
            throw Position.NOWHERE.error(
                    "the shader has more than " + GlslLimits.OPERATIONS + " operations once its functions are inlined");
        }
        return new Value(op, isInt, immediate, operands, size++, block, fixed);
    }
}
