package org.rastrum.glsl.internal.run;

import org.rastrum.glsl.internal.ir.Op;

/**
 * An operation with its registers. An operand of 0 or more is a register of lanes, among the floats or the ints, and
 * any other is the complement of a scalar's index.
 *
 * @param position its place among all instructions, in the order written
 * @param lastUse the place of the last one that needs its result
 */
@SuppressWarnings("ArrayRecordComponent")
record Instruction(Op op, boolean isInt, int immediate, int out, int[] operands, int position, int lastUse) {
    boolean takesInt(int operand) {
        return op.takesInt(operand, isInt);
    }
}
