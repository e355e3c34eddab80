package org.rastrum.glsl.internal.run;

import java.lang.ref.WeakReference;
import org.rastrum.internal.ground.kernel.Lesson;
import org.rastrum.internal.ground.kernel.Progress;
import org.rastrum.internal.ground.kernel.VectorSupport;

/** Runs a generated kernel on made-up registers, away from the frames, until the JIT compiler has finished it. */
final class KernelLesson implements Lesson {
    /** A compiled kernel that allocates for no more than one operation in this many has gone wrong, and is not cold. */
    private static final int OPERATIONS_PER_STRAY_VECTOR = 8;

    /** The least that a vector takes in the heap, with its array. */
    private static final int VECTOR_BYTES = 48;

    private static final int STEPS_TO_CONFIRM = 16;

    private final WeakReference<Candidate> candidate;
    private final Progress progress = new Progress();
    private int suspectSteps;

    KernelLesson(Candidate candidate) {
        this.candidate = new WeakReference<>(candidate);
    }

    @Override
    public Outcome step() {
        Candidate pupil = candidate.get();
        if (pupil == null) {
            return Outcome.FINISHED;
        }
        Kernel kernel = pupil.kernel();
        Formula formula = pupil.formula;
        // Two vectors, so that the loop is seen to go round. Every operand is the one register, or the one scalar.
        int lanes = 2 * VectorSupport.lanes();
        float[][] floats = new float[1][lanes];
        int[][] ints = new int[1][lanes];
        int[] operands = new int[formula.inputs().size() + formula.outputs().size()];
        Outcome outcome =
                progress.drill((call, works) -> kernel.run(floats, ints, ints[0], operands, works ? lanes : 0));
        long vectors = progress.bytesPerRealCall() / VECTOR_BYTES / 2;
        boolean strays = outcome == Outcome.WAITING
                && vectors * OPERATIONS_PER_STRAY_VECTOR <= formula.operations().size();
        suspectSteps = strays ? suspectSteps + 1 : 0;
        if (outcome == Outcome.FINISHED) {
            pupil.ready = kernel;
        } else if (outcome == Outcome.FAILED || suspectSteps == STEPS_TO_CONFIRM) {
            pupil.failed = true;
            return Outcome.FINISHED;
        }
        return outcome;
    }

    @Override
    public String name() {
        return "a shader's kernel";
    }
}
