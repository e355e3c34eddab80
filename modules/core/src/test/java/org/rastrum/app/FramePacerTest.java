package org.rastrum.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class FramePacerTest {
    private static final long MILLISECOND = 1_000_000;

    @Test
    void aLateFrameKeepsTheBeatAndAStallIsNotMadeUpFor() {
        FramePacer pacer = new FramePacer(0);
        assertThat(pacer.delay(0)).isZero();
        pacer.begin(0, 50);
        assertThat(pacer.delay(5 * MILLISECOND)).isEqualTo(15 * MILLISECOND);
        pacer.begin(23 * MILLISECOND, 50);
        assertThat(pacer.delay(23 * MILLISECOND)).isEqualTo(17 * MILLISECOND);
        pacer.begin(500 * MILLISECOND, 50);
        assertThat(pacer.delay(500 * MILLISECOND)).isEqualTo(20 * MILLISECOND);
    }

    @Test
    void aRateMayBeInfiniteButNotZero() {
        FramePacer pacer = new FramePacer(0);
        pacer.begin(7, Double.POSITIVE_INFINITY);
        assertThat(pacer.delay(7)).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> pacer.begin(7, 0));
    }
}
