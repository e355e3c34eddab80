package org.rastrum.glsl.internal.run;

/** Points a register at one of the pipeline's inputs. */
record InputStep(Instruction instruction) implements Step {
    @Override
    public void run(Machine machine) {
        machine.floats[instruction.out()] = input(machine);
    }

    private float[] input(Machine machine) {
        int which = instruction.immediate();
        return switch (instruction.op()) {
            case ATTRIBUTE -> machine.arguments.attributes().fetch(machine.vertices(), which / 4, which % 4);
            case VARYING -> machine.fragments().varying(which);
            case VARYING_DX -> machine.fragments().dx(which);
            case VARYING_DY -> machine.fragments().dy(which);
            case PIXEL ->
                which == 0 ? machine.fragments().x() : machine.fragments().y();
            case POINT -> machine.fragments().pointCoordinate(which);
            case POINT_SIZE -> machine.fragments().pointSize();
            default -> machine.fragments().facing();
        };
    }
}
