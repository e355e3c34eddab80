package org.rastrum.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastrum.glsl.internal.run.Tier;

class RandomProgramsTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("programs", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyTierEqualsThePlainEvaluator(int seed) {
        RandomProgram program = new RandomProgram(seed);
        Runs runs = new Runs(program.source());
        float first = seed % 7 - 2.5f;
        float second = seed % 5;
        int[] wanted = IntStream.range(0, Runs.SIDE * Runs.SIDE)
                .map(pixel -> program.result(pixel, first, second))
                .toArray();
        for (Tier tier : Runs.TIERS) {
            assertThat(Arrays.mismatch(runs.on(tier, first, second), wanted))
                    .as("the first wrong pixel on %s of\n%s", tier, program.source())
                    .isEqualTo(-1);
        }
    }
}
