package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.shape.Curve;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Caps, joins and dashes, against areas worked by hand and against Java2D's stroker. */
class StrokeTest {
    private final Random random = new Random(4);

    private static Drawing draw(Stroke stroke, Path path) {
        return Drawing.of(140, Antialias.AREA, canvas -> {
            canvas.setStroke(stroke);
            canvas.strokePath(path);
        });
    }

    @Test
    void capsAndJoinsHaveTheirAreas() {
        Path corner = new Path().polyline(20, 20, 100, 20, 100, 80);
        Stroke stroke = Stroke.of(10);
        assertThat(draw(stroke, corner).ink()).isEqualTo(1400);
        assertThat(draw(stroke.withCap(LineCap.SQUARE), corner).ink()).isEqualTo(1500);
        assertThat(draw(stroke.withCap(LineCap.ROUND), corner).ink()).isCloseTo(1400 + 25 * Math.PI, within(0.3));
        assertThat(draw(stroke.withJoin(LineJoin.BEVEL), corner).ink()).isCloseTo(1387.5, within(0.1));
        assertThat(draw(stroke.withJoin(LineJoin.ROUND), corner).ink()).isCloseTo(1375 + 6.25 * Math.PI, within(0.1));
        assertThat(draw(stroke.withMiterLimit(1.42), corner).ink()).isEqualTo(1400);
        assertThat(draw(stroke.withMiterLimit(1.41), corner).ink()).isCloseTo(1387.5, within(0.1));
    }

    @Test
    void aContourWithNoLengthShowsOnlyItsCaps() {
        for (Path dot : new Path[] {
            new Path().polyline(9, 9, 9, 9), new Path().moveTo(9, 9).close()
        }) {
            assertThat(draw(Stroke.of(4), dot).ink()).isZero();
            assertThat(draw(Stroke.of(4).withCap(LineCap.SQUARE), dot).ink()).isEqualTo(16);
            assertThat(draw(Stroke.of(4).withCap(LineCap.ROUND), dot).ink()).isCloseTo(4 * Math.PI, within(0.1));
            Stroke dashed = Stroke.of(4).withCap(LineCap.SQUARE).withDashes(new double[] {1}, 0);
            assertThat(draw(dashed, dot).ink()).isEqualTo(16);
        }
        assertThat(draw(Stroke.of(4).withCap(LineCap.ROUND), new Path().moveTo(9, 9))
                        .ink())
                .isZero();
    }

    @Test
    void randomStrokesMatchJava2dsOutlines() {
        for (int round = 0; round < 108; round++) {
            double[] xy = random.ints(10, -20, 160).asDoubleStream().toArray();
            Path2D theirs = new Path2D.Double();
            theirs.moveTo(xy[0], xy[1]);
            for (int i = 2; i < xy.length; i += 2) {
                theirs.lineTo(xy[i], xy[i + 1]);
            }
            Path ours = new Path().polyline(xy);
            if (round / 9 % 2 == 0) {
                theirs.closePath();
                ours.close();
            }
            float width = 0.25f + random.nextInt(12);
            int cap = round % 3;
            int join = round / 3 % 3;
            float phase = random.nextInt(90) + 0.125f;
            float[] dashes = round < 54 ? null : new float[] {31.25f, 17, 0.5f};
            Stroke stroke = Stroke.of(width).withCap(LineCap.values()[cap]).withJoin(LineJoin.values()[join]);
            Shape outline = new BasicStroke(width, cap, join, 10, dashes, phase).createStrokedShape(theirs);
            Drawing expected = Drawing.of(140, Antialias.AREA, c -> c.fillPath(convert(outline)));
            Stroke styled = dashes == null ? stroke : stroke.withDashes(new double[] {31.25, 17, 0.5}, phase);
            assertThat(draw(styled, ours).distanceTo(expected))
                    .as("round %d", round)
                    .isLessThanOrEqualTo(5);
        }
    }

    private static Path convert(Shape shape) {
        Path path = new Path();
        double[] c = new double[6];
        for (PathIterator i = shape.getPathIterator(null); !i.isDone(); i.next()) {
            switch (i.currentSegment(c)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(c[0], c[1]);
                case PathIterator.SEG_LINETO -> path.lineTo(c[0], c[1]);
                case PathIterator.SEG_QUADTO -> path.quadTo(c[0], c[1], c[2], c[3]);
                case PathIterator.SEG_CUBICTO -> path.cubicTo(c[0], c[1], c[2], c[3], c[4], c[5]);
                default -> path.close();
            }
        }
        return path;
    }

    @Test
    void bezierCurvesMatchTheirEquations() {
        Stroke stroke = Stroke.of(5).withCap(LineCap.ROUND).withJoin(LineJoin.ROUND);
        for (int round = 0; round < 10; round++) {
            double[] p = random.doubles(8, -40, 180).toArray();
            Curve cubic =
                    new Curve(t -> bezier(t, p[0], p[2], p[4], p[6]), t -> bezier(t, p[1], p[3], p[5], p[7]), 0, 1);
            Path path = new Path().moveTo(p[0], p[1]).cubicTo(p[2], p[3], p[4], p[5], p[6], p[7]);
            assertThat(draw(stroke, path).distanceTo(draw(stroke, new Path().curve(cubic, 1e-3))))
                    .isLessThanOrEqualTo(4);
            Curve quad = new Curve(t -> bezier(t, p[0], p[2], p[4]), t -> bezier(t, p[1], p[3], p[5]), 0, 1);
            path.reset().moveTo(p[0], p[1]).quadTo(p[2], p[3], p[4], p[5]);
            assertThat(draw(stroke, path).distanceTo(draw(stroke, new Path().curve(quad, 1e-3))))
                    .isLessThanOrEqualTo(4);
        }
    }

    private static double bezier(double t, double... points) {
        for (int count = points.length - 1; count > 0; count--) {
            for (int i = 0; i < count; i++) {
                points[i] += (points[i + 1] - points[i]) * t;
            }
        }
        return points[0];
    }

    @ParameterizedTest
    @EnumSource(Antialias.class)
    void aTranslucentStrokeBlendsOnceWhereItCrossesItself(Antialias filter) {
        double[] xy = random.doubles(60, 0, 140).toArray();
        int[] alphas = Drawing.of(140, filter, canvas -> {
                    canvas.setColor(0x80FFFFFF);
                    canvas.strokePolyline(xy, 6);
                })
                .alphas();
        assertThat(alphas[alphas.length - 1]).isEqualTo(0x80);
    }

    @Test
    void aStrokeCutIntoPartsEqualsItsOutlineFilledWhole() {
        Path path = new Path();
        for (int i = 0; i < 4200; i++) {
            // Most of it is far away. It comes into view where it is cut.
            boolean near = Math.abs(i - 2048) < 4 || Math.abs(i - 4096) < 4 || i < 2 || i > 4197;
            path.lineTo(random.nextDouble() * 100 + (near ? 20 : 900), random.nextDouble() * 100 + 20);
        }
        Stroke stroke = Stroke.of(5).withCap(LineCap.SQUARE).withJoin(LineJoin.BEVEL);
        Drawing whole = Drawing.of(140, Antialias.AREA, canvas -> {
            canvas.setStroke(stroke);
            canvas.fillPath(canvas.outlineOfStroke(path));
        });
        assertThat(draw(stroke, path).distanceTo(whole)).isLessThanOrEqualTo(2);
    }

    @Test
    void aCrowdedChartIsSolidInsideAndKeepsItsSoftEdge() {
        Path zigzag = new Path();
        for (int i = 0; i < 14_000; i++) {
            zigzag.lineTo(i * 0.01, i % 2 == 0 ? 10.3 : 120.6);
        }
        Drawing chart = draw(Stroke.of(1.5).withJoin(LineJoin.BEVEL), zigzag);
        for (int x = 2; x < 138; x++) {
            assertThat(chart.alpha(x, 9) + chart.alpha(x, 121)).isZero();
            assertThat(chart.alpha(x, 10)).isCloseTo(178, within(16));
            assertThat(chart.alpha(x, 120)).isCloseTo(153, within(16));
            assertThat(chart.alpha(x, 11 + x % 109)).isEqualTo(255);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 40", "0.6, 24", "1.5, 24"})
    void aNoisyChartIsCloseToTheScanLineFillMagnified(double width, int tolerance) {
        int zoom = 24;
        Path noise = new Path();
        for (int i = 0; i < 1600; i++) {
            noise.lineTo(i * 0.05 - 5, 5 + 40 * random.nextDouble());
        }
        Consumer<Canvas> chart = canvas -> {
            canvas.setStroke(Stroke.of(width).withJoin(LineJoin.BEVEL));
            canvas.strokePath(noise);
        };
        Consumer<Canvas> magnify = canvas -> canvas.scale(zoom, zoom);
        Drawing large = Drawing.of(70 * zoom, 50 * zoom, magnify.andThen(chart));
        Drawing actual = Drawing.of(70, Antialias.AREA, chart);
        for (int i = 0; i < 70 * 50; i++) {
            int sum = 0;
            for (int sample = 0; sample < zoom * zoom; sample++) {
                sum += large.alpha(i % 70 * zoom + sample % zoom, i / 70 * zoom + sample / zoom);
            }
            assertThat(actual.alpha(i % 70, i / 70)).isCloseTo(sum / (zoom * zoom), within(tolerance));
        }
    }

    @Test
    void dashesKeepTheirPhaseFromFarOutside() {
        Stroke stroke = Stroke.of(2).withDashes(new double[] {5, 3}, -1);
        Drawing far = draw(stroke, new Path().polyline(-8e8, 4, 2e9, 4));
        for (int x = 0; x < 140; x++) {
            assertThat(far.alpha(x, 3)).isEqualTo((x + 7) % 8 < 5 ? 255 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3000, 3e8})
    void dashesKeepTheirPhaseRoundACurveOutOfSight(double radius) {
        Stroke stroke = Stroke.of(4).withDashes(new double[] {9, 6}, 0);
        Path most = new Path().arc(70, 70 + radius, radius, radius, 0, 5);
        Path rest = new Path().arc(70, 70 + radius, radius, radius, 4.5, 0.5);
        // Chords are a little shorter than their arcs, so most of a turn may shift the dashes by 1/32 pixel.
        assertThat(draw(stroke, most).distanceTo(draw(stroke, rest))).isLessThanOrEqualTo(8);
        assertThat(draw(stroke, most).ink()).isCloseTo(140 * 4 * 0.6, within(20.0));
    }

    @Test
    void dashesOfNoLengthAreDotsAndFineDashesAreATint() {
        Path line = new Path().polyline(10, 10, 105, 10);
        Stroke dots = Stroke.of(4).withCap(LineCap.SQUARE).withDashes(new double[] {0, 10}, 0);
        assertThat(draw(dots, line).ink()).isEqualTo(160);
        Stroke fine = Stroke.of(4).withDashes(new double[] {1e-12, 3e-12}, 0);
        assertThat(draw(fine, line).alpha(50, 10)).isCloseTo(64, within(4));
    }

    @Test
    void widthFollowsTheTransform() {
        Consumer<Canvas> stretched = canvas -> {
            canvas.scale(4, 1);
            canvas.strokeLine(5, 0, 5, 10, 1);
            canvas.strokeLine(10, 20, 20, 20, 2);
            canvas.strokeCircle(10, 60, 5, 2);
        };
        assertThat(Drawing.of(100, Antialias.AREA, stretched).ink()).isCloseTo(40 + 80 + 80 * Math.PI, within(0.5));
    }
}
