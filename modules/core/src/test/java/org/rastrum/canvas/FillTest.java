package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Connectivity;
import org.rastrum.Framebuffer;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Path;

/** The scan-line fill and the flood fills. */
class FillTest {
    private static final int SIZE = 140;
    private static final int RED = 0xFFFF0000;

    private final Random random = new Random(2);

    @ParameterizedTest
    @EnumSource(FillRule.class)
    void aPixelIsInsideWhenItsCentreIs(FillRule rule) {
        for (int round = 0; round < 60; round++) {
            // Halves put many centres exactly on edges and corners.
            double[] xy = round % 2 == 0
                    ? random.ints(16, -12, 36).mapToDouble(i -> i * 6.5).toArray()
                    : random.doubles(16, -60, 200).toArray();
            Drawing drawing = Drawing.of(SIZE, SIZE, canvas -> {
                canvas.setFillRule(rule);
                canvas.fillPolygon(xy);
            });
            int[] expected = new int[SIZE * SIZE];
            for (int i = 0; i < expected.length; i++) {
                int winding = Convolution.winding(xy, i % SIZE + 0.5, i / SIZE + 0.5);
                expected[i] = (rule == FillRule.EVEN_ODD ? winding % 2 : winding) != 0 ? -1 : 0;
            }
            assertThat(Arrays.mismatch(drawing.pixels(), expected)).isEqualTo(-1);
        }
    }

    @Test
    void holesFollowTheRule() {
        Path sameWay = new Path().rect(0, 0, 9, 9).rect(3, 3, 3, 3);
        Path against = new Path().rect(0, 0, 9, 9).polygon(3, 3, 3, 6, 6, 6, 6, 3);
        assertThat(Drawing.of(9, 9, c -> c.fillPath(sameWay)).ink()).isEqualTo(81);
        assertThat(Drawing.of(9, 9, c -> c.fillPath(against)).ink()).isEqualTo(72);
        Consumer<Canvas> evenOdd = c -> c.setFillRule(FillRule.EVEN_ODD);
        assertThat(Drawing.of(9, 9, evenOdd.andThen(c -> c.fillPath(sameWay))).ink())
                .isEqualTo(72);
    }

    @Test
    void polygonsThatTileARegionCoverEachPixelOnce() {
        for (int round = 0; round < 20; round++) {
            List<double[]> tiles = mesh(round % 2 == 0);
            Drawing drawing = Drawing.of(SIZE, SIZE, canvas -> {
                canvas.setColor(0x80FFFFFF);
                tiles.forEach(canvas::fillPolygon);
            });
            assertThat(drawing.alphas()).containsExactly(0x80);
        }
    }

    @ParameterizedTest
    @EnumSource(Antialias.class)
    void aTilingInOnePathShowsNoSeams(Antialias filter) {
        Path path = new Path();
        mesh(false).forEach(path::polygon);
        assertThat(Drawing.of(SIZE, filter, c -> c.fillPath(path)).alphas()[0]).isGreaterThanOrEqualTo(254);
    }

    /** A jittered grid that reaches past the frame, as quadrilaterals and pairs of triangles. */
    private List<double[]> mesh(boolean onHalves) {
        double[][][] grid = new double[9][9][2];
        for (int i = 0; i < 162; i++) {
            double jitter = onHalves ? random.nextInt(18) / 2.0 : random.nextDouble() * 9;
            grid[i / 18][i / 2 % 9][i % 2] = (i % 2 == 0 ? i / 2 % 9 : i / 18) * 21 - 14 + jitter;
        }
        List<double[]> tiles = new ArrayList<>();
        for (int i = 0; i < 64; i++) {
            double[] a = grid[i / 8][i % 8];
            double[] b = grid[i / 8][i % 8 + 1];
            double[] c = grid[i / 8 + 1][i % 8 + 1];
            double[] d = grid[i / 8 + 1][i % 8];
            if (random.nextBoolean()) {
                tiles.add(new double[] {a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1]});
            } else {
                tiles.add(new double[] {a[0], a[1], b[0], b[1], c[0], c[1]});
                tiles.add(new double[] {c[0], c[1], d[0], d[1], a[0], a[1]});
            }
        }
        return tiles;
    }

    @ParameterizedTest
    @EnumSource(Antialias.class)
    void aPathOfManyPartsHasTheRightArea(Antialias filter) {
        Path circle = new Path();
        for (int i = 0; i < 20_000; i++) {
            circle.lineTo(100 + 95 * Math.cos(i * Math.PI / 10_000), 100 + 95 * Math.sin(i * Math.PI / 10_000));
        }
        Drawing many = Drawing.of(200, filter, c -> c.fillPath(circle));
        assertThat(many.ink()).isCloseTo(Math.PI * 95 * 95, within(filter == Antialias.NONE ? 30.0 : 1));
        if (filter != Antialias.NONE) {
            assertThat(many.distanceTo(Drawing.of(200, filter, c -> c.fillCircle(100, 100, 95))))
                    .isLessThanOrEqualTo(4);
        }
    }

    @Test
    void onlyAnEightConnectedFloodCrossesABresenhamDiagonal() {
        for (Connectivity connectivity : Connectivity.values()) {
            Drawing drawing = Drawing.of(100, 100, canvas -> {
                canvas.plotLine(0, 0, 99, 99);
                canvas.setColor(RED);
                canvas.floodFill(70, 3, connectivity);
            });
            long red = Arrays.stream(drawing.pixels()).filter(p -> p == RED).count();
            assertThat(red).isEqualTo(connectivity == Connectivity.FOUR ? 4950 : 9900);
        }
    }

    @Test
    void aBoundaryFillCoversOtherColoursAndKeepsItsPlaceInTheOrder() {
        Drawing drawing = Drawing.of(100, 100, canvas -> {
            canvas.plotCircle(60, 60, 30);
            canvas.setColor(0xFF00FF00);
            canvas.fillRect(55, 55, 10, 10);
            canvas.setColor(RED);
            canvas.boundaryFill(40, 60, 0xFFFFFFFF, Connectivity.FOUR);
            canvas.floodFill(-1, 500, Connectivity.FOUR);
            canvas.setColor(0xFF0000FF);
            canvas.plotPoint(70, 70);
        });
        assertThat(new int[] {drawing.at(60, 60), drawing.at(90, 60), drawing.at(91, 60), drawing.at(70, 70)})
                .containsExactly(RED, 0xFFFFFFFF, 0, 0xFF0000FF);
    }

    @Test
    void floodsAgreeWithASearchPixelByPixel() {
        for (Connectivity connectivity : Connectivity.values()) {
            Framebuffer target = new Framebuffer(SIZE, 70);
            int open = connectivity == Connectivity.FOUR ? 65 : 45;
            Arrays.setAll(target.pixels(), i -> i % SIZE == 64 || random.nextInt(100) < open ? 0 : -1);
            int[] expected = target.pixels().clone();
            List<int[]> stack = new ArrayList<>(List.of(new int[] {64, 0}));
            while (!stack.isEmpty()) {
                int[] p = stack.remove(stack.size() - 1);
                if (p[0] >= 0 && p[0] < SIZE && p[1] >= 0 && p[1] < 70 && expected[p[1] * SIZE + p[0]] == 0) {
                    expected[p[1] * SIZE + p[0]] = RED;
                    for (int i = 0; i < 9; i++) {
                        if (i % 2 == 1 || connectivity == Connectivity.EIGHT) {
                            stack.add(new int[] {p[0] + i % 3 - 1, p[1] + i / 3 - 1});
                        }
                    }
                }
            }
            Drawing drawing = Drawing.on(target, canvas -> {
                canvas.setColor(RED);
                canvas.floodFill(64, 0, connectivity);
            });
            assertThat(drawing.pixels()).isEqualTo(expected);
        }
    }

    @Test
    void aFloodCompletesALargeMazeOnASmallStack() throws Exception {
        int size = 4096;
        Framebuffer maze = new Framebuffer(size, size);
        int[] pixels = maze.pixels();
        Arrays.fill(pixels, -1);
        for (int y = 0; y < size; y += 2) {
            for (int x = 0; x < size; x += 2) {
                // Each room opens to the left or upwards, which makes a tree that joins them all.
                int door = x == 0 || (y > 0 && random.nextBoolean()) ? size : 1;
                pixels[y * size + x] = 0;
                pixels[Math.max(0, y * size + x - door)] = 0;
            }
        }
        FutureTask<Drawing> flood = new FutureTask<>(() -> Drawing.on(maze, canvas -> {
            canvas.setColor(RED);
            canvas.floodFill(size - 2, size - 2, Connectivity.FOUR);
        }));
        new Thread(null, flood, "small stack", 160 * 1024).start();
        assertThat(Arrays.stream(flood.get().pixels()).filter(p -> p == RED).count())
                .isEqualTo(size * size / 2 - 1);
    }
}
