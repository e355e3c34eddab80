package org.rastrum.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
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
                boolean inCell = x >= 8 && x < 24 && y >= 8 && y < 37;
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

    @Test
    void keptGlyphsEqualStrokedOnesAtAnySize() {
        for (int size : new int[] {4, 11, 23, 48}) {
            for (String text : new String[] {"W", "g", "_", "$", "\u00E9"}) {
                Framebuffer kept = draw(canvas -> StrokeFont.draw(canvas, text, 8, 60, size));
                Framebuffer stroked = draw(canvas -> Glyphs.stroke(canvas, text, 8.5, 59.5, size));
                for (int i = 0; i < kept.pixels().length; i++) {
                    assertThat(kept.pixels()[i] & 255).isCloseTo(stroked.pixels()[i] & 255, within(2));
                }
            }
        }
    }

    private static Framebuffer draw(String text) {
        return draw(canvas -> StrokeFont.draw(canvas, text, 10, 30, 20));
    }

    private static Framebuffer draw(Consumer<Canvas> drawing) {
        Framebuffer picture = new Framebuffer(48, 80);
        try (Renderer renderer = Renderer.builder().threads(1).build();
                RenderPass pass = renderer.begin(picture)) {
            pass.canvas().setColor(0xFFFFFFFF);
            pass.canvas().setAntialias(Antialias.AREA);
            drawing.accept(pass.canvas());
        }
        return picture;
    }
}
