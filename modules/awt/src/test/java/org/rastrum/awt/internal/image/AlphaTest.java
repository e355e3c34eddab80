package org.rastrum.awt.internal.image;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AlphaTest {
    @Test
    void unpremultiplyingRoundsEveryQuotientToNearest() {
        for (int alpha = 1; alpha < 256; alpha++) {
            for (int level = 0; level <= alpha; level++) {
                assertThat(Alpha.unpremultiply(alpha << 24 | level) & 255).isEqualTo(Math.round(level * 255.0 / alpha));
            }
        }
    }
}
