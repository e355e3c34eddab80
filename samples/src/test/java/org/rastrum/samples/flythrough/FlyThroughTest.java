package org.rastrum.samples.flythrough;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;
import org.rastrum.app.AppLoop;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;

class FlyThroughTest {
    /** Red is the left eye's, and for what lies behind the screen each eye's picture moves to its own side. */
    @Test
    void inStereoTheSkyMovesLeftInRedAndRightInCyan() {
        try (Renderer renderer = Renderer.create()) {
            AppLoop loop = new AppLoop(new FlyThrough(false), renderer);
            Framebuffer plain = loop.render(640, 360, 1, 0);
            loop.post(new InputEvent.KeyPressed(Key.S, false));
            Framebuffer stereo = loop.render(640, 360, 1, 0);
            assertThat(shiftOfSky(plain, stereo, 0xFF0000)).isNegative();
            assertThat(shiftOfSky(plain, stereo, 0x00FF00)).isPositive();
        }
    }

    private static int shiftOfSky(Framebuffer from, Framebuffer to, int channel) {
        return IntStream.rangeClosed(-5, 5)
                .boxed()
                .min(Comparator.comparingLong(shift -> IntStream.range(0, 200 * 150)
                        .mapToLong(i -> Math.abs((from.getPixel(10 + i % 200, i / 200) & channel)
                                - (to.getPixel(10 + i % 200 + shift, i / 200) & channel)))
                        .sum()))
                .orElseThrow();
    }
}
