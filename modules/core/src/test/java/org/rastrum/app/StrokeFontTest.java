package org.rastrum.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

class StrokeFontTest {
    @Test
    void everyPrintableCharacterLooksDifferentAndStaysInItsCell() {
        Set<String> looks = new HashSet<>();
        for (char c = ' '; c <= '~'; c++) {
            Framebuffer picture = draw(String.valueOf(c));
            assertThat(looks.add(Arrays.toString(picture.pixels()))).as("%s", c).isTrue();
            for (int i = 0; i < picture.pixels().length; i++) {
                int x = i % picture.width();
                int y = i / picture.width();
                boolean inCell = x >= 8 && x < 24 && y >= 8 && y < 38;
                assertThat(inCell || picture.pixels()[i] == 0).as("%s", c).isTrue();
            }
        }
    }

    @Test
    void aCharacterOutsideAsciiIsOneBox() {
        assertThat(draw("\uD83D\uDE00").pixels())
                .isEqualTo(draw("\u00E9").pixels())
                .contains(0xFFFFFFFF);
        assertThat(StrokeFont.width("\uD83D\uDE00", 20)).isEqualTo(12);
        assertThat(StrokeFont.width("ab", 20)).isEqualTo(30);
        assertThat(StrokeFont.width("", 20)).isZero();
    }

    private static Framebuffer draw(String text) {
        Framebuffer picture = new Framebuffer(48, 48);
        try (Renderer renderer = Renderer.builder().threads(1).build();
                RenderPass pass = renderer.begin(picture)) {
            pass.canvas().setColor(0xFFFFFFFF);
            pass.canvas().setAntialias(Antialias.AREA);
            StrokeFont.draw(pass.canvas(), text, 10, 30, 20);
        }
        return picture;
    }
}
