package org.rastrum.internal.shape.polygon;

import java.util.Arrays;
import org.joml.Matrix3x2d;
import org.rastrum.internal.Matrices;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.outline.ContourSink;
import org.rastrum.internal.shape.outline.Transforms;

/** Takes contours to the device, and sorts their edges into the tiles that they pass, as an {@link EdgeGrid}. */
public final class EdgeBinner implements ContourSink {
    /** Coordinates are clamped to this, so that the product of two differences stays finite. */
    private static final double HUGE = 1e150;

    /** An edge is listed this much early, in pixels, so that rounding cannot hide it from a tile that it enters. */
    private static final double SLACK = 1.0 / 64;

    private final Matrix3x2d transform = new Matrix3x2d();

    /** x and y of each point. An edge joins two neighbours, unless the second starts a contour. */
    private double[] points = new double[256];

    private boolean[] starts = new boolean[128];
    private int count;
    private int contour;

    /** Pairs of a cell and the stored offset of an edge in it. */
    private int[] listed = new int[256];

    private int listedCount;

    /** The points that listed edges need, by their number in {@link #points}. */
    private int[] kept = new int[128];

    private int keptCount;
    private int[] cells = new int[64];
    private int firstColumn;
    private int firstRow;
    private int columns;
    private int rows;
    private int lines;
    private int halo;

    /** Starts on a shape whose contours are in user space. */
    public void begin(Matrix3x2d toDevice) {
        Matrices.copy(toDevice, transform);
        count = 0;
    }

    @Override
    public void moveTo(double x, double y) {
        contour = count;
        add(Transforms.x(transform, x, y), Transforms.y(transform, x, y), true);
    }

    @Override
    public void lineTo(double x, double y) {
        add(Transforms.x(transform, x, y), Transforms.y(transform, x, y), false);
    }

    @Override
    public void close() {
        add(points[2 * contour], points[2 * contour + 1], false);
    }

    @Override
    public void finish() {}

    private void add(double x, double y, boolean start) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            points = Arrays.copyOf(points, 4 * count);
        }
        points[2 * count] = Math.abs(x) < HUGE ? x : x < 0 ? -HUGE : HUGE;
        points[2 * count + 1] = Math.abs(y) < HUGE ? y : y < 0 ? -HUGE : HUGE;
        starts[count++] = start;
    }

    /** Writes the grid for the tiles that hold visible pixels, and returns its offset. */
    public int write(Filter filter, Rect visible, Bins bins) {
        lines = Edges.linesPerPixel(filter);
        halo = filter.halo();
        fitGrid(visible);
        int cellCount = rows * (columns + 1);
        if (cells.length < 2 * cellCount) {
            cells = new int[2 * cellCount];
        }
        Arrays.fill(cells, 0, 2 * cellCount, 0);
        listedCount = 0;
        keptCount = 0;
        for (int point = 1; point < count && rows > 0; point++) {
            if (!starts[point]) {
                binEdge(point - 1);
            }
        }
        return store(cellCount, bins);
    }

    private void fitGrid(Rect visible) {
        int left = Integer.MAX_VALUE;
        int top = Integer.MAX_VALUE;
        int right = Integer.MIN_VALUE;
        int bottom = Integer.MIN_VALUE;
        for (int point = 0; point < count; point++) {
            int x = (int) points[2 * point];
            int y = (int) points[2 * point + 1];
            left = Math.min(left, x);
            top = Math.min(top, y);
            right = Math.max(right, x);
            bottom = Math.max(bottom, y);
        }
        int margin = halo + 1;
        firstColumn = tileOf(Math.max(left - (double) margin, visible.left()));
        firstRow = tileOf(Math.max(top - (double) margin, visible.top()));
        columns = Math.max(0, tileOf(Math.min(right + (double) margin, visible.right() - 1)) + 1 - firstColumn);
        rows = Math.max(0, tileOf(Math.min(bottom + (double) margin, visible.bottom() - 1)) + 1 - firstRow);
        if (firstColumn > (visible.right() - 1) >> Tile.SHIFT) {
            rows = 0;
        }
    }

    private static int tileOf(double coordinate) {
        return (int) Math.floor(coordinate) >> Tile.SHIFT;
    }

    private void binEdge(int point) {
        boolean down = points[2 * point + 1] <= points[2 * point + 3];
        int upper = 2 * (down ? point : point + 1);
        int lower = 2 * (down ? point + 1 : point);
        double x0 = points[upper];
        double y0 = points[upper + 1];
        double x1 = points[lower];
        double y1 = points[lower + 1];
        int first = Edges.line(y0, lines);
        int last = Edges.line(y1, lines);
        int endRow = Math.min(firstRow + rows, tileOf(y1 + halo) + 1);
        for (int row = Math.max(firstRow, tileOf(y0 - halo)); row < endRow; row++) {
            int top = (row << Tile.SHIFT) - halo;
            int bottom = top + Tile.SIZE + 2 * halo;
            if (first >= bottom * lines || last <= top * lines) {
                continue;
            }
            double enter = y0 >= top - 1 ? x0 : Edges.interpolate(top - 1, y0, x0, y1, x1);
            double leave = y1 <= bottom + 1 ? x1 : Edges.interpolate(bottom + 1, y0, x0, y1, x1);
            int from = Math.max(0, tileOf((x0 < x1 ? enter : leave) - halo - SLACK) - firstColumn);
            int to = Math.max(0, Math.min(columns, tileOf((x0 < x1 ? leave : enter) + halo + SLACK) + 1 - firstColumn));
            int rowStart = (row - firstRow) * (columns + 1);
            for (int column = from; column < to; column++) {
                list(rowStart + column, point);
            }
            if (first <= top * lines) {
                cells[2 * (rowStart + to)] += down ? 1 : -1;
            }
        }
    }

    private void list(int cell, int point) {
        if (keptCount == 0 || kept[keptCount - 1] != point + 1) {
            if (keptCount + 2 > kept.length) {
                kept = Arrays.copyOf(kept, 2 * kept.length);
            }
            if (keptCount == 0 || kept[keptCount - 1] != point) {
                kept[keptCount++] = point;
            }
            kept[keptCount++] = point + 1;
        }
        if (listedCount == listed.length) {
            listed = Arrays.copyOf(listed, 2 * listedCount);
        }
        listed[listedCount++] = cell;
        listed[listedCount++] = (keptCount - 2) * EdgeGrid.POINT_WORDS;
        cells[2 * cell + 1]++;
    }

    /** Sums the backdrops along each row, and sorts the listed edges by cell with a counting sort. */
    private int store(int cellCount, Bins bins) {
        int listWords = listedCount / 2;
        int grid = bins.reserve(EdgeGrid.HEADER + 1 + 2 * cellCount + listWords + keptCount * EdgeGrid.POINT_WORDS);
        int[] words = bins.words();
        int firstCell = grid + EdgeGrid.HEADER + 1;
        int next = firstCell + 2 * cellCount;
        words[grid] = firstColumn;
        words[grid + 1] = firstRow;
        words[grid + 2] = columns;
        words[grid + 3] = rows;
        words[grid + 4] = next + listWords;
        words[firstCell - 1] = next;
        for (int cell = 0; cell < cellCount; ) {
            for (int column = 0, backdrop = 0; column <= columns; column++, cell++) {
                backdrop += cells[2 * cell];
                words[firstCell + 2 * cell] = backdrop;
                words[firstCell + 2 * cell + 1] = next;
                next += cells[2 * cell + 1];
            }
        }
        for (int i = 0; i < listedCount; i += 2) {
            words[words[firstCell + 2 * listed[i] + 1]++] = listed[i + 1];
        }
        for (int i = 0; i < keptCount; i++, next += EdgeGrid.POINT_WORDS) {
            Edges.put(words, next, points[2 * kept[i]]);
            Edges.put(words, next + 2, points[2 * kept[i] + 1]);
        }
        return grid;
    }
}
