package org.rastrum.scene.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick, seeded stand-in for the fuzzer, with the same seeds and the same check. */
class DamagedFilesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(ReaderFuzzer.Reader.class)
    void everyOutcomeIsAModelOrOurOwnError(ReaderFuzzer.Reader reader) throws IOException {
        ReaderFuzzer fuzzer = new ReaderFuzzer(reader, folder);
        Random random = new Random(1);
        for (byte[] seed : reader.seeds()) {
            assertThat(fuzzer.check(seed)).isTrue();
            for (int i = 0; i < 60; i++) {
                fuzzer.check(Arrays.copyOf(seed, random.nextInt(seed.length)));
                byte[] damaged = seed.clone();
                damaged[random.nextInt(seed.length)] = (byte) random.nextInt();
                damaged[random.nextInt(seed.length)] = seed[random.nextInt(seed.length)];
                fuzzer.check(damaged);
            }
        }
    }
}
