package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.shape.Curve;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Inputs that have broken other rasterizers, and bad input. */
class HardCasesTest {
    @Test
    void aClosedRectangleWithSquareCapsIsACrispRing() {
        Drawing ring = Drawing.of(8, Antialias.AREA, canvas -> {
            canvas.setStroke(Stroke.DEFAULT.withCap(LineCap.SQUARE));
            canvas.strokeRect(2.5, 1.5, 3, 4, 1);
        });
        for (int i = 0; i < 64; i++) {
            int x = i % 8;
            int y = i / 8;
            boolean on = x >= 2 && x <= 5 && y >= 1 && y <= 5 && (x == 2 || x == 5 || y == 1 || y == 5);
            assertThat(ring.alpha(x, y)).isEqualTo(on ? 255 : 0);
        }
    }

    @Test
    void aNarrowRectangleCoversBothItsColumnsInPart() {
        for (Consumer<Canvas> program : List.<Consumer<Canvas>>of(
                c -> c.fillRect(88.1, 0, 1.5, 9), c -> c.fillPath(new Path().rect(88.1, 0, 1.5, 9)))) {
            Drawing bar = Drawing.of(100, Antialias.AREA, program);
            assertThat(bar.alpha(88, 4) / 255.0).isCloseTo(0.9, within(0.003));
            assertThat(bar.alpha(89, 4) / 255.0).isCloseTo(0.6, within(0.003));
            assertThat(bar.lit()).hasSize(18);
        }
    }

    @ParameterizedTest
    @EnumSource(Antialias.class)
    void aSmallEllipseIsSymmetric(Antialias filter) {
        for (Consumer<Canvas> program :
                List.<Consumer<Canvas>>of(c -> c.fillEllipse(4, 4, 3, 3), c -> c.strokeEllipse(4, 4, 3, 3, 1), c -> {
                    c.translate(-1, -1);
                    c.fillCircle(5, 5, 4.5);
                })) {
            Drawing disc = Drawing.of(8, filter, program);
            for (int i = 0; i < 64; i++) {
                int x = i % 8;
                int y = i / 8;
                assertThat(new int[] {disc.at(7 - x, y), disc.at(x, 7 - y), disc.at(y, x)})
                        .containsOnly(disc.at(x, y));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "AREA"})
    void aLineOfWidthTwoOnTheGridIsTwoColumns(Antialias filter) {
        Drawing line = Drawing.of(12, filter, c -> c.strokeLine(5, 0, 5, 10, 2));
        assertThat(line.lit()).hasSize(20).allMatch(p -> (p.x() == 4 || p.x() == 5) && p.y() < 10);
        assertThat(line.ink()).isEqualTo(20);
    }

    @ParameterizedTest
    @EnumSource(Antialias.class)
    void aWideRingHasNoPinholes(Antialias filter) {
        Drawing ring = Drawing.of(280, filter, c -> c.strokeCircle(140, 140, 130, 5));
        for (int i = 0; i < 280 * 280; i++) {
            double off = Math.abs(Math.hypot(i % 280 - 139.5, i / 280 - 139.5) - 130);
            if (off < 1 || off > 4) {
                assertThat(ring.pixels()[i]).isEqualTo(off < 1 ? -1 : 0);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AREA", "CONE", "GAUSSIAN"})
    void transposedLinesAreTransposes(Antialias filter) {
        Drawing shallow = Drawing.of(10, filter, c -> c.strokeLine(1, 4, 8, 5, 1));
        Drawing steep = Drawing.of(10, filter, c -> c.strokeLine(4, 1, 5, 8, 1));
        for (int i = 0; i < 100; i++) {
            assertThat(steep.at(i / 10, i % 10)).isEqualTo(shallow.at(i % 10, i / 10));
        }
    }

    @Test
    void aTranslucentCircleBlendsNoPixelTwice() {
        for (Consumer<Canvas> program : List.<Consumer<Canvas>>of(
                c -> c.plotCircle(9, 9, 7), c -> c.plotFilledCircle(9, 9, 7), c -> c.strokeCircle(9, 9, 7, 1))) {
            Consumer<Canvas> translucent = c -> c.setColor(0x80FF0000);
            assertThat(Drawing.of(20, 20, translucent.andThen(program)).alphas())
                    .containsExactly(0, 0x80);
        }
    }

    @ParameterizedTest
    @EnumSource(Antialias.class)
    void farEndsChangeNothing(Antialias filter) {
        Drawing far = Drawing.of(256, filter, c -> c.strokeLine(34, 204, 46400, 47400, 2));
        Drawing near = Drawing.of(256, filter, c -> c.strokeLine(34, 204, 34 + 463.66, 204 + 471.96, 2));
        assertThat(far.distanceTo(near)).isLessThanOrEqualTo(1);
        assertThat(far.ink()).isCloseTo(2 * Math.hypot(52, 51.09), within(4.0));

        Drawing shortOne = Drawing.of(256, filter, c -> c.strokeLine(-300, -300, 300, 300, 10));
        assertThat(Drawing.of(256, filter, c -> c.strokeLine(-1e9, -1e9, 1e9, 1e9, 10))
                        .distanceTo(shortOne))
                .isLessThanOrEqualTo(1);
        assertThat(Drawing.of(256, filter, c -> c.strokePolyline(new double[] {-2e9, -2e9, 2e9, 2e9}, 10))
                        .distanceTo(shortOne))
                .isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(Antialias.class)
    void enormousShapesCoverWhatTheyShould(Antialias filter) {
        assertThat(Drawing.of(100, filter, c -> c.fillCircle(50, 2e9 + 40, 2e9)).ink())
                .isCloseTo(6000, within(3.0));
        assertThat(Drawing.of(100, filter, c -> c.fillRect(-1e300, -1e300, 3e300, 3e300))
                        .alphas())
                .containsOnly(255);
        assertThat(Drawing.of(100, filter, c -> c.fillPolygon(new double[] {0, 0, 4e18, 0, 4e18, 2e18}))
                        .ink())
                .isCloseTo(2500, within(25.0));
    }

    @Test
    void enormousRoundCapsShowOnlyTheirRims() {
        Drawing dots = Drawing.of(100, Antialias.AREA, canvas -> {
            canvas.setStroke(Stroke.DEFAULT.withCap(LineCap.ROUND).withDashes(new double[] {0, 1000}, 0));
            canvas.strokeLine(50, 1e5 + 40, 50, 1e9, 2e5);
        });
        assertThat(dots.distanceTo(Drawing.of(100, Antialias.AREA, c -> c.fillCircle(50, 1e5 + 40, 1e5))))
                .isLessThanOrEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void numbersThatAreNotFiniteDrawNothing(double bad) {
        for (Antialias filter : Antialias.values()) {
            Drawing drawing = Drawing.of(70, filter, canvas -> {
                canvas.plotPoint(bad, 3);
                canvas.plotArc(9, 9, 5, bad, 1);
                canvas.plotArc(9, 9, 5, 0, bad);
                canvas.fillRect(1, 1, bad, 5);
                canvas.fillRect(-bad, 1, 5, 5);
                canvas.fillCircle(9, 9, bad);
                canvas.fillCircle(9, bad, 9);
                canvas.fillPolygon(new double[] {0, 0, 30, 0, 30, 30, bad, 9});
                canvas.strokeLine(1, 1, 9, bad, 2);
                canvas.strokeLine(1, 1, 9, 9, bad);
                canvas.strokeCircle(9, 9, 5, bad);
                canvas.plotPath(new Path().polyline(1, 1, 9, 9, bad, bad));
                canvas.save();
                canvas.clipRect(0, 0, bad, 50);
                canvas.fillRect(0, 0, 9, 9);
                canvas.restore();
                canvas.translate(bad, 0);
                canvas.plotLine(0, 0, 9, 9);
                canvas.fillRect(0, 0, 9, 9);
            });
            assertThat(drawing.lit()).isEmpty();
        }
    }

    @Test
    void anOutlineTooLargeToHoldIsRefused() {
        Drawing after = Drawing.of(8, 8, c -> {
            c.setStroke(Stroke.of(32_767).withCap(LineCap.ROUND).withDashes(new double[] {6, 0}, 0));
            refuses("more than 4194304 points", () -> c.outlineOfStroke(new Path().polyline(0, 0, 1e12, 0)));
            c.plotPoint(1, 1);
        });
        assertThat(after.lit()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e20, 1e160, 1e308})
    void aDistantCurveIsNotSampledDownToItsRoundingErrors(double distance) {
        AtomicInteger samples = new AtomicInteger();
        DoubleUnaryOperator y = t -> {
            samples.incrementAndGet();
            return 50 + distance / t;
        };
        Drawing drawing = Drawing.of(100, 100, c -> c.plotCurve(new Curve(t -> 50 + 7 * t, y, 1.4, 5)));
        assertThat(drawing.lit()).isEmpty();
        assertThat(samples.get()).isLessThan(1000);
    }

    @Test
    void dashesThatATransformSquashesKeepTheirShareOfInk() {
        Drawing line = Drawing.of(64, Antialias.AREA, c -> {
            c.scale(1e-7, 1);
            c.setStroke(Stroke.DEFAULT.withDashes(new double[] {1, 3}, 0));
            c.strokeLine(0, 10, 64e7, 10, 4);
        });
        assertThat(line.lit()).hasSize(64 * 4);
        assertThat(line.ink()).isCloseTo(64 * 4 / 4.0, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9})
    void aFlatTransformMakesNoMoreDashesThanPixelsCanShow(double scale) {
        Drawing.of(8, 8, c -> {
            c.scale(scale, 0.7);
            c.setStroke(Stroke.DEFAULT.withDashes(new double[] {2.3, 5.3}, 0));
            // Unstretched, the pattern would make four million dashes, which an outline has no room for.
            assertThat(c.outlineOfStroke(new Path().ellipse(18, 27, 8_388_608, 48))
                            .isEmpty())
                    .isFalse();
        });
    }

    @Test
    void badArgumentsThrowWithTheCause() {
        Canvas[] closed = new Canvas[1];
        Drawing drawing = Drawing.of(8, 8, c -> {
            c.plotPoint(1, 1);
            refuses("radius -1", () -> c.plotCircle(0, 0, -1));
            refuses("radius -2", () -> c.fillEllipse(0, 0, 1, -2));
            refuses("radius -3", () -> c.strokeArc(0, 0, -3, 0, 1, 1));
            refuses("stroke width -1", () -> c.strokeLine(0, 0, 1, 1, -1));
            refuses("height -4", () -> c.fillRect(0, 0, 1, -4));
            refuses("odd number of coordinates (3)", () -> c.fillPolygon(new double[3]));
            refuses("odd number of coordinates (5)", () -> c.plotPolyline(new int[5]));
            refuses("alpha", () -> c.setAlpha(2));
            refuses("all zero", () -> Stroke.DEFAULT.withDashes(new double[2], 0));
            refuses("miter limit", () -> Stroke.DEFAULT.withMiterLimit(0.5));
            assertThatIllegalStateException().isThrownBy(c::restore).withMessageContaining("matching save");
            closed[0] = c;
        });
        assertThat(drawing.lit()).hasSize(1);
        assertThatIllegalStateException()
                .isThrownBy(() -> closed[0].plotLine(0, 0, 1, 1))
                .withMessageContaining("closed");
    }

    private static void refuses(String cause, Runnable call) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(cause);
    }
}
