package org.rastrum.glsl.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.rastrum.glsl.internal.ir.Op;

/**
 * A run of arithmetic apart from its registers, which is all that a kernel is generated from. Its values are numbered:
 * first its inputs, and then the result of each operation.
 *
 * @param outputs the values that are stored
 */
record Formula(List<Input> inputs, List<Operation> operations, List<Integer> outputs) {
    /**
     * The most calls of the Vector API in a kernel. At about a hundred, C2 on JDK 17 stops inlining eagerly, and the
     * call that straddles that point may allocate its vector.
     */
    static final int MOST_CALLS = 76;

    record Input(boolean isInt, boolean isScalar) {}

    record Operation(Op op, boolean isInt, List<Integer> operands) {}

    /** A formula, and the registers that one use of it has for its inputs and outputs. */
    @SuppressWarnings("ArrayRecordComponent")
    record Bound(Formula formula, int[] operands) {}

    /** Takes instructions that follow each other. An operand that comes twice is one input, if {@code merges}. */
    static Bound of(List<Instruction> instructions, boolean merges) {
        List<Input> inputs = new ArrayList<>();
        List<Integer> registers = new ArrayList<>();
        // Until the inputs have been counted, a result goes by the complement of its operation's number.
        Map<Integer, Integer> holders = new HashMap<>();
        List<int[]> sources = new ArrayList<>();
        for (Instruction instruction : instructions) {
            int[] source = new int[instruction.operands().length];
            for (int i = 0; i < source.length; i++) {
                int operand = instruction.operands()[i];
                Integer holder = merges ? holders.get(key(operand, instruction.takesInt(i))) : null;
                source[i] = holder != null ? holder : inputs.size();
                if (holder == null) {
                    holders.put(key(operand, instruction.takesInt(i)), inputs.size());
                    inputs.add(new Input(instruction.takesInt(i), operand < 0));
                    registers.add(operand < 0 ? ~operand : operand);
                }
            }
            holders.put(key(instruction.out(), instruction.isInt()), ~sources.size());
            sources.add(source);
        }
        List<Operation> operations = new ArrayList<>();
        List<Integer> outputs = new ArrayList<>();
        int end = instructions.get(instructions.size() - 1).position();
        for (Instruction instruction : instructions) {
            if (instruction.lastUse() > end) {
                outputs.add(inputs.size() + operations.size());
                registers.add(instruction.out());
            }
            List<Integer> operands = new ArrayList<>();
            for (int source : sources.get(operations.size())) {
                operands.add(source >= 0 ? source : inputs.size() + ~source);
            }
            operations.add(new Operation(instruction.op(), instruction.isInt(), operands));
        }
        int[] operands = new int[registers.size()];
        Arrays.setAll(operands, registers::get);
        return new Bound(new Formula(inputs, operations, outputs), operands);
    }

    /** Returns how many instructions, from the first, fit in one kernel. */
    static int fitting(List<Instruction> instructions) {
        Set<Integer> known = new HashSet<>();
        PriorityQueue<Integer> lastUses = new PriorityQueue<>();
        int calls = 2; // The zero and the one that truth values are made of.
        for (int count = 0; count < instructions.size(); count++) {
            Instruction instruction = instructions.get(count);
            for (int i = 0; i < instruction.operands().length; i++) {
                calls += known.add(key(instruction.operands()[i], instruction.takesInt(i))) ? 1 : 0;
            }
            known.add(key(instruction.out(), instruction.isInt()));
            Op op = instruction.op();
            calls += op == Op.MIN
                            || op == Op.MAX
                            || op == Op.OR
                            || op == Op.ILESS
                            || op == Op.IEQUAL
                            || (op == Op.SELECT && instruction.isInt())
                    ? 2
                    : 1;
            lastUses.add(instruction.lastUse());
            while (!lastUses.isEmpty() && lastUses.element() <= instruction.position()) {
                lastUses.remove();
            }
            if (calls + lastUses.size() > MOST_CALLS) {
                return count;
            }
        }
        return instructions.size();
    }

    boolean isInt(int value) {
        return value < inputs.size() ? inputs.get(value).isInt : operations.get(value - inputs.size()).isInt;
    }

    private static int key(int operand, boolean isInt) {
        return 2 * operand + (isInt ? 1 : 0);
    }
}
