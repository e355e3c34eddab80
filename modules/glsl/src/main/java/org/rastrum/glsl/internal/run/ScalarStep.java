package org.rastrum.glsl.internal.run;

/** Works out values that are the same in every lane, once for the batch. */
@SuppressWarnings("ArrayRecordComponent")
record ScalarStep(Instruction[] instructions, int[] table) implements Step {
    @Override
    public void run(Machine machine) {
        int[] scalars = machine.scalars;
        int[] uniforms = machine.arguments.uniforms();
        for (Instruction instruction : instructions) {
            int[] in = instruction.operands();
            int first = in.length == 0 ? 0 : scalars[~in[0]];
            scalars[~instruction.out()] = switch (instruction.op()) {
                case UNIFORM, LOAD -> uniforms[instruction.immediate() + first];
                case TABLE -> table[instruction.immediate() + first];
                case INSTANCE -> machine.vertices().instance();
                case SIZE -> machine.arguments.samplers()[first].size(instruction.immediate());
                default -> instruction.op().apply(first, scalars[~in[in.length >> 1]], scalars[~in[in.length - 1]]);
            };
        }
    }
}
