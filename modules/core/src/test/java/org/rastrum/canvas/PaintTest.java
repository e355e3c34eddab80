package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.RadialGradientPaint;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.ColorStop;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.Interpolation;
import org.rastrum.paint.LinearGradient;
import org.rastrum.paint.Mask;
import org.rastrum.paint.Paint;
import org.rastrum.paint.PorterDuff;
import org.rastrum.paint.RadialGradient;
import org.rastrum.paint.Spread;
import org.rastrum.shape.Path;

/** Paints, operators and clips. */
class PaintTest {
    private static final int BLACK = 0xFF000000;
    private static final int WHITE = 0xFFFFFFFF;

    private static Drawing java2d(int size, Consumer<Graphics2D> program) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB_PRE);
        program.accept(image.createGraphics());
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        return new Drawing(Framebuffer.wrap(pixels, 0, size, size, size));
    }

    private static Drawing painted(int width, int height, Paint paint) {
        return Drawing.of(width, height, canvas -> {
            canvas.setPaint(paint);
            canvas.fillRect(0, 0, width, height);
        });
    }

    @ParameterizedTest
    @EnumSource(PorterDuff.class)
    void operatorsMatchJava2d(PorterDuff operator) throws ReflectiveOperationException {
        int rule = AlphaComposite.class.getField(operator.name()).getInt(null);
        Random random = new Random(5);
        for (int round = 0; round < 20; round++) {
            int below = random.nextInt();
            int above = random.nextInt() | (round % 4 == 0 ? BLACK : 0);
            float alpha = round % 2 == 0 ? 1 : 0.6f;
            Drawing ours = Drawing.of(4, 4, canvas -> {
                canvas.setColor(below);
                canvas.fillRect(0, 0, 3, 3);
                canvas.setColor(above);
                canvas.setAlpha(alpha);
                canvas.setComposite(operator);
                canvas.fillRect(1, 1, 3, 3);
            });
            Drawing theirs = java2d(4, g -> {
                g.setColor(new Color(below, true));
                g.fillRect(0, 0, 3, 3);
                g.setColor(new Color(above, true));
                g.setComposite(AlphaComposite.getInstance(rule, alpha));
                g.fillRect(1, 1, 3, 3);
            });
            assertThat(ours.distanceTo(theirs)).isLessThanOrEqualTo(2);
        }
    }

    @Test
    void partialCoverageMixesTheResultWithWhatWasThere() {
        Drawing drawing = Drawing.of(4, Antialias.AREA, canvas -> {
            canvas.fillRect(0, 0, 4, 4);
            canvas.setComposite(PorterDuff.CLEAR);
            canvas.fillRect(0, 0, 1.2, 1);
            canvas.setComposite((source, destination) -> destination ^ 0x0000FF);
            canvas.fillRect(3, 0, 1, 1);
        });
        assertThat(Arrays.copyOf(drawing.pixels(), 4)).containsExactly(0, 0xCCCCCCCC, WHITE, 0xFFFFFF00);
    }

    @Test
    void anOpaqueTargetIgnoresItsAlphaByte() {
        int[] pixels = {0x00204060, 0x00204060};
        Drawing.on(Framebuffer.wrap(pixels, 0, 2, 2, 1, Framebuffer.Option.OPAQUE), canvas -> {
            canvas.setComposite(PorterDuff.CLEAR);
            canvas.plotPoint(0, 0);
            canvas.setComposite(PorterDuff.DST_OVER);
            canvas.fillRect(0, 0, 2, 1);
        });
        assertThat(pixels).containsExactly(BLACK, 0xFF204060);
    }

    @Test
    void halfOfWhiteOverBlackIsBrighterInLinearLight() {
        for (boolean linear : new boolean[] {false, true}) {
            Drawing drawing = Drawing.of(2, Antialias.AREA, canvas -> {
                canvas.setLinearLight(linear);
                canvas.setColor(BLACK);
                canvas.fillRect(0, 0, 2, 1);
                canvas.setColor(WHITE);
                canvas.fillRect(0.5, 0, 1.5, 2);
            });
            assertThat(drawing.pixels()).containsExactly(linear ? 0xFFBCBCBC : 0xFF808080, WHITE, 0x80808080, WHITE);
        }
    }

    @ParameterizedTest
    @EnumSource(CycleMethod.class)
    void gradientsMatchJava2d(CycleMethod cycle) {
        Spread spread = cycle == CycleMethod.NO_CYCLE ? Spread.PAD : Spread.valueOf(cycle.name());
        int[] argb = {0xFFFF0000, 0x8000FF40, cycle == CycleMethod.REPEAT ? 0xFFFF0000 : 0xFF2020FF};
        List<ColorStop> stops = ColorStop.evenly(argb);
        float[] offsets = {0, 0.5f, 1};
        Color[] colors = Arrays.stream(argb).mapToObj(c -> new Color(c, true)).toArray(Color[]::new);
        Paint[] ours = {
            LinearGradient.of(10, 20, 70, 50, stops).withSpread(spread),
            RadialGradient.of(50, 40, 45, stops).withFocus(60, 30).withSpread(spread)
        };
        java.awt.Paint[] theirs = {
            new LinearGradientPaint(10, 20, 70, 50, offsets, colors, cycle),
            new RadialGradientPaint(50, 40, 45, 60, 30, offsets, colors, cycle)
        };
        for (int i = 0; i < 2; i++) {
            Paint our = ours[i];
            java.awt.Paint their = theirs[i];
            Drawing expected = java2d(100, g -> {
                g.translate(-0.5, -0.5); // Java2D shades a pixel at its corner.
                g.scale(1.5, 1);
                g.setPaint(their);
                g.fillRect(-9, -9, 200, 200);
            });
            Drawing actual = Drawing.of(100, 100, canvas -> {
                canvas.setPaint(our);
                canvas.scale(1.5, 1);
                canvas.fillRect(0, 0, 200, 200);
            });
            assertThat(actual.distanceTo(expected)).isLessThanOrEqualTo(4);
        }
    }

    @Test
    void twoStopsAtOneOffsetMakeASharpStep() {
        List<ColorStop> step = List.of(new ColorStop(0.5, BLACK), new ColorStop(0.5, WHITE));
        Drawing drawing = painted(1000, 1, LinearGradient.of(0, 0, 1000, 0, step));
        assertThat(new int[] {drawing.at(0, 0), drawing.at(499, 0), drawing.at(500, 0)})
                .containsExactly(BLACK, BLACK, WHITE);
        assertThat(painted(1, 1, LinearGradient.of(3, 3, 3, 3, step)).pixels()).containsExactly(WHITE);
    }

    @Test
    void imagesAreSampledAndSpread() {
        ImagePaint paint = ImagePaint.of(Bitmap.copyOf(2, 1, new int[] {BLACK, WHITE}));
        ImagePaint moved = paint.withTransform(new Matrix3x2d().translate(2, 0));
        assertThat(painted(6, 1, moved).pixels()).containsExactly(BLACK, BLACK, BLACK, WHITE, WHITE, WHITE);
        assertThat(painted(6, 1, moved.withSpread(Spread.REPEAT)).pixels())
                .containsExactly(BLACK, WHITE, BLACK, WHITE, BLACK, WHITE);
        assertThat(painted(6, 1, moved.withSpread(Spread.REFLECT)).pixels())
                .containsExactly(WHITE, BLACK, BLACK, WHITE, WHITE, BLACK);
        assertThat(painted(6, 1, moved.withSpread(Spread.TRANSPARENT)).pixels())
                .containsExactly(0, 0, BLACK, WHITE, 0, 0);
        ImagePaint doubled = paint.withTransform(new Matrix3x2d().scale(2));
        assertThat(painted(4, 1, doubled).pixels()).containsExactly(BLACK, 0xFF404040, 0xFFBFBFBF, WHITE);
        assertThat(painted(4, 1, doubled.withInterpolation(Interpolation.NEAREST))
                        .pixels())
                .containsExactly(BLACK, BLACK, WHITE, WHITE);
    }

    @Test
    void anImageDrawnAtItsOwnSizeIsCopied() {
        int[] argb = new Random(6).ints(90 * 70).map(c -> c | BLACK).toArray();
        Drawing drawing = Drawing.of(100, 100, c -> c.drawImage(Bitmap.copyOf(90, 70, argb), 7, 9, 90, 70));
        assertThat(drawing.ink()).isEqualTo(90 * 70);
        for (int i = 0; i < argb.length; i++) {
            assertThat(drawing.at(7 + i % 90, 9 + i / 90)).isEqualTo(argb[i]);
        }
    }

    @Test
    void aMaskIsCoverageAtAFixedPlace() {
        Mask mask = Mask.copyOf(2, 2, new byte[] {10, (byte) 255, 0, (byte) 200});
        Drawing drawing = Drawing.of(70, 70, canvas -> {
            canvas.scale(3, 3);
            canvas.fillMask(mask, 63, 63);
            canvas.fillMask(mask, Integer.MAX_VALUE, Integer.MIN_VALUE);
        });
        assertThat(new int[] {drawing.alpha(63, 63), drawing.alpha(64, 63), drawing.alpha(64, 64)})
                .containsExactly(10, 255, 200);
        assertThat(drawing.lit()).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource(Antialias.class)
    void clipsMultiplyAndAreRestored(Antialias filter) {
        Path star = new Path().polygon(100, 2, 160, 190, 3, 70, 197, 70, 40, 190);
        Path oval = new Path().ellipse(90, 90, 85, 50);
        Drawing first = Drawing.of(200, filter, c -> c.fillPath(star));
        Drawing second = Drawing.of(200, filter, c -> c.fillPath(oval));
        Drawing both = Drawing.of(200, filter, canvas -> {
            canvas.clipPath(star);
            canvas.save();
            canvas.clipRect(0, 0, 1, 1);
            canvas.restore();
            canvas.clipPath(oval);
            canvas.fillRect(-9, -9, 300, 300);
        });
        for (int i = 0; i < 200 * 200; i++) {
            double expected = (first.pixels()[i] >>> 24) * (second.pixels()[i] >>> 24) / 255.0;
            assertThat(both.pixels()[i] >>> 24).isEqualTo((int) Math.round(expected));
        }
    }

    @Test
    void aTurnedOrFractionalClipRectangleKeepsItsArea() {
        Consumer<Canvas> program = canvas -> {
            canvas.clipRect(30.25, 10, 20.5, 10);
            canvas.setTransform(new Matrix3x2d());
            canvas.fillRect(0, 0, 80, 80);
        };
        assertThat(Drawing.of(80, Antialias.AREA, program).ink()).isCloseTo(205, within(0.1));
        Consumer<Canvas> turn = canvas -> canvas.rotate(0.5);
        assertThat(Drawing.of(80, Antialias.AREA, turn.andThen(program)).ink()).isCloseTo(205, within(0.3));
    }
}
