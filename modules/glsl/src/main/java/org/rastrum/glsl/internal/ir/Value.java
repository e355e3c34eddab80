package org.rastrum.glsl.internal.ir;

/** One number for each lane, given its value in one place. */
public final class Value implements Node {
    public final Op op;
    public final boolean isInt;
    public final int immediate;
    public final Value[] operands;

    /** Its number in its code, by which the passes keep what they know of it. */
    public final int id;

    /** Where it is computed. */
    final Block block;

    /** Whether it follows from constants and uniforms alone. */
    final boolean fixed;

    Value(Op op, boolean isInt, int immediate, Value[] operands, int id, Block block, boolean fixed) {
        this.op = op;
        this.isInt = isInt;
        this.immediate = immediate;
        this.operands = operands;
        this.id = id;
        this.block = block;
        this.fixed = fixed;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    public boolean is(float constant) {
        return op == Op.CONSTANT && !isInt && Float.intBitsToFloat(immediate) == constant;
    }

    public boolean isInteger(int constant) {
        return op == Op.CONSTANT && isInt && immediate == constant;
    }

    /** Returns the number of loops around it. */
    public int loopDepth() {
        return block.loopDepth;
    }
}
