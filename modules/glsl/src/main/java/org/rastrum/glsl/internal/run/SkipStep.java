package org.rastrum.glsl.internal.run;

/**
 * Runs steps unless no lane is on their path.
 *
 * @param outputs what they leave for later steps, and which must be zero if they do not run
 */
@SuppressWarnings("ArrayRecordComponent")
record SkipStep(int path, int within, Step[] body, Move[] outputs) implements Step {
    @Override
    public void run(Machine machine) {
        if (isTaken(machine)) {
            Step.runAll(body, machine);
        } else {
            Move.runAll(outputs, machine);
        }
    }

    private boolean isTaken(Machine machine) {
        if (path < 0) {
            return machine.scalar(path) != 0;
        }
        float[] first = machine.floats[path];
        float[] second = within < 0 ? first : machine.floats[within];
        int count = machine.count;
        int lane = 0;
        // Truth values are 0 or 1, so a sum of products is exact, and has no branch for each lane.
        for (; lane + 4 <= count; lane += 4) {
            if ((first[lane] * second[lane] + first[lane + 1] * second[lane + 1])
                            + (first[lane + 2] * second[lane + 2] + first[lane + 3] * second[lane + 3])
                    != 0) {
                return true;
            }
        }
        for (; lane < count; lane++) {
            if (first[lane] * second[lane] != 0) {
                return true;
            }
        }
        return false;
    }
}
