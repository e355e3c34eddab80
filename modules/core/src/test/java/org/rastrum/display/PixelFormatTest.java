package org.rastrum.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Framebuffer;

class PixelFormatTest {
    private static final Palette CORNERS = Palette.of(0, 0xFF, 0xFF00, 0xFFFF, 0xFF0000, 0xFF00FF, 0xFFFF00, 0xFFFFFF);

    private static byte[] bytes(PixelFormat format, int... row) {
        return format.convert(row, row.length, 1, Dither.NONE).bytes();
    }

    private static PackedImage flat(PixelFormat format, int color, int side, Dither dither) {
        int[] pixels = new int[side * side];
        Arrays.fill(pixels, color);
        return format.convert(pixels, side, side, dither);
    }

    private static int[] shown(PackedImage image) {
        return IntStream.range(0, image.width() * image.height())
                .map(i -> image.getPixel(i % image.width(), i / image.width()) & 0xFFFFFF)
                .toArray();
    }

    @Test
    void bytesAreLaidOutAsDisplaysTakeThem() {
        assertThat(bytes(PixelFormat.RGB888, 0xFF123456)).containsExactly(0x12, 0x34, 0x56);
        assertThat(bytes(PixelFormat.RGB565, 0xFF0000, 0x00FF00, 0x0000FF, 0x808080))
                .containsExactly(0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F, 0x84, 0x10);
        assertThat(bytes(PixelFormat.RGB565_LE, 0xFF0000)).containsExactly(0x00, 0xF8);
        assertThat(bytes(PixelFormat.GRAY8, 0xFF0000, 0x00FF00, 0x0000FF, 0x777777))
                .containsExactly(76, 150, 29, 0x77);
        assertThat(bytes(PixelFormat.MONO, -1, 0, 0x808080, 0x7F7F7F, 0, 0, 0, 0, -1))
                .containsExactly(0xA0, 0x80);
        assertThat(bytes(PixelFormat.indexed(CORNERS), 0x2010F0, 0xC0A040)).containsExactly(1, 6);
    }

    @Test
    void oneBitRowsStartOnAByte() {
        Framebuffer inset = Framebuffer.wrap(new int[] {0, -1, 0, 0, 0, -1}, 1, 3, 2, 2);
        assertThat(PixelFormat.MONO.convert(inset, Dither.NONE).bytes()).containsExactly(0x80, 0x40);
    }

    @ParameterizedTest
    @EnumSource(names = {"ORDERED", "FLOYD_STEINBERG"})
    void ditheringKeepsTheMean(Dither dither) {
        for (int level = 0; level <= 255; level += 5) {
            checkMean(flat(PixelFormat.MONO, level * 0x010101, 64, dither), level, 3);
            checkMean(flat(PixelFormat.RGB565, level, 64, dither), level, 0.75);
            checkMean(flat(PixelFormat.indexed(CORNERS), 0x30C000 | level, 64, dither), level, 3);
        }
    }

    private static void checkMean(PackedImage image, int blue, double tolerance) {
        assertThat(Arrays.stream(shown(image)).map(rgb -> rgb & 0xFF).average().orElseThrow())
                .isCloseTo(blue, within(tolerance));
    }

    @ParameterizedTest
    @EnumSource(Dither.class)
    void coloursThatAFormatHasStayClean(Dither dither) {
        Palette uneven = Palette.of(0xFF0000, 0xF00808, 0, 0xFFFFFF);
        for (PixelFormat format : List.of(PixelFormat.RGB888, PixelFormat.RGB565, PixelFormat.indexed(uneven))) {
            assertThat(shown(flat(format, 0xFFFF0000, 8, dither))).containsOnly(0xFF0000);
        }
        assertThat(shown(flat(PixelFormat.MONO, -1, 8, dither))).containsOnly(0xFFFFFF);
        assertThat(shown(flat(PixelFormat.MONO, 0, 8, dither))).containsOnly(0);
    }

    @Test
    void halfGreyIsACheckerboard() {
        assertThat(flat(PixelFormat.MONO, 0x808080, 8, Dither.ORDERED).bytes())
                .containsExactly(0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA);
    }

    /** By hand: 100 gives 0; 143.75, 255; then from the right 71.5, 0; and 141.7, 255. */
    @Test
    void errorSpreadsByFloydAndSteinbergsWeights() {
        assertThat(flat(PixelFormat.MONO, 0x646464, 2, Dither.FLOYD_STEINBERG).bytes())
                .containsExactly(0x40, 0x80);
    }

    @Test
    void aPictureWithFewColoursKeepsThemAll() {
        int[] colors = new Random(1).ints(200, 0, 1 << 24).toArray();
        int[] pixels = IntStream.range(0, 1000).map(i -> colors[i * i % 200]).toArray();
        PixelFormat format = PixelFormat.indexed(Palette.choose(pixels, 256));
        assertThat(shown(format.convert(pixels, 100, 10, Dither.FLOYD_STEINBERG)))
                .isEqualTo(pixels);
    }

    @Test
    void aChosenPaletteFindsTheClustersBesideALargeBackground() {
        int[] pixels = new int[1000];
        System.arraycopy(new int[] {0xF00000, 0xF40000, 0x0000A0, 0x0004A4}, 0, pixels, 0, 4);
        assertThat(Palette.choose(pixels, 3)).isEqualTo(Palette.of(0, 0x0002A2, 0xF20000));
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatIllegalArgumentException().isThrownBy(Palette::of).withMessageContaining("not 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Palette.choose(new int[1], 257))
                .withMessageContaining("not 257");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PixelFormat.MONO.convert(new int[5], 2, 2, Dither.NONE))
                .withMessageContaining("2x2 cannot have 5");
    }
}
