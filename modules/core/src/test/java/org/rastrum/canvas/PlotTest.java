package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rastrum.Canvas;
import org.rastrum.canvas.Drawing.Pixel;
import org.rastrum.shape.Curve;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Points, lines and circles against worked tables and the textbook loops. */
class PlotTest {
    private static final int SIZE = 150;

    private final Random random = new Random(1);

    private static Set<Pixel> lit(Consumer<Canvas> program) {
        Drawing drawing = Drawing.of(SIZE, SIZE, canvas -> {
            canvas.setColor(0x80FFFFFF);
            program.accept(canvas);
        });
        assertThat(new int[] {0, 0x80}).as("no pixel is blended twice").contains(drawing.alphas());
        assertThat(Drawing.of(SIZE, SIZE, program).lit())
                .as("an opaque colour lights the same")
                .isEqualTo(drawing.lit());
        return drawing.lit();
    }

    private static void add(Set<Pixel> pixels, long x, long y) {
        if (x >= 0 && x < SIZE && y >= 0 && y < SIZE) {
            pixels.add(new Pixel((int) x, (int) y));
        }
    }

    private static Set<Pixel> row(int firstX, int... ys) {
        return IntStream.range(0, ys.length)
                .mapToObj(i -> new Pixel(firstX + i, ys[i]))
                .collect(Collectors.toSet());
    }

    private static Set<Pixel> textbookLine(int x0, int y0, int x1, int y1) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        if (steep ? y0 > y1 : x0 > x1) {
            return textbookLine(x1, y1, x0, y0);
        }
        int major = steep ? y1 - y0 : x1 - x0;
        int minor = steep ? x1 - x0 : y1 - y0;
        Set<Pixel> pixels = new HashSet<>();
        for (int i = 0, j = 0, d = 2 * Math.abs(minor) - major; i <= major; i++) {
            add(pixels, x0 + (steep ? j : i), y0 + (steep ? i : j));
            if (d >= 0) {
                j += Integer.signum(minor);
                d -= 2 * major;
            }
            d += 2 * Math.abs(minor);
        }
        return pixels;
    }

    private static Set<Pixel> textbookCircle(int cx, int cy, int radius) {
        Set<Pixel> pixels = new HashSet<>();
        for (int x = 0, y = radius, p = 1 - radius; x <= y; ) {
            for (int mirror = 0; mirror < 8; mirror++) {
                int a = (mirror & 1) == 0 ? x : -x;
                int b = (mirror & 2) == 0 ? y : -y;
                add(pixels, cx + (mirror < 4 ? a : b), cy + (mirror < 4 ? b : a));
            }
            x++;
            p += p < 0 ? 2 * x + 1 : 2 * x + 1 - 2 * --y;
        }
        return pixels;
    }

    @Test
    void aPointLightsThePixelThatHoldsIt() {
        double[][] points = {{1.7, 0.8, 1, 0, 2, 1}, {2.2, 1.3, 2, 1, 2, 1}, {2.8, 1.9, 2, 1, 3, 2}};
        for (double[] p : points) {
            assertThat(lit(c -> c.plotPoint(p[0], p[1]))).containsExactly(new Pixel((int) p[2], (int) p[3]));
            assertThat(lit(c -> {
                        c.translate(0.5, 0.5);
                        c.plotPoint(p[0], p[1]);
                    }))
                    .containsExactly(new Pixel((int) p[4], (int) p[5]));
        }
        assertThat(lit(c -> c.plotPoint(-0.5, 3))).isEmpty();
    }

    @Test
    void linesFollowTheWorkedTables() {
        assertThat(lit(c -> c.plotLine(20, 10, 30, 18))).isEqualTo(row(20, 10, 11, 12, 12, 13, 14, 15, 16, 16, 17, 18));
        assertThat(lit(c -> c.plotLine(2, 3, 12, 8))).isEqualTo(row(2, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8));
        assertThat(lit(c -> c.plotLine(12, 8, 2, 3))).isEqualTo(row(2, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8));
    }

    @Test
    void circlesFollowTheWorkedTables() {
        int[][] tables = {{10, 10, 10, 10, 9, 9, 8, 7}, {15, 15, 15, 15, 14, 14, 14, 13, 13, 12, 11, 10}};
        for (int[] table : tables) {
            Set<Pixel> quadrant = row(0, table);
            row(0, table).forEach(p -> quadrant.add(new Pixel(p.y(), p.x())));
            assertThat(lit(c -> c.plotCircle(0, 0, table[0]))).isEqualTo(quadrant);
        }
    }

    @Test
    void clippedLinesEqualTheTextbookLoop() {
        for (int round = 0; round < 900; round++) {
            int reach = new int[] {6, 120, 20_000}[round % 3];
            int[] p = random.ints(4, 64 - reach, 64 + reach).toArray();
            if (round % 2 == 0) {
                p[2] = 128 - p[0] + random.nextInt(9);
                p[3] = 128 - p[1];
            }
            assertThat(lit(c -> c.plotLine(p[0], p[1], p[2], p[3]))).isEqualTo(textbookLine(p[0], p[1], p[2], p[3]));
        }
    }

    @Test
    void linesAcrossTheWholeRangeOfIntAreExact() {
        for (int round = 0; round < 40; round++) {
            int y0 = round == 0 ? Integer.MIN_VALUE : -random.nextInt(Integer.MAX_VALUE - 200);
            int y1 = round == 0 ? Integer.MAX_VALUE : 100 - y0;
            BigInteger major = BigInteger.valueOf((1L << 32) - 1);
            Set<Pixel> expected = new HashSet<>();
            for (int x = 0; x < SIZE; x++) {
                BigInteger twice =
                        BigInteger.valueOf(2 * ((long) y1 - y0)).multiply(BigInteger.valueOf(x + (1L << 31)));
                add(
                        expected,
                        x,
                        y0 + twice.add(major).divide(major.shiftLeft(1)).longValue());
            }
            assertThat(lit(c -> c.plotLine(Integer.MAX_VALUE, y1, Integer.MIN_VALUE, y0)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aTransformedLineKeepsItsSubpixelPosition() {
        Set<Pixel> line = lit(c -> {
            c.translate(0, 0.375);
            c.plotLine(0, 0, 8, 2);
        });
        assertThat(line).isEqualTo(row(0, 0, 1, 1, 1, 1, 2, 2, 2, 2));
    }

    /** Each column or row takes the pixel that the line is in at its centre, but never one past an end's own. */
    @Test
    void linesWithFractionalEndsFollowTheExactLine() {
        for (int round = 0; round < 600; round++) {
            int reach = 256 * new int[] {2, 120, 40_000}[round % 3];
            int[] p = random.ints(4, 256 * 64 - reach, 256 * 64 + reach).toArray();
            if (round % 4 < 2) {
                p[2] = 256 * 128 - p[0] + random.nextInt(999);
                p[3] = 256 * 128 - p[1];
            }

            Set<Pixel> line = lit(c -> {
                c.scale(1 / 256.0, 1 / 256.0);
                c.plotLine(p[0], p[1], p[2], p[3]);
            });
            assertThat(line).as(Arrays.toString(p)).isEqualTo(exactLine(p));
        }
    }

    /** The ends are in 256ths of a pixel. At a tie the line takes the pixel that it is heading for. */
    private static Set<Pixel> exactLine(int[] ends) {
        int major = Math.abs(ends[3] - ends[1]) > Math.abs(ends[2] - ends[0]) ? 1 : 0;
        int from = ends[major] < ends[2 + major] ? 0 : 2;
        long a0 = ends[from + major];
        long b0 = ends[from + 1 - major];
        long a1 = ends[2 - from + major];
        long b1 = ends[3 - from - major];
        Set<Pixel> pixels = new HashSet<>();
        for (long a = Math.max(0, a0 >> 8); a <= Math.min(SIZE, a1 >> 8); a++) {
            long height = b0 * (a1 - a0) + (256 * a + 128 - a0) * (b1 - b0) - (b1 < b0 ? 1 : 0);
            long b = Math.floorDiv(height, 256 * (a1 - a0));
            b = Math.max(Math.min(b0, b1) >> 8, Math.min(b, Math.max(b0, b1) >> 8));
            add(pixels, major == 0 ? a : b, major == 0 ? b : a);
        }
        return pixels;
    }

    @Test
    void clippedCirclesEqualTheTextbookLoop() {
        for (int round = 0; round < 600; round++) {
            int radius = round < 150 ? round / 2 : random.nextInt(round % 2 == 0 ? 200 : 30_000);
            double angle = round % 5 == 0 ? Math.PI / 4 * random.nextInt(8) : random.nextDouble() * 7;
            int cx = random.nextInt(SIZE) + (int) (radius * Math.cos(angle));
            int cy = random.nextInt(SIZE) + (int) (radius * Math.sin(angle));
            assertThat(lit(c -> c.plotCircle(cx, cy, radius))).isEqualTo(textbookCircle(cx, cy, radius));
        }
    }

    @Test
    void theLargestCircleShowsItsTop() {
        int radius = Integer.MAX_VALUE;
        assertThat(lit(c -> c.plotCircle(70, radius, radius))).isEqualTo(row(0, new int[SIZE]));
        assertThat(lit(c -> c.plotFilledCircle(70, radius, radius))).hasSize(SIZE * SIZE);
        assertThat(lit(c -> c.plotEllipse(70, radius, radius - 1, radius))).isEqualTo(row(0, new int[SIZE]));
    }

    @Test
    void filledOvalsAreTheirOutlinesAndEverythingBetween() {
        for (int round = 0; round < 200; round++) {
            int rx = round < 70 ? round : random.nextInt(70);
            int ry = round < 70 ? round : random.nextInt(round % 2 == 0 ? 70 : 4);
            Set<Pixel> expected = new HashSet<>();
            for (Pixel p : lit(c -> c.plotEllipse(75, 75, rx, ry))) {
                IntStream.rangeClosed(p.x(), 150 - p.x()).forEach(x -> add(expected, x, p.y()));
            }
            assertThat(lit(c -> c.plotFilledEllipse(75, 75, rx, ry)))
                    .as("%d by %d", rx, ry)
                    .isEqualTo(expected);
        }
    }

    @Test
    void ellipsesFollowTheWorkedTableAndAreClosed() {
        Set<Pixel> quadrant = row(0, 6, 6, 6, 6, 5, 5, 4, 3, 2);
        quadrant.addAll(Set.of(new Pixel(8, 1), new Pixel(8, 0)));
        assertThat(lit(c -> c.plotEllipse(0, 0, 8, 6))).isEqualTo(quadrant);
        for (int round = 0; round < 100; round++) {
            int rx = 1 + random.nextInt(70);
            int ry = 1 + random.nextInt(round % 2 == 0 ? 70 : 3);
            Set<Pixel> outline = lit(c -> c.plotEllipse(75, 75, rx, ry));
            assertThat(outline).contains(new Pixel(75 + rx, 75), new Pixel(75, 75 - ry));
            assertThat(isConnected(outline)).isTrue();
        }
    }

    @Test
    void anArcIsThePartOfTheCircleBetweenItsAngles() {
        for (double sweep : new double[] {0.3, 2, -2, 4.5, 7}) {
            Set<Pixel> expected = textbookCircle(70, 70, 40);
            expected.removeIf(p -> {
                double turn = (Math.atan2(p.y() - 70, p.x() - 70) - 1) * Math.signum(sweep);
                return (turn + 4 * Math.PI) % (2 * Math.PI) > Math.abs(sweep);
            });
            assertThat(lit(c -> c.plotArc(70, 70, 40, 1, sweep))).isEqualTo(expected);
        }
        assertThat(lit(c -> c.plotArc(0, 0, 10, 0, Math.PI / 2))).isEqualTo(textbookCircle(0, 0, 10));
    }

    @Test
    void aSupercoverLineLightsEveryPixelThatItTouches() {
        for (int round = 0; round < 300; round++) {
            int[] p = random.ints(4, round % 2 == 0 ? 58 : -100, round % 2 == 0 ? 70 : 250)
                    .toArray();
            int dx = p[2] - p[0];
            int dy = p[3] - p[1];
            Set<Pixel> expected = new HashSet<>();
            for (int y = Math.min(p[1], p[3]); y <= Math.max(p[1], p[3]); y++) {
                for (int x = Math.min(p[0], p[2]); x <= Math.max(p[0], p[2]); x++) {
                    if (2 * Math.abs((x - p[0]) * dy - (y - p[1]) * dx) <= Math.abs(dx) + Math.abs(dy)) {
                        add(expected, x, y);
                    }
                }
            }
            assertThat(lit(c -> c.plotSupercoverLine(p[0], p[1], p[2], p[3]))).isEqualTo(expected);
        }
    }

    @Test
    void aPolylineIsTheUnionOfItsLines() {
        int[] xy = random.ints(40, -30, 180).toArray();
        Set<Pixel> expected = new HashSet<>();
        for (int i = 2; i < xy.length; i += 2) {
            expected.addAll(textbookLine(xy[i - 2], xy[i - 1], xy[i], xy[i + 1]));
        }
        assertThat(lit(c -> c.plotPolyline(xy))).isEqualTo(expected);
    }

    @Test
    void curvesHaveNoGapsAndStayOnCourse() {
        Curve spiral = new Curve(t -> 75 + 2 * t * Math.cos(t), t -> 75 + 2 * t * Math.sin(t), 0, 35);
        assertThat(isConnected(lit(c -> c.plotCurve(spiral)))).isTrue();
        Curve wave = new Curve(t -> t, t -> 75 + 70 * Math.sin(t / 2), 0, 149);
        assertThat(isConnected(lit(c -> c.plotCurve(wave)))).isTrue();
        for (double radius = 1; radius < 70; radius += 1.7) {
            double r = radius;
            Set<Pixel> circle = lit(c -> c.plotPath(new Path().ellipse(75.2, 74.9, r, r)));
            assertThat(isConnected(circle)).isTrue();
            assertThat(circle).allMatch(p -> Math.abs(Math.hypot(p.x() + 0.5 - 75.2, p.y() + 0.5 - 74.9) - r) < 1);
            assertThat(circle.size()).isLessThan((int) (6.4 * r) + 6);
        }
    }

    @Test
    void aCurveHasAGapWhereItIsNotFinite() {
        Curve halves = new Curve(t -> t, t -> 10 + Math.sqrt(Math.abs(t - 70) - 10), 0, 140);
        assertThat(lit(c -> c.plotCurve(halves)))
                .noneMatch(p -> p.x() > 60 && p.x() < 80)
                .contains(new Pixel(80, 10), new Pixel(35, 14));
    }

    @Test
    void aPlottedPathFollowsTheDashes() {
        Set<Pixel> dashes = lit(c -> {
            c.setStroke(Stroke.DEFAULT.withDashes(new double[] {3, 2}, 0));
            c.plotPath(new Path().polyline(0.5, 0.5, 14.5, 0.5));
        });
        assertThat(dashes.stream().map(Pixel::x)).containsExactlyInAnyOrder(0, 1, 2, 5, 6, 7, 10, 11, 12);
    }

    private static boolean isConnected(Set<Pixel> pixels) {
        Set<Pixel> rest = new HashSet<>(pixels);
        remove(rest, pixels.iterator().next());
        return rest.isEmpty();
    }

    private static void remove(Set<Pixel> rest, Pixel start) {
        ArrayDeque<Pixel> open = new ArrayDeque<>(Set.of(start));
        while (!open.isEmpty()) {
            Pixel p = open.pop();
            for (int i = 0; i < 9; i++) {
                Pixel next = new Pixel(p.x() + i % 3 - 1, p.y() + i / 3 - 1);
                if (rest.remove(next)) {
                    open.push(next);
                }
            }
        }
    }
}
