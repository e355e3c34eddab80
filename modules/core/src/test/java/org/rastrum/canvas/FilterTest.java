package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rastrum.canvas.Convolution.CENTRE;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** AREA, CONE and GAUSSIAN against a brute-force convolution, around the corner of four tiles. */
class FilterTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);

    private final Random random = new Random(3);

    private static void check(Convolution.Shape shape, Consumer<Canvas> program) {
        double error = Convolution.error(shape, program);
        assertThat(error).isLessThanOrEqualTo(4);
    }

    private double[] points(int count, double reach) {
        return random.doubles(2L * count, CENTRE - reach, CENTRE + reach).toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 1.5, 4.3})
    void linesWithTheirEnds(double width) {
        for (int round = 0; round < 2 * ROUNDS; round++) {
            double[] p = points(2, round % 2 == 0 ? 9 : 1);
            double length = Math.hypot(p[2] - p[0], p[3] - p[1]);
            double ux = (p[2] - p[0]) / length;
            double uy = (p[3] - p[1]) / length;
            check(
                    (x, y) -> Math.abs((y - p[1]) * ux - (x - p[0]) * uy) < width / 2
                            && Math.abs((x - p[0]) * ux + (y - p[1]) * uy - length / 2) < length / 2,
                    canvas -> canvas.strokeLine(p[0], p[1], p[2], p[3], width));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.7, 1.5, 3.99, 4, 9.5, 300, 5000})
    void discs(double radius) {
        for (int round = 0; round < ROUNDS; round++) {
            double[] c = points(1, 1);
            c[0] += radius > 10 ? radius * 0.8 : 0;
            c[1] += radius > 10 ? radius * 0.6 : 0;
            Convolution.Shape disc = (x, y) -> (x - c[0]) * (x - c[0]) + (y - c[1]) * (y - c[1]) < radius * radius;
            check(disc, canvas -> canvas.fillCircle(c[0], c[1], radius));
            check(disc, canvas -> canvas.fillPath(new Path().ellipse(c[0], c[1], radius, radius)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 5, 14})
    void rings(double width) {
        for (int round = 0; round < ROUNDS; round++) {
            double[] c = points(1, 1);
            double radius = 4 + 2 * random.nextDouble();
            Convolution.Shape ring = (x, y) ->
                    Math.abs(Math.sqrt((x - c[0]) * (x - c[0]) + (y - c[1]) * (y - c[1])) - radius) < width / 2;
            check(ring, canvas -> canvas.strokeCircle(c[0], c[1], radius, width));
            check(ring, canvas -> {
                canvas.setStroke(Stroke.of(width));
                canvas.strokePath(new Path().ellipse(c[0], c[1], radius, radius));
            });
        }
    }

    @ParameterizedTest
    @EnumSource(FillRule.class)
    void concaveAndSelfCrossingPolygons(FillRule rule) {
        int mask = rule == FillRule.EVEN_ODD ? 1 : -1;
        for (int round = 0; round < 3 * ROUNDS; round++) {
            double[] xy = points(5 + 3 * (round % 3), round % 3 == 0 ? 3 : 14);
            check((x, y) -> (Convolution.winding(xy, x, y) & mask) != 0, canvas -> {
                canvas.setFillRule(rule);
                canvas.fillPolygon(xy);
            });
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 7})
    void strokesThatCrossThemselves(double width) {
        for (int round = 0; round < ROUNDS; round++) {
            double[] xy = points(6, 9);
            check((x, y) -> Convolution.distance(xy, x, y) < width / 2, canvas -> {
                canvas.setStroke(Stroke.DEFAULT.withCap(LineCap.ROUND).withJoin(LineJoin.ROUND));
                canvas.strokePolyline(xy, width);
            });
        }
    }

    @Test
    void theEndsOfAStrokedArcAreSquareToIt() {
        check(
                (x, y) -> y > 60.3
                        && x > 59.6
                        && Math.abs(Math.sqrt((x - 59.6) * (x - 59.6) + (y - 60.3) * (y - 60.3)) - 9) < 3,
                canvas -> canvas.strokeArc(59.6, 60.3, 9, 0, Math.PI / 2, 6));
    }

    @Test
    void turnedEllipsesAndRectangles() {
        double cos = Math.cos(0.6);
        double sin = Math.sin(0.6);
        Consumer<Canvas> place = canvas -> {
            canvas.translate(CENTRE, CENTRE);
            canvas.rotate(0.6);
            canvas.scale(3, 1);
        };
        check(
                (x, y) -> {
                    double u = ((x - CENTRE) * cos + (y - CENTRE) * sin) / 9;
                    double v = ((y - CENTRE) * cos - (x - CENTRE) * sin) / 2;
                    return u * u + v * v < 1;
                },
                place.andThen(canvas -> canvas.fillEllipse(0, 0, 3, 2)));
        check(
                (x, y) -> Math.abs((x - CENTRE) * cos + (y - CENTRE) * sin) < 6
                        && Math.abs((y - CENTRE) * cos - (x - CENTRE) * sin) < 5,
                place.andThen(canvas -> canvas.fillRect(-2, -5, 4, 10)));
    }

    @Test
    void aShapeDrawnManyTimesInOnePathKeepsItsEdges() {
        double[] xy = {58.3, 57.1, 71.2, 60.4, 62.7, 70.9};
        Path path = new Path();
        for (int i = 0; i < 20; i++) {
            path.polygon(xy);
        }
        check((x, y) -> Convolution.winding(xy, x, y) != 0, canvas -> canvas.fillPath(path));
    }

    @Test
    void hatchingTooDenseToSweep() {
        Path path = new Path();
        for (int i = 0; i < 500; i++) {
            path.rect(i * 0.26, 58.3, 0.1, 9.4);
        }
        check((x, y) -> x % 0.26 < 0.1 && y > 58.3 && y < 67.7, canvas -> canvas.fillPath(path));
    }

    @Test
    void aConeFilteredLineCarriesTheSameInkAtEverySlope() {
        DoubleSummaryStatistics ink = new DoubleSummaryStatistics();
        for (int degrees = 0; degrees <= 90; degrees += 3) {
            double dx = 100 * Math.cos(Math.toRadians(degrees));
            double dy = 100 * Math.sin(Math.toRadians(degrees));
            for (double start : new double[] {10, 10.25, 10.5}) {
                ink.accept(Drawing.of(128, Antialias.CONE, c -> c.strokeLine(start, 10.5, start + dx, 10.5 + dy, 1))
                                .ink()
                        / 100);
            }
        }
        assertThat(ink.getMax() / ink.getMin()).isLessThan(1.02);
        assertThat(ink.getAverage()).isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @EnumSource(names = {"BOX", "CONE", "GAUSSIAN"})
    void theHalfPlaneFunctionAgreesWithAFill(Filter filter) {
        double[] halfPlane = {-400, 309, 400, -291, -400, -291};
        Drawing fill = Drawing.of(16, Drawing.FILTERS[filter.ordinal() - 1], c -> c.fillPolygon(halfPlane));
        for (int x = 0; x < 16; x++) {
            double distance = 7.2 - 0.6 * (x + 0.5) - 0.8 * 4.5;
            assertThat(255 * filter.halfPlane(distance, 0.6, 0.8)).isCloseTo(fill.alpha(x, 4), within(2.0));
        }
    }
}
