package org.rastrum.internal.triangle.raster;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.internal.ground.tile.Tile;

/** The inner loops of opaque primitives: coverage, the depth test, and a note of which one is nearest. */
public interface RasterKernels {
    Twins<RasterKernels> TWINS = new Twins<>(RasterKernels.class, new ScalarRasterKernels(), RasterKernels::drills);

    /**
     * Where the triangle covers a sample and {@code newDepth - oldDepth < tolerance}, writes its depth to
     * {@code depthOut} and {@code id} to {@code visible}.
     *
     * @param plane the offset of the sample's plane in all three arrays
     */
    void fill(TileTriangle triangle, int tolerance, int[] depth, int[] depthOut, int[] visible, int plane, int id);

    /** Likewise for points, one after another. */
    void fillSquares(Squares squares, int tolerance, int[] depth, int[] depthOut, int[] visible);

    /** Counts the rows of 16 samples, from {@code at} on and {@code step} apart, that are all nearer than a depth. */
    int nearerRows(int[] depth, int at, int step, int rows, int than);

    private static List<Drill<RasterKernels>> drills(Random random) {
        TileTriangle triangle = new TileTriangle();
        triangle.left = 3;
        triangle.right = 14;
        triangle.top = random.nextInt(4);
        triangle.bottom = triangle.top;
        triangle.a0 = random.nextInt(100);
        triangle.b1 = -random.nextInt(100);
        triangle.a2 = -random.nextInt(100);
        triangle.c0 = -200;
        triangle.c1 = 150;
        triangle.c2 = 900;
        triangle.depthX = random.nextInt(1 << 25);
        triangle.depthY = random.nextInt(1 << 25);
        TileTriangle none = new TileTriangle();
        none.right = -1;
        int[] depth = Drill.ints(random, Tile.PLANE, (1 << 29) - 1);
        int[] depthOut = new int[Tile.PLANE];
        int[] visible = new int[Tile.PLANE];
        int[] count = new int[1];
        int[] stairs = new int[3 * Tile.SIZE];
        stairs[Tile.SIZE + random.nextInt(16)] = 9;
        Squares square = new Squares(1);
        square.words[Squares.LEFT] = 1 + random.nextInt(3);
        square.words[Squares.RIGHT] = Drill.LENGTH + 1;
        square.words[Squares.BOTTOM] = 1;
        square.words[Squares.DEPTH] = random.nextInt(1 << 29);
        square.count = 1;
        square.firstId = 9;
        Squares noSquares = new Squares(0);
        // Between them the two calls leave the loop in both ways, as the compiler must see.
        return List.of(
                Drill.of(
                        "nearerRows",
                        (k, n) -> count[0] = k.nearerRows(stairs, 0, Tile.SIZE, n, 9)
                                + k.nearerRows(stairs, 0, Tile.SIZE, n / 16, 9),
                        count),
                Drill.of(
                        "fillSquares",
                        (k, n) -> k.fillSquares(n > 0 ? square : noSquares, 1, depth, depthOut, visible),
                        depthOut,
                        visible),
                Drill.of(
                        "fill",
                        (k, n) -> k.fill(n > 0 ? triangle : none, 0, depth, depthOut, visible, 0, 7),
                        depthOut,
                        visible));
    }
}
