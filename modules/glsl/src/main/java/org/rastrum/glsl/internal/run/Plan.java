package org.rastrum.glsl.internal.run;

import java.util.function.IntUnaryOperator;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.optimize.Analysis;

/** One stage, ready to run: its steps, and the registers that they need. */
public final class Plan {
    private final Step[] steps;
    private final int[] outputs;
    private final int[] constants;
    private final int inputs;
    private final int floatRegisters;
    private final int intRegisters;

    Plan(Step[] steps, int[] outputs, int[] constants, int inputs, int floatRegisters, int intRegisters) {
        this.steps = steps;
        this.outputs = outputs;
        this.constants = constants;
        this.inputs = inputs;
        this.floatRegisters = floatRegisters;
        this.intRegisters = intRegisters;
    }

    /** Takes optimized code, and what turns the numbers of its varyings into the pipeline's. */
    public static Plan of(Code code, Analysis analysis, IntUnaryOperator varyings) {
        return new Scheduler(code, analysis, varyings).plan();
    }

    /** Runs a batch, and throws a {@link SourceError} if a loop seems endless. */
    public void run(Machine machine) {
        machine.load(inputs, floatRegisters, intRegisters, constants);
        Step.runAll(steps, machine);
    }

    /** Copies an output of the run that has just ended. */
    public void read(Machine machine, int output, float[] into) {
        machine.copy(outputs[output], into);
    }

    public void read(Machine machine, int output, int[] into) {
        machine.copy(outputs[output], into);
    }

    /** Returns the lanes of an output, which are good until the next run. */
    public float[] lanesOf(Machine machine, int output) {
        return machine.floats(outputs[output], 0);
    }
}
