package org.rastrum.internal.triangle.shade;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;

/** The alpha test. */
public interface DiscardKernels {
    Twins<DiscardKernels> TWINS = new Twins<>(DiscardKernels.class, new ScalarDiscardKernels(), DiscardKernels::drills);

    /** Sets bit {@code i % 64} of word {@code i / 64} for each value i below the cutoff. */
    void markBelow(float[] values, float cutoff, long[] words, int n);

    private static List<Drill<DiscardKernels>> drills(Random random) {
        float[] values = Drill.floats(random, Drill.LENGTH, 0, 1);
        values[random.nextInt(Drill.LENGTH)] = Float.NaN;
        long[] words = new long[1];
        return List.of(Drill.of("markBelow", (k, n) -> k.markBelow(values, 0.5f, words, n), words));
    }
}
