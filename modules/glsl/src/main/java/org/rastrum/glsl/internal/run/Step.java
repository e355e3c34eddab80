package org.rastrum.glsl.internal.run;

/** A part of a plan, which runs on a whole batch. */
interface Step {
    void run(Machine machine);

    static void runAll(Step[] steps, Machine machine) {
        for (Step step : steps) {
            step.run(machine);
        }
    }
}
