package org.rastrum.glsl.internal.run;

import org.rastrum.glsl.internal.ir.Op;

/** Runs an instruction that no vector kernel can: it numbers vertices, loads by index or divides ints. */
@SuppressWarnings("ArrayRecordComponent")
record LaneStep(Instruction instruction, int[] table) implements Step {
    /** Each kind has a class of its own, or the JIT compiler would spend a second on inlining them all in one. */
    static Step of(Instruction instruction, int[] table) {
        Op op = instruction.op();
        if (op.kind == Op.Kind.TEXTURE) {
            return new SampleStep(instruction);
        }
        boolean byLane = op == Op.VERTEX || op == Op.LOAD || op == Op.TABLE || op.kind != Op.Kind.INPUT;
        return byLane ? new LaneStep(instruction, table) : new InputStep(instruction);
    }

    @Override
    public void run(Machine machine) {
        switch (instruction.op()) {
            case VERTEX -> {
                int[] out = machine.ints[instruction.out()];
                for (int lane = 0, first = machine.vertices().firstVertex(); lane < machine.count; lane++) {
                    out[lane] = first + lane;
                }
            }
            case LOAD -> gather(machine.arguments.uniforms(), machine);
            case TABLE -> gather(table, machine);
            default -> ScalarLoops.run(instruction, machine);
        }
    }

    private void gather(int[] memory, Machine machine) {
        int[] shifts = machine.ints[instruction.operands()[0]];
        int base = instruction.immediate();
        if (instruction.isInt()) {
            int[] out = machine.ints[instruction.out()];
            for (int lane = 0; lane < machine.count; lane++) {
                out[lane] = memory[base + shifts[lane]];
            }
        } else {
            float[] out = machine.floats[instruction.out()];
            for (int lane = 0; lane < machine.count; lane++) {
                out[lane] = Float.intBitsToFloat(memory[base + shifts[lane]]);
            }
        }
    }
}
